import { api } from '../state/api';
import type { Preferences } from '../state/preferences.svelte';

/** A panel's drag is kept once, at its end. */
const CALM_MS = 100;

/** In a component: the preferences outlast the window. The browser's own storage would not, as the port changes. */
export function keepPreferences(preferences: Preferences): void {
  let kept = $state<string>();
  const current = $derived({
    units: preferences.units,
    theme: preferences.chosenTheme,
    panels: $state.snapshot(preferences.panels),
  });

  void api.readPreferences({}).then(({ units, theme, panels }) => {
    preferences.units = units ?? preferences.units;
    preferences.panels = panels ?? preferences.panels;
    preferences.chosenTheme ??= theme;
    kept = JSON.stringify(current);
  });
  $effect(() => {
    if (kept === undefined || kept === JSON.stringify(current)) return;
    const timer = setTimeout(() => {
      kept = JSON.stringify(current);
      api.keepPreferences(current).catch(() => undefined);
    }, CALM_MS);
    return () => clearTimeout(timer);
  });
}

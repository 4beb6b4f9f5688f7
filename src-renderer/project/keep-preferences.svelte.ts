import { api } from '../state/api';
import type { Preferences } from '../state/preferences.svelte';

/** In a component: the preferences outlast the window. The browser's own storage would not, as the port changes. */
export function keepPreferences(preferences: Preferences): void {
  let kept = $state<string>();
  const current = $derived({ units: preferences.units, theme: preferences.chosenTheme });

  void api.readPreferences({}).then(({ units, theme }) => {
    preferences.units = units ?? preferences.units;
    preferences.chosenTheme ??= theme;
    kept = JSON.stringify(current);
  });
  $effect(() => {
    if (kept === undefined || kept === JSON.stringify(current)) return;
    kept = JSON.stringify(current);
    api.keepPreferences(current).catch(() => undefined);
  });
}

import { createSubscriber } from 'svelte/reactivity';

/** East and west are kept for trips in those directions. The others tell further trips apart. */
type TripColor = 'east' | 'west' | 'neither' | 'crimson' | 'gold' | 'teal' | 'slate' | 'green' | 'magenta';
/** The colours of theme.css that drawings use. */
export type Color = TripColor | 'accent' | 'text' | 'muted' | 'good' | 'warn' | 'bad';
type Surface = 'surface' | 'line' | 'line-strong' | 'sea' | 'land' | 'border';

const followTheme = createSubscriber((update) => {
  const observer = new MutationObserver(update);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
});

export type Palette = (name: Color | Surface | 'font') => string;

/** The present theme's values, for a canvas. An effect that asks for it runs again when the theme changes. */
export function palette(within: Element = document.documentElement): Palette {
  followTheme();
  const style = getComputedStyle(within);
  const known: Record<string, string> = {};
  return (name) => (known[name] ??= style.getPropertyValue(`--${name}`));
}

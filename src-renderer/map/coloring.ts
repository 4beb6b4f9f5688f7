import type { UnitSystem } from '../../shared/units/format';
import { formatValue, type Quantity } from '../state/quantities';
import type { ShownTrip } from '../state/stage.svelte';

/** From low to high; each shows on both the light and the dark map. */
export const RAMP = ['#5b4bd6', '#1f8fc9', '#16a974', '#b4b414', '#f08c1a', '#e0342f'];
const SHADES_PER_STOP = 5;

export interface Coloring {
  quantity: Quantity;
  least: number;
  most: number;
  /** The legend's words for the least and the most. */
  ends: [string, string];
}

/** One scale for some trips. It spans all but the outer hundredths of each one's values, so that one odd step does not wash out the rest. */
export function coloringOf(trips: readonly ShownTrip[], quantity: Quantity, system: UnitSystem): Coloring {
  const extremes = trips.flatMap(({ view }) => {
    const sorted = Float64Array.from(view.series[quantity.column]).sort();
    const skipped = Math.floor(sorted.length / 100);
    return [sorted[skipped], sorted[sorted.length - 1 - skipped]];
  });
  const [least, most] = [Math.min(...extremes), Math.max(...extremes)];
  const words = (value: number): string =>
    formatValue(value, quantity, trips.find(({ selected }) => selected) ?? trips[0], system);
  return { quantity, least, most, ends: [words(least), `${words(most)} ${quantity.unit(system).symbol}`] };
}

export function shadeOf({ least, most }: Coloring, value: number): string {
  const fraction = most > least ? Math.min(1, Math.max(0, (value - least) / (most - least))) : 0.5;
  const place = Math.round(fraction * (RAMP.length - 1) * SHADES_PER_STOP) / SHADES_PER_STOP;
  const stop = Math.min(RAMP.length - 2, Math.floor(place));
  const bands = [1, 3, 5].map((at) => {
    const [from, to] = [RAMP[stop], RAMP[stop + 1]].map((hex) => parseInt(hex.slice(at, at + 2), 16));
    return Math.round(from + (place - stop) * (to - from));
  });
  return `rgb(${bands.join()})`;
}

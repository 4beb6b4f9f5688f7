import type { SeriesView } from '../../shared/trip/view';
import type { Quantity } from '../state/quantities';

/** From low to high; each shows on both the light and the dark map. */
export const RAMP = ['#5b4bd6', '#1f8fc9', '#16a974', '#b4b414', '#f08c1a', '#e0342f'];
const SHADES_PER_STOP = 5;

export interface Coloring {
  quantity: Quantity;
  least: number;
  most: number;
}

/** Spans all but the outer hundredths of the values, so that one odd step does not wash out the rest. */
export function coloringOf(series: SeriesView, quantity: Quantity): Coloring {
  const sorted = Float64Array.from(series[quantity.column]).sort();
  const skipped = Math.floor(sorted.length / 100);
  return { quantity, least: sorted[skipped], most: sorted[sorted.length - 1 - skipped] };
}

export function shadeOf({ least, most }: Coloring, value: number): string {
  const fraction = most > least ? Math.min(1, Math.max(0, (value - least) / (most - least))) : 0.5;
  const place = Math.round(fraction * (RAMP.length - 1) * SHADES_PER_STOP) / SHADES_PER_STOP;
  const stop = Math.min(RAMP.length - 2, Math.floor(place));
  return `color-mix(in srgb, ${RAMP[stop + 1]} ${Math.round(100 * (place - stop))}%, ${RAMP[stop]})`;
}

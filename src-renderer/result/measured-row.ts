import type { ShownTrip } from '../state/stage.svelte';
import type { Interval } from '../ui/chart/intervals';
import { comparisonOf } from './comparison-rows';

/** The measurement that a trip's prediction is held against: the user's own, or else the published one. */
export function measuredOf(shown: ShownTrip): Interval | undefined {
  return comparisonOf(shown).rows.findLast(({ open, ticks }) => !open && !ticks);
}

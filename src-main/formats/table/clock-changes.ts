// A computer that logs in local time moves its clock for summer time, and a phone does when it reaches another zone.

import { warning, type Note } from '../../../shared/notes';
import { nextStepOutside } from '../../../shared/numbers/columns';
import { median } from '../../../shared/numbers/statistics';
import { formatUtc, toUnix } from '../../../shared/time/utc';
import { formatDuration } from '../../../shared/units/format';

const HOUR_S = 3600;
const [STEPS_BESIDE, MOST_HOURS, LEEWAY_S] = [3, 14, 60];
/** Counted from 0: March, April, September, October and November. */
const CHANGING_MONTHS = [2, 3, 8, 9, 10];

/** Whether a local time is in the small hours of a Sunday on which some country changes its clocks. */
function isChangingNight(localS: number): boolean {
  const date = new Date(1000 * toUnix(localS));
  return date.getUTCDay() === 0 && date.getUTCHours() < 4 && CHANGING_MONTHS.includes(date.getUTCMonth());
}

/** By how many hours the clock was moved in the step after `row`, if the even steps around it show that; or 0. */
function hoursMoved(timeS: Float64Array, row: number): number {
  const stepAfter = (at: number): number => timeS[at + 1] - timeS[at];
  const beside = Array.from({ length: STEPS_BESIDE }, (_, k) => [
    stepAfter(row - k - 1),
    stepAfter(row + k + 1),
  ]).flat();
  const usualS = median(beside);
  if (!beside.every((stepS) => stepS > 0 && stepS <= HOUR_S && Math.abs(stepS - usualS) <= usualS / 2)) return 0;
  const hours = Math.round((stepAfter(row) - usualS) / HOUR_S);
  if (Math.abs(stepAfter(row) - usualS - hours * HOUR_S) > Math.min(usualS / 2, LEEWAY_S)) return 0;
  // A lost or repeated row looks the same, unless the times run backward.
  const seasonal = Math.abs(hours) === 1 && isChangingNight(timeS[row] + usualS);
  return seasonal || (stepAfter(row) < 0 && -hours <= MOST_HOURS) ? hours : 0;
}

/** Warns of the first such change among times that state no zone, given in the file's order. */
export function clockChangeNotes(timeS: Float64Array): Note[] {
  for (let row = -1; (row = nextStepOutside(timeS, Number.MIN_VALUE, HOUR_S, row + 1)) >= 0;) {
    const hours = hoursMoved(timeS, row);
    if (hours === 0) continue;
    const step = `${hours > 0 ? 'forward' : 'back'} by ${formatDuration(Math.abs(hours) * HOUR_S)}`;
    const text = `After ${formatUtc(timeS[row]).slice(0, 16)} the times step ${step}, as a local clock does for summer time or in another zone. If they are local, the duration is wrong by as much until you name their zone.`;
    const cure = { setting: 'zone', flag: '--zone Europe/Paris' };
    return [
      warning('clock-changed', text, {
        cure,
        alternatives: [{ setting: 'zone', value: 'UTC', label: 'They are in UTC' }],
      }),
    ];
  }
  return [];
}

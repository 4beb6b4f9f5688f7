import { nextStepOutside } from '../../../shared/numbers/columns';
import { SECONDS_PER_DAY as DAY_S } from '../../../shared/units/quantities';
import { InputError } from '../../../shared/errors';
import { assumption, type Note } from '../../../shared/notes';
import type { TableOptions } from '../../../shared/project/read-options';
import { fromUtcMinute } from '../../../shared/time/utc';
import { dayOf } from './dates';
import { zoneOf, type Zone } from './zones';

/** A step back of up to this is a mistimed row. A longer one is a step forward, past midnight. */
const STEP_BACK_S = 2 * 3600;
/** A time is wild if the next one carries on within this of the one before. */
const RESUME_S = 600;

/** Whether most steps of a column go down. */
export function runsBackward(timeS: Float64Array): boolean {
  if (nextStepOutside(timeS, 0, Infinity) < 0) return false;
  let balance = 0;
  for (let index = 1; index < timeS.length; index++) balance += Math.sign(timeS[index] - timeS[index - 1]);
  return balance < 0;
}

const ahead = (fromS: number, toS: number): number =>
  ((((toS - fromS + STEP_BACK_S) % DAY_S) + DAY_S) % DAY_S) - STEP_BACK_S;

/** The day, from 0, of each time of day in a log, whether it runs forward or backward. */
export function countDays(secondOfDay: Float64Array): Int32Array {
  const count = secondOfDay.length;
  // One step down is midnight, not a log that runs backward, unless it is short.
  const backward = runsBackward(secondOfDay) && (count > 2 || secondOfDay[0] - secondOfDay[1] < DAY_S / 2);
  const [first, step] = backward ? [count - 1, -1] : [0, 1];
  const days = new Int32Array(count);
  let referenceS = secondOfDay[first];
  for (let index = first + step; index >= 0 && index < count; index += step) {
    const stepS = ahead(referenceS, secondOfDay[index]);
    days[index] = Math.round((referenceS + stepS - secondOfDay[index]) / DAY_S);
    const resumeS = ahead(referenceS, secondOfDay[index + step]);
    if (!(Math.abs(stepS) > RESUME_S && resumeS > 0 && resumeS <= RESUME_S)) referenceS += stepS;
  }
  return days;
}

export const NO_DATE = assumption('no-date', 'The file gives no date.');

export const noZone = (zone = 'UTC'): Note =>
  assumption('no-zone', `The times state no zone, and are taken as ${zone}.`);

/** The start of the day that the user gave, if any, as Unix time. */
export function givenDay({ date }: TableOptions): number | undefined {
  if (date === undefined) return undefined;
  const dayS = /^\d{4}-\d\d-\d\d$/.test(date.trim()) ? dayOf(date.trim()) : NaN;
  if (Number.isNaN(dayS)) throw new InputError(`"${date}" is not a date. Write it like 2025-03-01.`);
  return dayS;
}

/** Turns times of day into steady times, in place. With no `firstDayS` they start on 1970-01-01. */
export function placeOnDays(
  secondOfDay: Float64Array,
  days: Int32Array,
  firstDayS = 0,
  zone: Zone = zoneOf('UTC'),
): void {
  for (let index = 0; index < secondOfDay.length; index++) {
    // 23:59:60 belongs to the minute before midnight.
    const minuteS = Math.min(Math.floor(secondOfDay[index] / 60) * 60, DAY_S - 60);
    secondOfDay[index] = fromUtcMinute(zone(firstDayS + days[index] * DAY_S + minuteS), secondOfDay[index] - minuteS);
  }
}

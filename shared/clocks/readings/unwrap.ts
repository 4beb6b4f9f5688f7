// Gives readings that wrap their whole cycles back: from each reading to the next, and then over the gaps by the
// clock's rate. Which cycle the trip's gain is in is settled after the fit, in `cycles.ts`.

import { assumption, warning, type Cure, type Note } from '../../notes';
import type { LogOptions } from '../../project/clock-logs';
import { formatCount } from '../../units/format';
import { NS_PER_S } from '../../units/quantities';
import type { ClockRecord } from './record';
import { usualStepS, usualValue } from './sample';
import { findPeriod, GAP_INTERVALS } from './wrap-period';

/** The rate is followed over about this many readings, since a clock may drift. */
const MEMORY = 16;

export const NO_WRAP: Cure = { setting: 'wrapNs', value: 0, label: 'They do not wrap' };

export const formatPeriod = (periodNs: number): string =>
  periodNs === NS_PER_S ? 'one second' : `${Number(periodNs.toPrecision(6))} ns`;

export const wrapAt = (periodNs: number): Cure => ({
  setting: 'wrapNs',
  value: periodNs,
  label: `They wrap at ${formatPeriod(periodNs)}`,
  flag: `--wrap ${Number(periodNs.toPrecision(6))}ns`,
});

/** The rate at the start, in ns a second, as a mean of angles: whole cycles make no difference to it. */
function firstRate({ timeS, values }: ClockRecord, periodNs: number, usualS: number): number {
  let [sine, cosine, count] = [0, 0, 0];
  for (let at = 1; at < timeS.length && count < 2 * MEMORY; at++) {
    if (Math.abs((timeS[at] - timeS[at - 1]) / usualS - 1) > 0.1) continue;
    const angle = (2 * Math.PI * (values[at] - values[at - 1])) / periodNs;
    [sine, cosine, count] = [sine + Math.sin(angle), cosine + Math.cos(angle), count + 1];
  }
  return (Math.atan2(sine, cosine) / (2 * Math.PI)) * (periodNs / usualS);
}

/** The cycles to add at each reading, and the lengths of the gaps over which the count is not certain. */
function countCycles(record: ClockRecord, periodNs: number): { cycles: Float64Array; unsureS: number[] } {
  const { timeS, values } = record;
  const usualS = usualStepS(timeS);
  const stepS = (at: number): number => timeS[at] - timeS[at - 1];
  const cycles = new Float64Array(timeS.length);
  const riseNs = (at: number): number => values[at] - values[at - 1] + cycles[at] * periodNs;
  /** Counts the cycles up to a reading, and returns what the rate leaves unexplained. */
  const carry = (at: number, rate: number): number => {
    cycles[at] = Math.round((rate * stepS(at) - riseNs(at)) / periodNs);
    return riseNs(at) - rate * stepS(at);
  };
  const gaps: number[] = [];
  let [rate, joinedNs, joinedS] = [firstRate(record, periodNs, usualS), 0, 0];
  for (let at = 1; at < timeS.length; at++) {
    if (stepS(at) > GAP_INTERVALS * usualS) gaps.push(at);
    else {
      const restNs = carry(at, rate);
      if (Math.abs(restNs) < periodNs / 4) rate += restNs / Math.max(usualS, stepS(at)) / MEMORY;
      joinedNs += riseNs(at);
      joinedS += stepS(at);
    }
  }
  const scatterNs =
    1.5 * usualValue(timeS.length - 1, (at) => Math.abs(riseNs(at + 1) - (joinedNs / joinedS) * stepS(at + 1)));
  // Each gap that is bridged makes the rate surer for the next longer one. The longest is the trip's.
  const unsureS: number[] = [];
  gaps.sort((a, b) => stepS(a) - stepS(b));
  gaps.forEach((at, done) => {
    const rateDoubt = (scatterNs * Math.sqrt(gaps.length + 1 - done)) / joinedS;
    const blind = rateDoubt * stepS(at) > periodNs / 6;
    const restNs = carry(at, blind && Math.abs(joinedNs / joinedS) < 3 * rateDoubt ? 0 : joinedNs / joinedS);
    if ((blind || Math.abs(restNs) > periodNs / 3) && done < gaps.length - 1) unsureS.push(stepS(at));
    joinedNs += riseNs(at);
    joinedS += stepS(at);
  });
  return { cycles, unsureS };
}

function unsureNote(count: number): Note {
  const gaps = formatCount(count, 'gap');
  const text = `The clock's rate does not tell for certain how often the readings wrapped in ${gaps}, so the rate may be off. Read the clock more often.`;
  return warning('wrap-count-unsure', text);
}

/** The record with its cycles restored, if it wraps: as the user says, as its format does, or as its readings show. */
export function unwrapped(record: ClockRecord, options: Pick<LogOptions, 'wrapNs' | 'gainNearNs'>): ClockRecord {
  const statedNs = options.wrapNs ?? (record.wrap === null ? 0 : record.wrap?.periodNs);
  if (record.kind !== 'phase' || statedNs === 0) return { ...record, wrap: null };
  const found = statedNs
    ? { periodNs: statedNs, sure: true }
    : findPeriod({ timeS: record.timeS, offsetNs: record.values });
  if (!found) return record;
  const { periodNs, sure } = found;
  const { cycles, unsureS } = countCycles(record, periodNs);
  let count = periodNs === NS_PER_S ? -Math.round(record.values[0] / periodNs) : 0;
  const values = new Float64Array(cycles.length);
  for (let at = 0; at < values.length; at++) values[at] = record.values[at] + (count += cycles[at]) * periodNs;
  const joined = `at ${formatPeriod(periodNs)}, and were joined up`;
  const note = sure
    ? assumption('log-wraps', `The readings wrap round ${joined}.`)
    : warning('log-wraps', `The readings seem to wrap round ${joined}. The jumps could also be the clock's own.`, {
        cure: wrapAt(periodNs),
        alternatives: [NO_WRAP],
      });
  return {
    ...record,
    values,
    wrap: { periodNs, rateDoubt: unsureS.length > 0 ? periodNs / unsureS[0] : 0, gainNearNs: options.gainNearNs },
    notes: [...record.notes, note, ...(unsureS.length > 0 ? [unsureNote(unsureS.length)] : [])],
  };
}

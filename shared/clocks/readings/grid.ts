import { InputError } from '../../errors';
import { warning, type Note } from '../../notes';
import { formatCount, formatDuration } from '../../units/format';
import { NS_PER_S, SECONDS_PER_DAY } from '../../units/quantities';
import type { Readings } from '../noise/bins';
import type { ClockRecord } from './record';
import { usualRate, usualStepS } from './sample';

/** Phase at even intervals, less its mean rate. */
export interface Grid {
  intervalS: number;
  /** NaN where a reading is missing. */
  phaseNs: Float64Array;
  /** For a log of frequencies: how many up to each phase were missing, and stood in for by their mean. */
  filled?: Uint32Array;
}

const MOST_POINTS = 5e7;
/** A reading may be this share of an interval off its time. */
const JITTER = 0.3;

/** The usual interval, as the roundest number that the rounding of the times allows. */
export function usualInterval(timeS: Float64Array): number {
  const middleS = usualStepS(timeS);
  let [count, sumS, sumS2] = [0, 0, 0];
  for (let at = 1; at < timeS.length; at++) {
    const offS = timeS[at] - timeS[at - 1] - middleS;
    if (!(Math.abs(offS) < JITTER * middleS)) continue;
    count++;
    sumS += offS;
    sumS2 += offS * offS;
  }
  const meanS = middleS + sumS / count;
  const spreadS = Math.sqrt(Math.max(0, sumS2 / count - (sumS / count) ** 2));
  const doubtS = (3 * spreadS) / Math.sqrt(count) + 1e-6 * meanS;
  const rounded = [1, 2, 3, 4, 5].map((digits) => Number(meanS.toPrecision(digits)));
  return rounded.find((roundS) => Math.abs(roundS - meanS) <= doubtS) ?? meanS;
}

interface Slots {
  /** The place of each reading on the grid; −1 for one that comes too soon after the last. */
  slots: Int32Array;
  length: number;
  /** How many readings have a place, how many of those were moved to it, and how many follow another at once. */
  used: number;
  uneven: number;
  adjacent: number;
}

function slotsOf(timeS: Float64Array, intervalS: number): Slots {
  const slots = new Int32Array(timeS.length).fill(-1, 1);
  let [last, used, uneven, adjacent] = [0, 1, 0, 0];
  for (let at = 1; at < timeS.length; at++) {
    const steps = (timeS[at] - timeS[last]) / intervalS;
    const early =
      steps < 1 && at + 1 < timeS.length && Math.abs((timeS[at + 1] - timeS[last]) / intervalS - 1) < 1 - steps;
    if (steps < 1 - JITTER || early) continue;
    if (Math.abs(steps - Math.round(steps)) > JITTER / 3) uneven++;
    if (slots[last] + steps >= MOST_POINTS) {
      throw new InputError(`its times span more than ${MOST_POINTS / 1e6} million intervals. Analyse a part of it.`);
    }
    if (Math.round(steps) === 1) adjacent++;
    slots[at] = slots[last] + Math.round(steps);
    last = at;
    used++;
  }
  return { slots, length: slots[last] + 1, used, uneven, adjacent };
}

function gridOfPhase({ timeS, values }: ClockRecord, slots: Int32Array, length: number): Float64Array {
  const rate = usualRate({ timeS, values });
  const phaseNs = new Float64Array(length).fill(NaN);
  for (let at = 0; at < slots.length; at++) {
    if (slots[at] >= 0) phaseNs[slots[at]] = values[at] - values[0] - rate * (timeS[at] - timeS[0]);
  }
  return phaseNs;
}

/** The time of a place on the grid, between those of the readings around it. */
function timeOfSlot(timeS: Float64Array, slots: Int32Array, slot: number): number {
  const usedFrom = (start: number): number => {
    let at = start;
    while (slots[at] < 0) at--;
    return at;
  };
  let [low, high] = [0, slots.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (slots[usedFrom(middle)] < slot) low = middle + 1;
    else high = middle;
  }
  const after = usedFrom(low);
  if (after === 0 || slots[after] <= slot) return timeS[after];
  const before = usedFrom(after - 1);
  return timeS[before] + ((timeS[after] - timeS[before]) * (slot - slots[before])) / (slots[after] - slots[before]);
}

function gridOfFrequency({ values }: ClockRecord, slots: Int32Array, length: number, intervalS: number): Grid {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at] - values[0];
  const mean = values[0] + sum / values.length;
  const phaseNs = new Float64Array(length + 1);
  const filled = new Uint32Array(length + 1).fill(1, 1);
  for (let at = 0; at < slots.length; at++) {
    if (slots[at] < 0) continue;
    phaseNs[slots[at] + 1] = (values[at] - mean) * intervalS * NS_PER_S;
    filled[slots[at] + 1] = 0;
  }
  for (let at = 1; at <= length; at++) {
    phaseNs[at] += phaseNs[at - 1];
    filled[at] += filled[at - 1];
  }
  return { intervalS, phaseNs, filled };
}

interface Gridded {
  grid: Grid;
  /** The log's own time of the reading that gave a phase. Leap seconds, jitter and gaps move it off the grid's. */
  timeOf(slot: number): number;
  notes: Note[];
}

export function gridOf(record: ClockRecord, intervalS: number): Gridded {
  const { slots, length, used, uneven, adjacent } = slotsOf(record.timeS, intervalS);
  const [skipped, missing] = [slots.length - used, length - used];
  // Every other phase is still a phase, but every other frequency is not the mean over twice the time.
  const thinned = record.kind === 'frequency' && skipped > slots.length / 4;
  if (thinned || adjacent === 0) {
    const apart = `the readings are ${formatDuration(usualInterval(record.timeS))} apart`;
    throw new InputError(`${apart}, not ${formatDuration(intervalS)}. Leave the interval out.`, {
      cure: { setting: 'intervalS' },
    });
  }
  const interval = formatDuration(intervalS);
  const notes: Note[] = [];
  const warn = (code: string, count: number, text: (readings: string) => string): void => {
    if (count > 0) notes.push(warning(code, text(formatCount(count, 'reading'))));
  };
  // The schedule of GNSS tracks skips 28 minutes once a day, to keep step with the satellites.
  const scheduled = record.sky ? Math.min(uneven, Math.ceil((length * intervalS) / SECONDS_PER_DAY) + 1) : 0;
  warn(
    'readings-missing',
    Math.max(0, missing - scheduled),
    (readings) => `Gaps: ${readings} missing. Terms that need them are left out.`,
  );
  warn('readings-too-soon', skipped, (readings) => `Left out: ${readings} less than ${interval} after the last.`);
  warn(
    'readings-uneven',
    uneven - scheduled,
    (readings) => `Moved to the nearest multiple of ${interval}: ${readings}.`,
  );
  return {
    grid:
      record.kind === 'phase'
        ? { intervalS, phaseNs: gridOfPhase(record, slots, length) }
        : gridOfFrequency(record, slots, length, intervalS),
    timeOf: (slot) => timeOfSlot(record.timeS, slots, record.kind === 'phase' ? slot : slot - 1),
    notes,
  };
}

/** The grid's phases as readings, timed from its start. What was missing or filled in is left out. */
export function readingsOf({ intervalS, phaseNs, filled }: Grid): Readings {
  const isPresent = (at: number): boolean =>
    !Number.isNaN(phaseNs[at]) && !(at > 0 && filled && filled[at] > filled[at - 1]);
  const timeS = new Float64Array(phaseNs.length);
  let count = 0;
  for (let at = 0; at < phaseNs.length; at++) if (isPresent(at)) timeS[count++] = at * intervalS;
  if (count === phaseNs.length) return { timeS, offsetNs: phaseNs };
  const offsetNs = new Float64Array(count);
  for (let at = 0; at < count; at++) offsetNs[at] = phaseNs[Math.round(timeS[at] / intervalS)];
  return { timeS: timeS.subarray(0, count), offsetNs };
}

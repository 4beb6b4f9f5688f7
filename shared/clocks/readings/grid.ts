import { InputError } from '../../errors';
import { warning, type Note } from '../../notes';
import { interpolate } from '../../numbers/columns';
import { formatCount, formatDuration } from '../../units/format';
import { SECONDS_PER_DAY } from '../../units/quantities';
import type { Readings } from '../noise/bins';
import { NS_PER_S } from '../noise/noise-model';
import type { ClockRecord } from './record';
import { differences, median } from '../../numbers/statistics';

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
  const stepsS = differences(timeS);
  const middleS = stepsS.toSorted()[(stepsS.length - 1) >> 1];
  const near = stepsS.filter((stepS) => Math.abs(stepS / middleS - 1) < JITTER);
  const meanS = near.reduce((sum, stepS) => sum + stepS, 0) / near.length;
  const spreadS = Math.sqrt(near.reduce((sum, stepS) => sum + (stepS - meanS) ** 2, 0) / near.length);
  const doubtS = (3 * spreadS) / Math.sqrt(near.length) + 1e-6 * meanS;
  const rounded = [1, 2, 3, 4, 5].map((digits) => Number(meanS.toPrecision(digits)));
  return rounded.find((roundS) => Math.abs(roundS - meanS) <= doubtS) ?? meanS;
}

/** The place of each reading on the grid; −1 for one that comes too soon after the last. */
function slotsOf(timeS: Float64Array, intervalS: number): { slots: Float64Array; length: number; uneven: number } {
  const slots = new Float64Array(timeS.length).fill(-1);
  let [last, uneven] = [0, 0];
  slots[0] = 0;
  for (let at = 1; at < timeS.length; at++) {
    const steps = (timeS[at] - timeS[last]) / intervalS;
    const early =
      steps < 1 && at + 1 < timeS.length && Math.abs((timeS[at + 1] - timeS[last]) / intervalS - 1) < 1 - steps;
    if (steps < 1 - JITTER || early) continue;
    if (Math.abs(steps - Math.round(steps)) > JITTER / 3) uneven++;
    slots[at] = slots[last] + Math.round(steps);
    last = at;
  }
  if (slots[last] >= MOST_POINTS) {
    throw new InputError(`its times span more than ${MOST_POINTS / 1e6} million intervals. Analyse a part of it.`);
  }
  return { slots, length: slots[last] + 1, uneven };
}

function gridOfPhase({ timeS, values }: ClockRecord, slots: Float64Array, length: number): Float64Array {
  const stepsS = differences(timeS);
  const rate = median(differences(values).map((stepNs, at) => stepNs / stepsS[at]));
  const phaseNs = new Float64Array(length).fill(NaN);
  slots.forEach((slot, at) => {
    if (slot >= 0) phaseNs[slot] = values[at] - values[0] - rate * (timeS[at] - timeS[0]);
  });
  return phaseNs;
}

function gridOfFrequency({ values }: ClockRecord, slots: Float64Array, length: number, intervalS: number): Grid {
  const mean = values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
  const phaseNs = new Float64Array(length + 1);
  const filled = new Uint32Array(length + 1).fill(1, 1);
  slots.forEach((slot, at) => {
    if (slot < 0) return;
    phaseNs[slot + 1] = (values[at] - mean) * intervalS * NS_PER_S;
    filled[slot + 1] = 0;
  });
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
  const { slots, length, uneven } = slotsOf(record.timeS, intervalS);
  const [usedSlots, usedS] = [slots, record.timeS].map((column) => column.filter((_, at) => slots[at] >= 0));
  const [skipped, missing] = [slots.length - usedSlots.length, length - usedSlots.length];
  // Every other phase is still a phase, but every other frequency is not the mean over twice the time.
  const thinned = record.kind === 'frequency' && skipped > slots.length / 4;
  if (thinned || !differences(usedSlots).includes(1)) {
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
    timeOf: (slot) => interpolate(usedSlots, usedS, record.kind === 'phase' ? slot : slot - 1),
    notes,
  };
}

/** The grid's phases as readings, timed from its start. What was missing or filled in is left out. */
export function readingsOf({ intervalS, phaseNs, filled }: Grid): Readings {
  const present = (at: number): boolean =>
    !Number.isNaN(phaseNs[at]) && !(at > 0 && filled && filled[at] > filled[at - 1]);
  return {
    timeS: phaseNs.map((_, at) => at * intervalS).filter((_, at) => present(at)),
    offsetNs: phaseNs.filter((_, at) => present(at)),
  };
}

import { sliceReadings, type Readings } from '../noise/bins';
import { median, quantile } from '../../numbers/statistics';
import { sortedSample } from './sample';

/** Something in a log that the clock's noise does not explain. */
export interface Jump {
  timeS: number;
  sizeNs: number;
}

export interface Screened {
  /** The readings without the outliers, cut at each step. */
  runs: Readings[];
  outliers: (Jump & { offsetNs: number })[];
  /** At the first reading after each. */
  steps: Jump[];
}

/** Robust standard deviations. Noise alone goes this far less than once in a million readings. */
const THRESHOLD = 6;
/** Up to this many readings that leave the course and come back are outliers. */
const LONGEST_EXCURSION = 5;
const FEWEST_READINGS = 8;
/** The rate is taken over this many intervals at a time, so that a drift is followed. */
const BLOCK = 40;
/** The usual size of a step is taken from this many of them. */
const SAMPLED = 50_000;
/** The third quartile of |x| for a normal x of unit variance. */
const NORMAL_QUARTILE = 1.15;

/** Each step from a reading to the next, less what the rate thereabouts explains. */
function surprises({ timeS, offsetNs }: Readings): Float64Array {
  const result = new Float64Array(timeS.length - 1);
  const blocks = Math.max(1, Math.floor(result.length / BLOCK));
  const rates = new Float64Array(2 * BLOCK);
  for (let block = 0; block < blocks; block++) {
    const start = block * BLOCK;
    const count = block === blocks - 1 ? result.length - start : BLOCK;
    // Sorting by insertion is the quickest way for so few.
    for (let at = 0; at < count; at++) {
      const rate = (offsetNs[start + at + 1] - offsetNs[start + at]) / (timeS[start + at + 1] - timeS[start + at]);
      let place = at;
      for (; place > 0 && rates[place - 1] > rate; place--) rates[place] = rates[place - 1];
      rates[place] = rate;
    }
    const rate = (rates[(count - 1) >> 1] + rates[count >> 1]) / 2;
    for (let at = start; at < start + count; at++) {
      result[at] = offsetNs[at + 1] - offsetNs[at] - rate * (timeS[at + 1] - timeS[at]);
    }
  }
  return result;
}

/** The usual size of a surprise. In a log of coarse readings most are zero, and the last digit sets it. */
function usualSize(sizes: Float64Array, roundingNs: number): number {
  const beyondRounding = sizes.filter((size) => size > roundingNs);
  const digitNs = beyondRounding.length >= FEWEST_READINGS ? quantile(beyondRounding, 0.25) : 0;
  // A scale from a few readings is itself uncertain.
  return Math.max(quantile(sizes, 0.75) / NORMAL_QUARTILE, digitNs / 2, roundingNs) * (1 + 8 / sizes.length);
}

/** Finds the readings that stray and come back (outliers), and the jumps that stay (phase steps). */
export function screen(readings: Readings): Screened {
  const { timeS, offsetNs } = readings;
  const count = timeS.length;
  if (count < FEWEST_READINGS) return { runs: [readings], outliers: [], steps: [] };
  const surprise = surprises(readings);
  // Over a longer interval than usual, the clock may stray in proportion.
  const usualS = median(sortedSample(count - 1, (at) => timeS[at + 1] - timeS[at]));
  const sizeAt = (at: number): number => Math.abs(surprise[at]) / Math.max(1, (timeS[at + 1] - timeS[at]) / usualS);
  const roundingNs = 1e-9 + 1e-13 * Math.max(Math.abs(offsetNs[0]), Math.abs(offsetNs[count - 1]));
  const limitNs = THRESHOLD * usualSize(sortedSample(count - 1, sizeAt, SAMPLED), roundingNs);

  const outliers: Screened['outliers'] = [];
  const steps: Jump[] = [];
  // Most logs have no outlier, and need no copy.
  let kept = readings;
  const cuts = [0];
  let length = 0;
  const keep = (at: number): void => {
    if (at > length && kept === readings) kept = { timeS: timeS.slice(), offsetNs: offsetNs.slice() };
    if (at > length) {
      kept.timeS[length] = timeS[at];
      kept.offsetNs[length] = offsetNs[at];
    }
    length++;
  };
  const drop = (at: number, sizeNs: number): number =>
    outliers.push({ timeS: timeS[at], offsetNs: offsetNs[at], sizeNs });
  const jumps = (at: number): boolean => Math.abs(surprise[at]) > limitNs && sizeAt(at) > limitNs;

  const first = jumps(0) && !jumps(1) ? 1 : 0;
  if (first > 0) drop(0, -surprise[0]);
  keep(first);
  for (let at = first; at < count - 1; at++) {
    // Just short of the limit on the way out, an outlier may pass it on the way back.
    if (!jumps(at) && !(jumps(at + 1) && Math.abs(surprise[at] + surprise[at + 1]) < limitNs / 2)) keep(at + 1);
    else {
      const strays = excursionAt(surprise, at, limitNs);
      strays.forEach((sizeNs, index) => drop(at + 1 + index, sizeNs));
      if (strays.length === 0) {
        steps.push({ timeS: timeS[at + 1], sizeNs: surprise[at] });
        cuts.push(length);
      }
      at += strays.length;
      if (at + 1 < count) keep(at + 1);
    }
  }
  const runs = cuts.map((start, index) => sliceReadings(kept, start, cuts[index + 1] ?? length));
  return { runs, outliers, steps };
}

/** How far each reading after a jump is off course, up to their return; none if they do not come back. */
function excursionAt(surprise: Float64Array, at: number, limitNs: number): number[] {
  const strays = [surprise[at]];
  if (at === surprise.length - 1) return strays;
  for (let next = at + 1; next < surprise.length && strays.length <= LONGEST_EXCURSION; next++) {
    const offNs = strays[strays.length - 1] + surprise[next];
    if (Math.abs(offNs) < Math.min(limitNs, Math.abs(surprise[at]) / 2)) return strays;
    strays.push(offNs);
  }
  return [];
}

import type { Tap } from './noise-model';

/** A clock's phase against another's, at strictly rising times. */
export interface Readings {
  timeS: Float64Array;
  offsetNs: Float64Array;
}

/** The mean of neighbouring readings, which stands for them in a fit. */
export interface Bin {
  timeS: number;
  /** The standard deviation of their times. */
  spreadS: number;
  count: number;
  offsetNs: number;
}

const GROWTH = 1.6;

export function sliceReadings({ timeS, offsetNs }: Readings, start: number, end?: number): Readings {
  return { timeS: timeS.subarray(start, end), offsetNs: offsetNs.subarray(start, end) };
}

/**
 * The sizes of bins that grow from single readings at both ends towards the middle. Under frequency noise the ends
 * of a run carry the information, and under reading noise its means do, so a few dozen bins lose next to nothing.
 */
function taperedCounts(count: number): number[] {
  const half: number[] = [];
  let left = count;
  for (let size = 1; left > 2 * Math.floor(size); size *= GROWTH) {
    half.push(Math.floor(size));
    left -= 2 * Math.floor(size);
  }
  const middle = [Math.ceil(left / 2), Math.floor(left / 2)].filter((size) => size > 0);
  return [...half, ...middle, ...half.toReversed()];
}

export function binAt({ timeS, offsetNs }: Readings, start: number, count: number): Bin {
  const fromS = timeS[start];
  const fromNs = offsetNs[start];
  let sumS = 0;
  let sumS2 = 0;
  let sumNs = 0;
  for (let i = start; i < start + count; i++) {
    const sinceS = timeS[i] - fromS;
    sumS += sinceS;
    sumS2 += sinceS * sinceS;
    sumNs += offsetNs[i] - fromNs;
  }
  const spreadS = Math.sqrt(Math.max(0, sumS2 / count - (sumS / count) ** 2));
  return { timeS: fromS + sumS / count, spreadS, count, offsetNs: fromNs + sumNs / count };
}

/** A bin's mean as two phases, which have the mean and the spread of its times. */
export function tapsOf({ timeS, spreadS }: Bin): Tap[] {
  if (spreadS === 0) return [{ timeS, weight: 1 }];
  return [-spreadS, spreadS].map((shiftS) => ({ timeS: timeS + shiftS, weight: 0.5 }));
}

function binsOf(readings: Readings, counts: readonly number[]): Bin[] {
  let end = 0;
  return counts.map((count) => binAt(readings, (end += count) - count, count));
}

export function taperedBins(readings: Readings): Bin[] {
  return binsOf(readings, taperedCounts(readings.timeS.length));
}

/** At most `most` bins of nearly equal size. */
export function evenBins(readings: Readings, most: number): Bin[] {
  const total = readings.timeS.length;
  const length = Math.min(most, total);
  const edge = (index: number): number => Math.round((index * total) / length);
  return binsOf(
    readings,
    Array.from({ length }, (_, index) => edge(index + 1) - edge(index)),
  );
}

/** The tapered bins of readings yet to be made, evenly over a span and about `intervalS` apart. */
export function plannedBins(fromS: number, spanS: number, intervalS: number): Bin[] {
  const steps = spanS > 0 ? Math.max(1, Math.round(spanS / intervalS)) : 0;
  const stepS = spanS / Math.max(1, steps);
  let start = 0;
  return taperedCounts(steps + 1).map((count) => {
    const timeS = fromS + (start + (count - 1) / 2) * stepS;
    start += count;
    return { timeS, spreadS: stepS * Math.sqrt((count * count - 1) / 12), count, offsetNs: 0 };
  });
}

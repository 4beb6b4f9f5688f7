// A track's motion in a few hundred samples, which is enough to judge the units of its columns.

import { median } from '../../../../shared/numbers/statistics';
import { roughDistanceM } from '../../../../shared/places/box';
import { SPEED_SIZES } from '../units';

export interface Fixes {
  timeS: Float64Array;
  latDeg: Float64Array;
  lonDeg: Float64Array;
  /** For a log that has no positions. */
  speedMS?: Float64Array;
}

/** A stretch of a track, long enough that mistimed fixes hardly matter. */
interface Stride {
  from: number;
  to: number;
  speedMS: number;
}

export const MOST_STRIDES = 400;
const STRIDE_S = 30;

/** The distance between two fixes, on a sphere. */
export function distanceBetweenM({ latDeg, lonDeg }: Omit<Fixes, 'timeS'>, from: number, to: number): number {
  return roughDistanceM({ latDeg: latDeg[from], lonDeg: lonDeg[from] }, { latDeg: latDeg[to], lonDeg: lonDeg[to] });
}

export function stridesOf(fixes: Fixes): Stride[] {
  const { timeS } = fixes;
  const strides: Stride[] = [];
  const step = Math.ceil(timeS.length / MOST_STRIDES);
  for (let from = 0; from < timeS.length - 1; from += step) {
    let to = from + 1;
    while (to < Math.min(timeS.length - 1, from + 1000) && timeS[to] - timeS[from] < STRIDE_S) to++;
    const durationS = timeS[to] - timeS[from];
    const speedMS = fixes.speedMS?.[from] ?? distanceBetweenM(fixes, from, to) / durationS;
    if (durationS > 0) strides.push({ from, to, speedMS });
  }
  return strides;
}

/** The usual ratio of recorded speeds to those between the positions, where these are over `leastMS` and among the fastest. */
export function recordedOverTravelled(strides: Stride[], values: Float64Array, leastMS = 0): number {
  const fastestMS = strides.map(({ speedMS }) => speedMS).sort((a, b) => a - b)[Math.floor(0.9 * strides.length)];
  const ratios = strides
    .filter(({ speedMS }) => speedMS > Math.max(leastMS, fastestMS / 2))
    .map(({ from, to, speedMS }) => (values[from] + values[to]) / (2 * speedMS))
    .filter((ratio) => ratio > 0);
  return median(ratios);
}

/** The unit in which recorded speeds agree with the positions, if there is one. */
export function inferSpeedUnit(fixes: Fixes, values: Float64Array): string | undefined {
  const ratio = recordedOverTravelled(stridesOf(fixes), values, 1);
  return Object.keys(SPEED_SIZES).find((unit) => Math.abs(1 / (ratio * SPEED_SIZES[unit]) - 1) < 0.06);
}

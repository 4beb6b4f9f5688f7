import { MEAN_RADIUS_M } from '../../earth/constants';
import type { Terrain } from '../../ground/terrain';
import { stepAt } from '../../numbers/columns';
import { LONGEST_KNOWN_STEP_S, runsOf, usualStepOf, type Run } from '../fixes/fixes';
import { distanceM, type Points } from '../fixes/points';
import { FASTEST_GROUND_MS, FLYING_MS } from './envelope';

/** About a minute of a record, or one longer step: long enough that noise hardly shows in its speed. */
export interface Stride {
  from: number;
  to: number;
  durationS: number;
  speedMS: number;
  /** One step, far longer than the record's others. */
  gap: boolean;
}

/** How a record moves over the ground. The audit looks at this, and so costs little however dense the fixes are. */
export interface Motion {
  points: Points;
  /** The user's elevation files. */
  terrain?: Terrain;
  strides: Stride[];
  /** The strides from each take-off to its landing, of aircraft too fast to be anything else. */
  flights: Stride[][];
  /** The strides that a run of fixes has a part in. */
  stridesOver(run: Run): Stride[];
}

const STRIDE_S = 60;
const MOST_STRIDES = 3000;
const SHORTEST_FLIGHT_S = 300;

export const durationOf = (strides: readonly Stride[]): number => strides.reduce((sum, s) => sum + s.durationS, 0);
export const lengthOf = (strides: readonly Stride[]): number =>
  strides.reduce((sum, s) => sum + s.speedMS * s.durationS, 0);
export const topSpeedOf = (strides: readonly Stride[]): number =>
  strides.reduce((top, s) => Math.max(top, s.speedMS), 0);
export const runOf = (strides: readonly Stride[]): Run => [strides[0].from, strides[strides.length - 1].to];

export const climbOver = ({ from, to, durationS }: Stride, heightM: Float64Array): number =>
  (heightM[to] - heightM[from]) / durationS;

/** The groups of neighbouring strides that pass a test. */
export function stretchesOf(strides: readonly Stride[], test: (stride: Stride) => boolean): Stride[][] {
  return runsOf(strides.length, (k) => test(strides[k])).map(([first, last]) => strides.slice(first, last + 1));
}

export function motionOf(points: Points, terrain?: Terrain): Motion {
  const { timeS } = points;
  const last = timeS.length - 1;
  const strideS = Math.max(STRIDE_S, (timeS[last] - timeS[0]) / MOST_STRIDES);
  const gapS = Math.max(LONGEST_KNOWN_STEP_S, 3 * usualStepOf(timeS));
  const strides: Stride[] = [];
  for (let from = 0, to; from < last; from = to) {
    const untilS = timeS[from] + strideS;
    to = untilS >= timeS[last] ? last : Math.max(from + 1, stepAt(timeS, untilS));
    const durationS = timeS[to] - timeS[from];
    const arcM = 2 * MEAN_RADIUS_M * Math.asin(Math.min(1, distanceM(points, from, to) / (2 * MEAN_RADIUS_M)));
    strides.push({ from, to, durationS, speedMS: arcM / durationS, gap: to === from + 1 && durationS > gapS });
  }
  const flights = stretchesOf(strides, ({ speedMS }) => speedMS > FLYING_MS).filter(
    (flight) => durationOf(flight.filter((s) => !s.gap && s.speedMS > FASTEST_GROUND_MS)) >= SHORTEST_FLIGHT_S,
  );
  const bounds = [...strides.map(({ from }) => from), last];
  const stridesOver = ([first, end]: Run): Stride[] =>
    strides.slice(stepAt(bounds, first), stepAt(bounds, Math.max(first, end - 1)) + 1);
  return { points, terrain, strides, flights, stridesOver };
}

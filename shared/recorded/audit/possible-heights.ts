// How well a record's heights, multiplied by a factor, agree with what vehicles can do and with the ground.

import { GM, MEAN_RADIUS_M, OMEGA, RAD_PER_DEG } from '../../earth/constants';
import { wrapLongitude } from '../../earth/ellipsoid';
import { fitOf } from '../../trip/guesses';
import type { Fixes } from '../fixes/fixes';
import {
  AIRCRAFT_CEILING_M,
  BALLOON_CEILING_M,
  FASTEST_AIRLINER_MS,
  FLYING_MS,
  HIGHEST_TOWN_M,
  LEVEL_MS,
} from './envelope';
import { climbOver, durationOf, topSpeedOf, type Motion, type Stride } from './motion';
import { beyondTerrainM, placeOf, terrainAt } from './terrain';
import { tooLowStrides } from './too-low';

/** How much less likely an answer is for being impossible. A cabin's barometer makes "too low" the less so. */
const IMPOSSIBLE = 1e-4;
const TOO_LOW = 0.03;
/** No wind is faster than the first, and nothing that stays in the air faster than the second. */
const [FASTEST_WIND_MS, HYPERSONIC_MS] = [130, 3300];
const FASTEST_CLIMB_MS = 600;
/** No aircraft is supersonic for longer, but the point under a high orbit is. */
const LONGEST_SUPERSONIC_S = 4 * 3600;
/** A rocket climbs on its engines for less than the first, and the second is a short part of any high orbit. */
const [LONGEST_BURN_S, LONGEST_ARC_S] = [600, 1800];
/** How often a record begins or ends in the air, against how often on the ground. */
const ALOFT = 0.05;
/** A balloon at float rises and sinks by less than this from one stride to the next. */
const [BOB_M, FEWEST_BOBS] = [400, 8];

/** Whether the record is above all the air, and mostly does not fall as it then must. */
function defiesGravity(known: Stride[], { latDeg, lonDeg, heightM }: Fixes, factor: number): boolean {
  let [spaceS, heldS] = [0, 0];
  known.slice(1).forEach((stride, k) => {
    const { from, speedMS, durationS } = stride;
    const radiusM = MEAN_RADIUS_M + factor * heightM[from];
    if (
      known[k].to !== from ||
      radiusM < MEAN_RADIUS_M + BALLOON_CEILING_M ||
      speedMS * durationS > MEAN_RADIUS_M / 2 ||
      durationS > LONGEST_ARC_S
    )
      return;
    const gravityMS2 = GM / radiusM ** 2;
    const upMS2 =
      (2 * factor * (climbOver(stride, heightM) - climbOver(known[k], heightM))) / (durationS + known[k].durationS);
    const cosLat = Math.cos(latDeg[from] * RAD_PER_DEG);
    const eastward = (wrapLongitude(lonDeg[stride.to] - lonDeg[from]) * RAD_PER_DEG * cosLat) / durationS;
    const turning2 = (speedMS / MEAN_RADIUS_M) ** 2 + OMEGA * cosLat * (2 * eastward + OMEGA * cosLat);
    const unexplainedMS2 = Math.abs(upMS2 + gravityMS2 - turning2 * radiusM);
    spaceS += durationS;
    if (unexplainedMS2 > gravityMS2 / 2) heldS += durationS;
  });
  return heldS > Math.max(LONGEST_BURN_S, spaceS / 2);
}

/** Whether a record drifts above all land, and bobs there from stride to stride, as a receiver's scatter in too large a unit does. */
function bobs(known: Stride[], heightM: Float64Array, factor: number): boolean {
  const riseM = ({ from, to }: Stride): number => factor * (heightM[to] - heightM[from]);
  const turns = known.filter((stride, k) => {
    if (k === 0 || stride.speedMS > FLYING_MS || factor * heightM[stride.from] < HIGHEST_TOWN_M) return false;
    const [inM, outM] = [riseM(known[k - 1]), riseM(stride)];
    return inM * outM < 0 && Math.min(Math.abs(inM), Math.abs(outM)) > BOB_M;
  });
  return turns.length > Math.max(FEWEST_BOBS, known.length / 4);
}

/** Whether no vehicle moves as a good part of the record does. */
export function outOfRange(fixes: Fixes, { strides }: Motion, factor: number): boolean {
  const { heightM } = fixes;
  const known = strides.filter((s) => !s.gap && heightM[s.from] !== 0 && Number.isFinite(climbOver(s, heightM)));
  const timeWhen = (test: (atM: number, speedMS: number, climbMS: number) => boolean): number =>
    durationOf(
      known.filter((s) => test(factor * heightM[s.from], s.speedMS, Math.abs(factor * climbOver(s, heightM)))),
    );
  const inAirS = timeWhen((atM, speedMS, climbMS) =>
    atM < AIRCRAFT_CEILING_M
      ? speedMS > HYPERSONIC_MS || climbMS > FASTEST_CLIMB_MS
      : atM < BALLOON_CEILING_M && speedMS > FASTEST_WIND_MS && speedMS < FASTEST_AIRLINER_MS,
  );
  return (
    inAirS > Math.max(600, durationOf(known) / 5) ||
    timeWhen((atM, speedMS) => atM < BALLOON_CEILING_M && speedMS > FASTEST_AIRLINER_MS) > LONGEST_SUPERSONIC_S ||
    bobs(known, heightM, factor) ||
    defiesGravity(known, fixes, factor)
  );
}

/** From 1 for heights that a vehicle can have, down to `IMPOSSIBLE`. */
export function possibilityOf(fixes: Fixes, motion: Motion, factor: number): number {
  if (outOfRange(fixes, motion, factor)) return IMPOSSIBLE;
  const flown = motion.flights.flat();
  const low = tooLowStrides(flown, fixes.heightM, factor);
  return topSpeedOf(low) < HYPERSONIC_MS && durationOf(low) > durationOf(flown) / 3 ? TOO_LOW : 1;
}

/** How well the heights fit the ground where the record starts, ends and rests on it, for any factor up to the greatest. */
export async function groundFits(
  fixes: Fixes,
  { strides, terrain }: Motion,
  greatestFactor: number,
): Promise<(factor: number) => number> {
  const { heightM } = fixes;
  // What rests in metres may be a balloon's climb through still air in kilometres.
  const resting = strides.filter(
    (s) => s.speedMS < LEVEL_MS && Math.abs(greatestFactor * climbOver(s, heightM)) < LEVEL_MS / 4,
  );
  const [first, last] = [strides[0], strides[strides.length - 1]];
  const slow = ({ speedMS }: Stride): boolean => speedMS < 1.3 * FLYING_MS;
  const indices = [slow(first) ? first.from : -1, resting[resting.length >> 1]?.from, slow(last) ? last.to : -1].filter(
    (i) => heightM[i],
  );
  const grounds = await Promise.all(indices.map((i) => terrainAt(placeOf(fixes, i), terrain)));
  return (factor) =>
    grounds.reduce((product, ground, k) => {
      const atM = factor * heightM[indices[k]];
      // A record may begin or end in the air, but not under the ground.
      const aloft = atM < HIGHEST_TOWN_M && beyondTerrainM(atM, ground, 0) > 0 ? ALOFT : 0;
      return product * Math.max(aloft, fitOf(atM - ground.heightM, ground.sigmaM));
    }, 1);
}

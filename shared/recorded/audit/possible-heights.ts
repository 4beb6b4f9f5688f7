// How well a record's heights, multiplied by a factor, agree with what vehicles can do and with the ground.

import { GM, MEAN_RADIUS_M, OMEGA, RAD_PER_DEG } from '../../earth/constants';
import { quantile } from '../../numbers/statistics';
import { fitOf } from '../../trip/guesses';
import type { Fixes } from '../fixes/fixes';
import { AIRCRAFT_CEILING_M, BALLOON_CEILING_M, FASTEST_AIRLINER_MS, FLYING_MS, HIGHEST_TOWN_M, LEVEL_MS } from './envelope';
import { climbOver, durationOf, stretchesOf, topSpeedOf, type Motion, type Stride } from './motion';
import { beyondTerrainM, placeOf, terrainAt } from './terrain';
import { tooLowStrides } from './too-low';

/** How much less likely an answer is for being impossible. A cabin's barometer makes "too low" the less so. */
export const IMPOSSIBLE = 1e-4;
const TOO_LOW = 0.03;
/** No wind is faster than the first, and nothing that stays in the air faster than the second. */
const [FASTEST_WIND_MS, HYPERSONIC_MS] = [130, 3300];
const FASTEST_CLIMB_MS = 600;
/** No aircraft is supersonic for longer, but the point under a high orbit is. */
const LONGEST_SUPERSONIC_S = 8 * 3600;
/** The top of a record is this share of its greatest height. */
const TOP = 0.1;
/** How often a record begins or ends in the air, against how often on the ground. */
const ALOFT = 0.05;

/** Whether the record stays near its greatest height, above all the air, for far longer than free fall allows. */
function hoversInSpace(known: Stride[], { latDeg, heightM }: Fixes, factor: number): boolean {
  const topM = factor * quantile(known.map(({ from }) => heightM[from]), 0.95);
  if (!(topM > BALLOON_CEILING_M)) return false;
  const radiusM = MEAN_RADIUS_M + topM;
  // Gravity less the centrifugal force, as near to 0 as any heading would make it.
  const pullMS2 = ({ from, speedMS }: Stride): number => {
    const [own, earths] = [speedMS / MEAN_RADIUS_M, OMEGA * Math.cos(latDeg[from] * RAD_PER_DEG)];
    const [least, most] = [own + earths, own - earths].map((rate) => GM / radiusM ** 2 - rate ** 2 * radiusM);
    return Math.max(0, least, -most);
  };
  return stretchesOf(known, ({ from }) => factor * heightM[from] > (1 - TOP) * topM).some((top) => {
    const meanPullMS2 = quantile(top.map(pullMS2), 0.25);
    const freeS = 2 * Math.sqrt((2 * TOP * topM) / meanPullMS2);
    return top.length > 2 && meanPullMS2 > (0.3 * GM) / radiusM ** 2 && durationOf(top) > 2.5 * freeS;
  });
}

/** Whether no vehicle moves as a good part of the record does. */
export function outOfRange(fixes: Fixes, { strides }: Motion, factor: number): boolean {
  const { heightM } = fixes;
  const known = strides.filter((s) => !s.gap && heightM[s.from] !== 0 && Number.isFinite(climbOver(s, heightM)));
  const timeWhen = (test: (atM: number, speedMS: number, climbMS: number) => boolean): number =>
    durationOf(known.filter((s) => test(factor * heightM[s.from], s.speedMS, Math.abs(factor * climbOver(s, heightM)))));
  const inAirS = timeWhen((atM, speedMS, climbMS) =>
    atM < AIRCRAFT_CEILING_M
      ? speedMS > HYPERSONIC_MS || climbMS > FASTEST_CLIMB_MS
      : atM < BALLOON_CEILING_M && speedMS > FASTEST_WIND_MS && speedMS < FASTEST_AIRLINER_MS,
  );
  return (
    inAirS > Math.max(600, durationOf(known) / 5) ||
    timeWhen((atM, speedMS) => atM < BALLOON_CEILING_M && speedMS > FASTEST_AIRLINER_MS) > LONGEST_SUPERSONIC_S ||
    timeWhen((atM, _, climbMS) => climbMS > 1.3 * Math.sqrt((2 * GM) / (MEAN_RADIUS_M + atM))) > durationOf(known) / 25 + 300 ||
    hoversInSpace(known, fixes, factor)
  );
}

/** From 1 for heights that a vehicle can have, down to `IMPOSSIBLE`. */
export function possibilityOf(fixes: Fixes, motion: Motion, factor: number): number {
  if (outOfRange(fixes, motion, factor)) return IMPOSSIBLE;
  const flown = motion.flights.flat();
  const low = tooLowStrides(flown, fixes.heightM, factor);
  return topSpeedOf(low) < HYPERSONIC_MS && durationOf(low) > durationOf(flown) / 3 ? TOO_LOW : 1;
}

/** How well the heights fit the ground where the record starts, ends and rests on it, for any factor. */
export async function groundFits(fixes: Fixes, { strides }: Motion): Promise<(factor: number) => number> {
  const { heightM } = fixes;
  const resting = strides.filter((s) => s.speedMS < LEVEL_MS && Math.abs(climbOver(s, heightM)) < LEVEL_MS / 4);
  const [first, last] = [strides[0], strides[strides.length - 1]];
  const slow = ({ speedMS }: Stride): boolean => speedMS < 1.3 * FLYING_MS;
  const indices = [slow(first) ? first.from : -1, resting[resting.length >> 1]?.from, slow(last) ? last.to : -1].filter((i) => heightM[i]);
  const grounds = await Promise.all(indices.map((i) => terrainAt(placeOf(fixes, i))));
  return (factor) =>
    grounds.reduce((product, ground, k) => {
      const atM = factor * heightM[indices[k]];
      // A record may begin or end in the air, but not under the ground.
      const aloft = atM < HIGHEST_TOWN_M && beyondTerrainM(atM, ground, 0) > 0 ? ALOFT : 0;
      return product * Math.max(aloft, fitOf(atM - ground.heightM, ground.sigmaM));
    }, 1);
}

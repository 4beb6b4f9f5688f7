// A receiver that has lost its height often writes 0, and so does flight tracking for "on the ground".
// The sea is at 0 too, but is reached by degrees.

import { runsOf, type Fixes, type Run } from '../fixes/fixes';
import { distanceM } from '../fixes/points';
import { isBalloon } from './balloon-profile';
import { AT_REST_MS, FASTEST_GROUND_MS, FLYING_MS, HIGHEST_TOWN_M } from './envelope';
import { durationOf, stretchesOf, type Motion } from './motion';
import { CERTAIN, type Suspect } from './suspect';

/** A height may be this far from where its trend leads, and more by a slope over the way between the two fixes. */
const [SCATTER_M, SLOPE, SLOPE_IN_GAP, GAP_S] = [25, 0.02, 0.1, 150];
/** An aircraft can leave the ground or come down to it this fast, and be first seen this high. */
const [STEEPEST_MS, FIRST_SEEN_M] = [20, 150];
/** Nothing flies slower than this, or runs along the ground at flying speed for longer than that. */
const [SLOWEST_FLIGHT_MS, LONGEST_ROLL_S] = [28, 180];

interface Side {
  leaps: boolean;
  flying: boolean;
}

/** What the fixes on one side of a zero say of it. */
function sideOf({ timeS, heightM }: Fixes, motion: Motion, zero: number, away: 1 | -1): Side {
  const [near, far] = [zero + away, zero + 2 * away];
  if (!(Math.abs(heightM[near]) > SCATTER_M)) return { leaps: false, flying: false };
  const stepS = Math.abs(timeS[near] - timeS[zero]);
  const trendMS = heightM[far] ? Math.abs((heightM[far] - heightM[near]) / (timeS[far] - timeS[near])) : 0;
  const wayM = distanceM(motion.points, zero, near);
  const [{ speedMS, from, to, durationS }] = motion.stridesOver([Math.min(near, far), Math.min(near, far)]);
  const climbs = heightM[from] !== 0 && heightM[to] !== 0 && Math.abs(heightM[to] - heightM[from]) > 2 * durationS;
  const flying = speedMS > FLYING_MS || (speedMS > SLOWEST_FLIGHT_MS && climbs);
  const reachM =
    flying || wayM > FLYING_MS * stepS
      ? Math.max(FIRST_SEEN_M, STEEPEST_MS * stepS)
      : SCATTER_M + 2 * Math.min(trendMS, STEEPEST_MS) * stepS + (stepS > GAP_S ? SLOPE_IN_GAP : SLOPE) * wayM;
  return { leaps: Math.abs(heightM[near]) > reachM, flying };
}

/** The parts of a run of zeros beside a flight that are in the air themselves. */
function airborneIn([first, last]: Run, { heightM }: Fixes, motion: Motion): Run[] {
  const strides = motion.stridesOver([first, last]);
  const lands = strides.some(({ speedMS }) => speedMS < AT_REST_MS);
  const [before, after] = [heightM[first - 1], heightM[last + 1]];
  if (!lands && first > 0 && last < heightM.length - 1 && Math.min(before, after) > HIGHEST_TOWN_M)
    return [[first, last]];
  return stretchesOf(strides, ({ speedMS, gap }) => speedMS > FLYING_MS && !gap)
    .filter((part) => durationOf(part) > LONGEST_ROLL_S || (!lands && part.every((s) => s.speedMS > FASTEST_GROUND_MS)))
    .map((part): Run => [Math.max(first, part[0].from), Math.min(last, part[part.length - 1].to)]);
}

/** Tells the zeros that mean "on the ground" from those that mean "no height". */
export function judgeZeros(fixes: Fixes, motion: Motion): { onGround?: Uint8Array; suspects: Suspect[] } {
  const { heightM } = fixes;
  let { onGround } = fixes;
  if (!heightM.includes(0)) return { onGround, suspects: [] };
  const runs: Run[] = [];
  const balloon = isBalloon(heightM, motion);
  for (const run of runsOf(heightM.length, (i) => heightM[i] === 0 && !fixes.onGround?.[i])) {
    const sides = [sideOf(fixes, motion, run[0], -1), sideOf(fixes, motion, run[1], 1)];
    if (!sides.some(({ leaps }) => leaps)) continue;
    const lost = sides.some(({ flying }) => flying) && !balloon ? airborneIn(run, fixes, motion) : [run];
    runs.push(...lost);
    if (lost[0]?.[0] === run[0] && lost[0][1] === run[1]) continue;
    if (!onGround || onGround === fixes.onGround) onGround = onGround?.slice() ?? new Uint8Array(heightM.length);
    onGround.fill(1, run[0], run[1] + 1);
    for (const [first, last] of lost) onGround.fill(0, first, last + 1);
  }
  const describe = (when: string): string => `The height drops to zero ${when}, as a receiver's does when it has none.`;
  return { onGround, suspects: [{ code: 'heights-zero', describe, runs, likelihood: CERTAIN }] };
}

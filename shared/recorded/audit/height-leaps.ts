import { stepAt } from '../../numbers/columns';
import { median } from '../../numbers/statistics';
import { formatQuantity } from '../../units/format';
import { sampleOf, type Fixes, type Run } from '../fixes/fixes';
import { speedMS, type Points } from '../fixes/points';
import { FLYING_MS } from './envelope';
import type { Suspect } from './suspect';

/** What a height can do in one step: by scatter, in the air, and on the ground by a slope and in a lift. */
export interface Agility {
  scatterM: number;
  inAirMS: number;
  slope: number;
  liftMS: number;
}

const ANY_VEHICLE: Agility = { scatterM: 300, inAirMS: 10, slope: 0.3, liftMS: 0.7 };
/** A balloon that bursts in thin air falls this fast. */
const [THIN_AIR_M, BURST_FALL_MS] = [18_000, 100];
/** A leap is to another level if most of it is still there over this long on each side. */
const HOLDS_S = 150;
/** Two leaps undo one another if they differ by less than this share. */
const SAME_LEAP = 0.35;
const [RETURNS, STAYS] = [0.8, 0.3];

/** Whether the step that fix `i` begins changes the height by more than the vehicle, or the steps beside it, allow. */
export function isLeap({ timeS, heightM }: Fixes, points: Points, i: number, agility: Agility): boolean {
  const riseM = Math.abs(heightM[i + 1] - heightM[i]);
  if (!(riseM > agility.scatterM)) return false;
  const rateMS = (j: number): number => Math.abs((heightM[j + 1] - heightM[j]) / (timeS[j + 1] - timeS[j])) || 0;
  const overGroundMS = speedMS(points, i, i + 1);
  const ownMS = overGroundMS > FLYING_MS ? agility.inAirMS : agility.slope * overGroundMS + agility.liftMS;
  const reachMS = Math.max(ownMS, heightM[i] > THIN_AIR_M && heightM[i + 1] < heightM[i] ? BURST_FALL_MS : 0, 2 * rateMS(i - 1), 2 * rateMS(i + 1));
  return riseM > agility.scatterM + reachMS * (timeS[i + 1] - timeS[i]);
}

function holds({ timeS, heightM }: Fixes, i: number): boolean {
  const levelOver = (first: number, last: number): number => median(sampleOf(heightM.subarray(first, last + 1), 15).filter(Number.isFinite));
  const [beforeM, afterM] = [levelOver(stepAt(timeS, timeS[i] - HOLDS_S), i), levelOver(i + 1, stepAt(timeS, timeS[i + 1] + HOLDS_S) + 1)];
  return (afterM - beforeM) / (heightM[i + 1] - heightM[i]) > 0.6;
}

/** Heights that leap to another level and go on from there, as when a barometer is reset or a source changes. */
export function findLevelShifts(fixes: Fixes, points: Points): Suspect[] {
  const { timeS, heightM, onGround } = fixes;
  const last = timeS.length - 1;
  const leaps: number[] = [];
  for (let i = 0; i < last; i++) {
    if (!(Math.abs(heightM[i + 1] - heightM[i]) > ANY_VEHICLE.scatterM)) continue;
    if (!onGround?.[i] && !onGround?.[i + 1] && isLeap(fixes, points, i, ANY_VEHICLE) && holds(fixes, i)) leaps.push(i);
  }
  const riseM = (i: number): number => heightM[i + 1] - heightM[i];
  const halfS = (timeS[last] - timeS[0]) / 2;
  const returning: Run[] = [];
  let lone: number | undefined;
  for (let k = 0; k < leaps.length; k++) {
    const [out, back] = [leaps[k], leaps[k + 1]];
    const undone = Math.abs(riseM(out) + riseM(back)) < SAME_LEAP * Math.abs(riseM(out));
    if (undone && timeS[back] - timeS[out] < halfS) returning.push([out + 1, leaps[++k]]);
    else if (lone === undefined || Math.abs(riseM(out)) > Math.abs(riseM(lone))) lone = out;
  }
  const describe = (when: string): string => `The height leaps to another level ${when}, and then leaps back.`;
  const suspects: Suspect[] = [{ code: 'heights-leap-and-return', describe, runs: returning, likelihood: RETURNS }];
  if (lone === undefined) return suspects;
  // Either side may be the false one, and the shorter is the likelier.
  const early = timeS[lone] - timeS[0] < halfS;
  const leapM = riseM(lone);
  suspects.push({
    code: 'heights-leap',
    describe: (when) =>
      `The height leaps by ${formatQuantity(Math.abs(leapM), 'height')}, faster than anything climbs or falls, and may be off by that much ${when}.`,
    runs: [early ? [0, lone] : [lone + 1, last]],
    likelihood: STAYS,
    offset: { byM: early ? leapM : -leapM, sigmaM: Math.abs(leapM) / 2 },
  });
  return suspects;
}

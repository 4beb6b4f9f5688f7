import { nextStepOutside, stepAt } from '../../numbers/columns';
import { RULED_OUT } from '../../trip/guesses';
import { formatQuantity } from '../../units/format';
import { runsOf, sampleOf, stepsOver, type Fixes, type Run } from '../fixes/fixes';
import { distanceM, speedMS, type Points } from '../fixes/points';
import { allKnown } from '../heights/settle-heights';
import { isBalloon } from './balloon-profile';
import { AT_REST_MS, FLYING_MS, LEVEL_MS } from './envelope';
import { climbOver, type Motion } from './motion';
import type { Suspect } from './suspect';
import { beyondTerrainM, placeOf, terrainAt } from './terrain';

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
/** The Dead Sea's shore is above this depth. */
const [DEEPEST_LAND_M, SUNKEN] = [600, 0.5];
const HOLDS_S = 90;
const HOME_M = 1500;
/** In this time an aircraft can dive or climb from one level to any other, but not keep up this climb from its cruise. */
const [DIVE_S, ZOOM_MS] = [200, 9];
/** Above this height an airliner climbs no faster than this. */
const [CRUISE_M, CRUISE_CLIMB_MS] = [7500, 6];
/** Two leaps undo one another if they differ by less than this share. */
const SAME_LEAP = 0.35;
/** No barometer's setting and no change of datum makes a leap as great as this. */
const GROSS_LEAP_M = 1500;
const [RETURNS, RETURNS_UNSEEN, STAYS, OFF_GROUND, SLIPPED] = [0.8, 0.5, 0.3, 0.9, 0.4];

const isSame = (otherM: number, leapM: number): boolean => Math.abs(otherM - leapM) < SAME_LEAP * Math.abs(leapM);

/** Whether the step that fix `i` begins changes the height by more than the vehicle, or the steps beside it, allow. */
export function isLeap({ timeS, heightM }: Fixes, points: Points, i: number, agility: Agility): boolean {
  const riseM = Math.abs(heightM[i + 1] - heightM[i]);
  if (!(riseM > agility.scatterM)) return false;
  const rateMS = (j: number): number => Math.abs((heightM[j + 1] - heightM[j]) / (timeS[j + 1] - timeS[j])) || 0;
  const overGroundMS = speedMS(points, i, i + 1);
  const inAirMS = heightM[i] > CRUISE_M && heightM[i + 1] > heightM[i] ? CRUISE_CLIMB_MS : agility.inAirMS;
  const ownMS = overGroundMS > FLYING_MS ? inAirMS : agility.slope * overGroundMS + agility.liftMS;
  const reachMS = Math.max(
    ownMS,
    heightM[i] > THIN_AIR_M && heightM[i + 1] < heightM[i] && heightM[i + 2] < heightM[i + 1] ? BURST_FALL_MS : 0,
    2 * rateMS(i - 1),
    2 * rateMS(i + 1),
  );
  return riseM > agility.scatterM + reachMS * (timeS[i + 1] - timeS[i]);
}

/** Whether the heights keep to their own side of a leap for a while, as those of a parabola or a loop do not. */
function holds({ timeS, heightM }: Fixes, i: number): boolean {
  const sharesOver = (first: number, last: number): number[] =>
    sampleOf(heightM.subarray(first, last + 1), 30).map((atM) => (atM - heightM[i]) / (heightM[i + 1] - heightM[i]));
  const before = sharesOver(stepAt(timeS, timeS[i] - HOLDS_S) + 1, i);
  const after = sharesOver(i + 1, stepAt(timeS, timeS[i + 1] + HOLDS_S));
  return before.every((share) => share < 0.75) && after.every((share) => share > 0.25);
}

/** A record that ends far under any land, and gets there at speed, has slipped by that much in some long step. */
function findSunken({ heightM }: Fixes, points: Points): Suspect[] {
  const last = heightM.length - 1;
  const depthM = -heightM[last];
  if (!(depthM > DEEPEST_LAND_M)) return [];
  const under = heightM.findLastIndex((atM) => atM > -DEEPEST_LAND_M);
  if (under < 0 || speedMS(points, under, under + 1) < AT_REST_MS) return [];
  const slip = heightM.findIndex((atM, i) => i > 0 && heightM[i - 1] - atM > (1 - SAME_LEAP) * depthM);
  const describe = (when: string): string =>
    `The record ends ${formatQuantity(depthM, 'height')} below sea level, so the heights may be too low by that much ${when}.`;
  const offset = { byM: depthM, sigmaM: depthM / 2 };
  return [{ code: 'heights-sunken', describe, runs: [[Math.max(0, slip), last]], likelihood: SUNKEN, offset }];
}

/** How far above the ground a record starts and ends: 0 if it may be on it, and NaN if it flies or climbs. */
async function endsAboveGroundM(fixes: Fixes, { strides, points, terrain }: Motion): Promise<number[]> {
  const ends = [strides[0], strides[strides.length - 1]].map(async (stride, k) => {
    const { from, to } = stride;
    if (stride.speedMS > FLYING_MS || !(Math.abs(climbOver(stride, fixes.heightM)) < LEVEL_MS / 2)) return NaN;
    const [heightM, ground] = [fixes.heightM[k ? to : from], await terrainAt(placeOf(fixes, k ? to : from), terrain)];
    return beyondTerrainM(heightM, ground, 2) && heightM - ground.heightM;
  });
  const [startM, endM] = await Promise.all(ends);
  // In rough country the grid allows much, but a trip that comes home must do so at the height that it left.
  const last = fixes.heightM.length - 1;
  const home = startM === 0 && endM === 0 && distanceM(points, 0, last) < HOME_M;
  return [startM, home ? fixes.heightM[last] - fixes.heightM[0] : endM];
}

/** A record that starts on the ground, and ends slow and level far off it by just what one long or unrecorded stretch rose or fell. */
async function findSlip(fixes: Fixes, motion: Motion): Promise<Suspect[]> {
  const { timeS, heightM } = fixes;
  const unknown = allKnown(heightM) ? [] : runsOf(heightM.length, (i) => Number.isNaN(heightM[i]));
  const riseM = ([from, to]: Run): number => heightM[to] - heightM[from];
  const steps = [
    ...stepsOver(timeS, DIVE_S).map((i): Run => [i, i + 1]),
    ...unknown.map(([first, last]): Run => [first - 1, last + 1]),
  ].filter((step) => Math.abs(riseM(step)) > GROSS_LEAP_M);
  if (steps.length === 0 || isBalloon(heightM, motion)) return [];
  const [startM, endM] = await endsAboveGroundM(fixes, motion);
  // The way between may have truly risen too.
  const slip =
    steps.findLast((step) => isSame(riseM(step), endM)) ??
    steps.findLast((step) => Math.abs(endM) > GROSS_LEAP_M && riseM(step) / endM > 1);
  if (startM !== 0 || slip === undefined) return [];
  const describe = (when: string): string =>
    `The record ends ${formatQuantity(Math.abs(endM), 'height')} off the ground, and the height changes by as much in one step, so it may be false ${when}.`;
  const offset = { byM: -endM, sigmaM: Math.abs(endM) / 2 };
  return [
    {
      code: 'heights-slipped',
      describe,
      runs: [[slip[1], timeS.length - 1]],
      likelihood: SLIPPED,
      evident: true,
      offset,
    },
  ];
}

/** Heights that leap to another level and go on from there, as when a barometer is reset or a source changes. */
export async function findLevelShifts(fixes: Fixes, motion: Motion): Promise<Suspect[]> {
  const { points } = motion;
  const { timeS, heightM, onGround } = fixes;
  const last = timeS.length - 1;
  const leaps: number[] = [];
  const { scatterM } = ANY_VEHICLE;
  for (let i = -1; (i = nextStepOutside(heightM, -scatterM, scatterM, i + 1)) >= 0;) {
    const stepS = timeS[i + 1] - timeS[i];
    const zooms = heightM[i] > CRUISE_M && heightM[i + 1] - heightM[i] > ZOOM_MS * stepS;
    if (stepS > DIVE_S && speedMS(points, i, i + 1) > FLYING_MS && !zooms) continue;
    if (!onGround?.[i] && !onGround?.[i + 1] && isLeap(fixes, points, i, ANY_VEHICLE) && holds(fixes, i)) leaps.push(i);
  }
  const riseM = (i: number): number => heightM[i + 1] - heightM[i];
  const halfS = (timeS[last] - timeS[0]) / 2;
  const undoes = (leap: number, other: number): boolean =>
    isSame(-riseM(other), riseM(leap)) && Math.abs(timeS[other] - timeS[leap]) < halfS;
  const returning: Run[] = [];
  let lone: number | undefined;
  for (let k = 0; k < leaps.length; k++) {
    const out = leaps[k];
    if (undoes(out, leaps[k + 1])) returning.push([out + 1, leaps[++k]]);
    else if (lone === undefined || Math.abs(riseM(out)) > Math.abs(riseM(lone))) lone = out;
  }
  const describe = (when: string): string => `The height leaps to another level ${when}, and then leaps back.`;
  const suspects: Suspect[] = [{ code: 'heights-leap-and-return', describe, runs: returning, likelihood: RETURNS }];
  if (lone === undefined) {
    const sunken = findSunken(fixes, points);
    return [...suspects, ...(sunken.length > 0 ? sunken : await findSlip(fixes, motion))];
  }
  const [leap, leapM] = [lone, riseM(lone)];
  const shifted = (runs: Run[], byM: number, likelihood: number): Suspect => ({
    code: 'heights-leap',
    describe: (when) =>
      `The height leaps by ${formatQuantity(Math.abs(leapM), 'height')}, faster than anything climbs or falls, and may be off by that much ${when}.`,
    runs,
    likelihood,
    // A balloon's radio log can leap where only its times are at fault.
    evident: Math.abs(leapM) > GROSS_LEAP_M && !isBalloon(heightM, motion),
    offset: { byM, sigmaM: Math.abs(leapM) / 2 },
  });
  // If one end is on the ground and the other off it by the leap, the false side is known.
  const [startM, endM] = await endsAboveGroundM(fixes, motion);
  if (startM === 0 && isSame(endM, leapM)) return [...suspects, shifted([[leap + 1, last]], -leapM, OFF_GROUND)];
  if (Math.abs(endM) < scatterM && isSame(-startM, leapM))
    return [...suspects, shifted([[0, leap]], leapM, OFF_GROUND)];
  // The leap back may come over half of the record later, or in a long step, where any change of height is possible.
  const back = [...leaps, ...stepsOver(timeS, DIVE_S)].find((i) => isSame(-riseM(i), leapM));
  if (back !== undefined)
    return [
      ...suspects,
      back > leap
        ? shifted([[leap + 1, back]], -leapM, RETURNS_UNSEEN)
        : shifted([[back + 1, leap]], leapM, RETURNS_UNSEEN),
    ];
  // Either side may be the false one. The longer is so as often as the shorter's share of the time.
  const sides = [shifted([[0, leap]], leapM, STAYS), shifted([[leap + 1, last]], -leapM, STAYS)];
  const earlyShare = (timeS[leap] - timeS[0]) / (2 * halfS);
  const [shorter, longer] = earlyShare < 0.5 ? sides : sides.reverse();
  const likelihood = Math.min(STAYS, earlyShare, 1 - earlyShare);
  return [
    ...suspects,
    shorter,
    ...(likelihood > RULED_OUT ? [{ ...longer, likelihood, rival: true, evident: false }] : []),
  ];
}

// A receiver that has lost its height may repeat the last one. But a flight level, a ship's deck and a made-up track
// keep one height too, so a run of equal heights is frozen only if something else gives it away.

import { M_PER_FT } from '../../units/quantities';
import { inSpace } from '../fixes/points';
import { sampleOf, type Fixes, type Run } from '../fixes/fixes';
import { isBalloon } from './balloon-profile';
import { AT_REST_MS, FASTEST_AIRLINER_MS, FLYING_MS, HIGHEST_TOWN_M, LEVEL_MS } from './envelope';
import { isLeap, type Agility } from './height-leaps';
import { climbOver, durationOf, lengthOf, topSpeedOf, type Motion, type Stride } from './motion';
import { CERTAIN, type Suspect } from './suspect';
import { beyondTerrainM, placeOf, terrainAt } from './terrain';

/** What a height does in the one step that ends a truly level stretch. */
const OFF_THE_LEVEL: Agility = { scatterM: 40, inAirMS: 12, slope: 0.08, liftMS: 0.05 };
const SHORTEST_S = 120;
/** Over less of a way than this, the ground may be truly level; over less than that, the grid cannot tell. */
const [SHORTEST_WAY_M, GRID_WAY_M] = [1000, 10_000];
/** An aircraft that is this fast and this slow at one height has landed or taken off without changing it. */
const [CRUISING_MS, LANDING_MS] = [150, 70];
const OFF_GROUND_M = 50;
const FEWEST_TO_JUDGE = 5;
/** Rounding alone makes a smooth climb this uneven. */
const EVEN_M = 0.5;
/** Cruising levels are this far apart. */
const FLIGHT_LEVEL_M = 500 * M_PER_FT;
/** One height throughout may be the author's round figure. */
const MEANT = 0.4;
const ROUND_M = 10;
/** A slow record that travels for this share of its time on a frozen height may have left the ground unseen. */
const MUCH = 0.25;

/** The runs of equal heights that last some minutes. */
function levelRuns({ timeS, heightM, onGround }: Fixes, { strides }: Motion): Run[] {
  const runs: Run[] = [];
  let last = -1;
  for (const { from } of strides) {
    if (from <= last || onGround?.[from]) continue;
    let first = (last = from);
    while (heightM[first - 1] === heightM[from]) first--;
    while (heightM[last + 1] === heightM[from]) last++;
    if (last - first >= 2 && timeS[last] - timeS[first] >= SHORTEST_S) runs.push([first, last]);
  }
  return runs;
}

/**
 * Whether the heights outside a run waver, as a satellite receiver's do: level ones change at nearly every fix, or,
 * where none is level, no climb is as even as a formula's.
 */
function wandersOutside([first, last]: Run, { heightM }: Fixes, { strides }: Motion): boolean {
  const outside = strides.filter((s) => (s.to < first || s.from > last) && Number.isFinite(climbOver(s, heightM)));
  const level = outside.filter((s) => Math.abs(climbOver(s, heightM)) < LEVEL_MS / 4);
  const seldom = (of: Stride[], test: (stride: Stride) => boolean): boolean =>
    of.length >= FEWEST_TO_JUDGE && of.filter(test).length < of.length / 10;
  if (level.length >= FEWEST_TO_JUDGE) return seldom(level, (s) => climbOver(s, heightM) === 0);
  const bendM = (i: number): number => heightM[i + 1] - 2 * heightM[i] + heightM[i - 1];
  return seldom(outside, ({ from }) => Math.abs(bendM(from + 1) - bendM(from)) < EVEN_M);
}

const isMultiple = (heightM: number, ofM: number, withinM: number): boolean =>
  Math.abs(heightM - ofM * Math.round(heightM / ofM)) < withinM;

/** Whether a height that never repeated stops at an odd figure, and keeps it to the end, where no leap can show. */
function stopsForGood([first, last]: Run, { heightM }: Fixes, motion: Motion): boolean {
  if (last < heightM.length - 1 || last - first < FEWEST_TO_JUDGE) return false;
  if (isMultiple(heightM[first], FLIGHT_LEVEL_M, 1) || isMultiple(heightM[first], ROUND_M, 0.01)) return false;
  const before = motion.strides.filter(({ to }) => to <= first);
  return before.length > 0 && before.filter((s) => climbOver(s, heightM) === 0).length < before.length / 10;
}

function frozenAloft(run: Run, strides: Stride[], fixes: Fixes, motion: Motion): boolean {
  const heightM = fixes.heightM[run[0]];
  if (inSpace(fixes)) return run[1] - run[0] < 0.9 * fixes.heightM.length && lengthOf(strides) > GRID_WAY_M;
  if (heightM > HIGHEST_TOWN_M && topSpeedOf(strides) < CRUISING_MS && isBalloon(fixes.heightM, motion)) {
    const trends = [run[0] - 1, run[1] + 1].map((i) => motion.stridesOver([i - 1, i - 1])[0]);
    if (run[0] > 1 && Math.abs(climbOver(trends[0], fixes.heightM)) > LEVEL_MS / 2) return true;
  }
  const known = strides.filter(({ gap, durationS }) => !gap && durationS >= 30);
  const topMS = topSpeedOf(known);
  // A record may end on the approach, before it is as slow as a landing. A jump in position is no speed to slow from.
  const cruiseMS = topSpeedOf(known.filter((s) => s.speedMS < FASTEST_AIRLINER_MS));
  const slowsAtEnd = run[1] === fixes.heightM.length - 1 && known.slice(-1).some((s) => s.speedMS < cruiseMS / 2);
  return topMS > CRUISING_MS && heightM > HIGHEST_TOWN_M && (slowsAtEnd || known.some((s) => s.speedMS < LANDING_MS));
}

/** Whether a run is too still for the record around it. An autopilot holds a flight level, and the sea keeps to 0. */
function tooStill(run: Run, strides: Stride[], fixes: Fixes, motion: Motion): boolean {
  const heightM = fixes.heightM[run[0]];
  const held = heightM === 0 || (topSpeedOf(strides) > FLYING_MS && isMultiple(heightM, FLIGHT_LEVEL_M, 1));
  return !held && run[1] - run[0] >= FEWEST_TO_JUDGE && wandersOutside(run, fixes, motion);
}

/** Slow flight can be level too, high above the ground. */
const mayBeFlown = (strides: Stride[]): boolean => strides.every(({ speedMS }) => speedMS > 2 * AT_REST_MS);

/** Whether the ground along a level run of road or path is mostly far from its height. */
async function offTheGround(run: Run, strides: Stride[], fixes: Fixes, { terrain }: Motion): Promise<boolean> {
  if (lengthOf(strides) < GRID_WAY_M || durationOf(strides.filter((s) => s.speedMS > FLYING_MS)) > SHORTEST_S)
    return false;
  const mayFly = mayBeFlown(strides);
  let [offS, allS] = [0, 0];
  for (const k of sampleOf(
    [...strides.keys()].filter((index) => strides[index].speedMS > 1),
    200,
  )) {
    const { from, durationS } = strides[k];
    const beyondM = beyondTerrainM(fixes.heightM[run[0]], await terrainAt(placeOf(fixes, from), terrain), 0.5);
    if (beyondM < -OFF_GROUND_M || (beyondM > OFF_GROUND_M && !mayFly)) offS += durationS;
    allS += durationS;
  }
  return offS > allS / 3;
}

/** Whether a slow record with one height throughout spends its time where the ground is likely far from that height. */
async function ignoresTheGround(fixes: Fixes, { strides, flights, terrain }: Motion): Promise<boolean> {
  if (flights.length > 0) return false;
  const mayFly = mayBeFlown(strides) || topSpeedOf(strides) > FLYING_MS;
  let excessMS = 0;
  for (const k of sampleOf([...strides.keys()], 200)) {
    const ground = await terrainAt(placeOf(fixes, strides[k].from), terrain);
    const belowM = ground.heightM - fixes.heightM[0];
    const offM = mayFly ? Math.max(0, belowM) : Math.abs(belowM);
    excessMS += (offM - Math.max(OFF_GROUND_M, ground.sigmaM / 2)) * strides[k].durationS;
  }
  return excessMS > 0;
}

/** `byPressure` says that the heights come in steps, and are held exactly by an autopilot. */
export async function findFrozen(fixes: Fixes, motion: Motion, byPressure: boolean): Promise<Suspect[]> {
  const { timeS, heightM } = fixes;
  const [frozen, constant]: Run[][] = [[], []];
  const levels = levelRuns(fixes, motion);
  const leaps = (i: number): boolean =>
    isLeap(fixes, motion.points, i, OFF_THE_LEVEL) && !fixes.onGround?.[i] && !fixes.onGround?.[i + 1];
  const stranded = ([first, last]: Run): boolean =>
    leaps(first - 1) && leaps(last) && (heightM[first - 1] - heightM[first]) * (heightM[last + 1] - heightM[last]) > 0;
  for (const [k, run] of levels.entries()) {
    const [first, last] = run;
    const whole = first === 0 && last === heightM.length - 1;
    // A leap that a frozen neighbour accounts for says nothing against this run.
    const afterFrozen = frozen.at(-1)?.[1] === first - 1;
    const beforeStranded = levels[k + 1]?.[0] === last + 1 && stranded(levels[k + 1]);
    const [leapsIn, leapsOut] = [!afterFrozen && leaps(first - 1), !beforeStranded && leaps(last)];
    const strides = motion.stridesOver(run);
    const moved = lengthOf(strides.filter((s) => s.from >= first && s.to <= last)) > SHORTEST_WAY_M;
    if (leapsIn && leapsOut && stranded(run)) frozen.push(run);
    else if (
      !moved &&
      !(leapsOut && Math.abs(heightM[first] - heightM[first - 1]) > LEVEL_MS * (timeS[first] - timeS[first - 1]))
    )
      continue;
    else if (!byPressure && leapsOut) frozen.push([first + 1, last]);
    else if (
      !byPressure &&
      (frozenAloft(run, strides, fixes, motion) ||
        tooStill(run, strides, fixes, motion) ||
        stopsForGood(run, fixes, motion))
    )
      frozen.push([leapsIn ? first : first + 1, last]);
    else if (await offTheGround(run, strides, fixes, motion))
      (whole && heightM[0] !== 0 ? constant : frozen).push([first === 0 || leapsIn ? first : first + 1, last]);
    else if (whole && (await ignoresTheGround(fixes, motion))) constant.push(run);
  }
  const travelled = frozen.flatMap((run) => motion.stridesOver(run)).filter(({ speedMS }) => speedMS > 1);
  const evident =
    motion.flights.length === 0 &&
    durationOf(travelled) > MUCH * durationOf(motion.strides) &&
    lengthOf(travelled) > GRID_WAY_M;
  return [
    {
      code: 'heights-frozen',
      describe: (when) => `The height is frozen ${when}.`,
      runs: frozen,
      likelihood: CERTAIN,
      evident,
    },
    {
      code: 'heights-constant',
      describe: () => 'The height is the same throughout, though the ground along the way lies well above or below it.',
      runs: constant,
      likelihood: MEANT,
    },
  ];
}

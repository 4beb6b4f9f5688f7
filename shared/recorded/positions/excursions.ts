// Where fixes are far apart or the vehicle is fast, a false position can be within reach and make no jump. It still
// gives itself away: the track leaves a steady course with a jolt, at another speed, and comes back to it on schedule.

import { type Vector, add, norm, subtract } from '../../numbers/vector';
import { quantile } from '../../numbers/statistics';
import { LONGEST_KNOWN_STEP_S, stepsOver } from '../fixes/fixes';
import { kickMS, speedMS, type Points } from '../fixes/points';

/** Over steps up to this long, a false fix that matters makes a jump. */
const SHORTEST_STEP_S = 3;
const LONGEST_EXCURSION_S = 3600;
const MOST_SCATTERED = 5;
/** Slower than this, coming back on schedule is only coming back. */
const SLOWEST_MS = 30;
/** A fix that is nearer to its place than this, in space or in time, is left for retiming and smoothing. */
const [LEAST_OFFSET_M, LEAST_OFFSET_S] = [1000, 6];
/** A jolt is this many times the usual change of velocity, and the amount by which the schedule is missed. */
const STANDS_OUT = 6;
/** A real detour keeps its speed to this fraction. */
const SAME_SPEED = 0.12;
const AROUND = 15;

function velocity({ timeS, x, y, z }: Points, from: number, to: number): Vector {
  const spanS = timeS[to] - timeS[from];
  return { x: (x[to] - x[from]) / spanS, y: (y[to] - y[from]) / spanS, z: (z[to] - z[from]) / spanS };
}

const apartMS = (a: Vector, b: Vector): number => norm(subtract(a, b));

function isJolt(changeMS: number, stepS: number, paceMS: number): boolean {
  const leastM = Math.max(LEAST_OFFSET_M, paceMS * Math.max(LEAST_OFFSET_S, SAME_SPEED * stepS));
  return paceMS >= SLOWEST_MS && changeMS * stepS >= leastM;
}

/** The change of velocity at the quieter fixes around fix `i`: each false fix spoils three. */
function usualKickMS(points: Points, i: number): number {
  const kicksMS: number[] = [];
  for (let j = Math.max(1, i - AROUND); j <= Math.min(points.timeS.length - 2, i + AROUND); j++)
    kicksMS.push(kickMS(points, j - 1, j, j + 1));
  return quantile(kicksMS, 1 / 3);
}

/** The fix at which the track is back on the course that it kept from `before` to `from`, and left there; or −1. */
function returnOf(points: Points, before: number, from: number): number {
  const { timeS } = points;
  const stepS = timeS[from + 1] - timeS[from];
  const leftMS = kickMS(points, before, from, from + 1);
  const paceMS = speedMS(points, before, from);
  if (!isJolt(leftMS, stepS, paceMS)) return -1;
  const leastJoltMS = STANDS_OUT * usualKickMS(points, from);
  if (leftMS < leastJoltMS) return -1;

  const [course, leaving] = [velocity(points, before, from), velocity(points, from, from + 1)];
  const fits = (to: number, joinedMS: number): boolean => {
    const [across, joining, onward] = [from, to - 1, to].map((i) => velocity(points, i, Math.max(to, i + 1)));
    const joltMS = Math.min(leftMS, joinedMS, apartMS(leaving, across), apartMS(joining, across));
    // In a steady turn or acceleration, the velocity across is the mean of those before and after.
    const missMS = norm(add(add(course, onward), across, -2)) / 2;
    const leapM = Math.max(leftMS * stepS, joinedMS * (timeS[to] - timeS[to - 1]));
    const onSchedule =
      missMS < Math.min(joltMS / STANDS_OUT, paceMS / 5) && missMS * (timeS[to] - timeS[from]) < leapM / 2;
    if (!onSchedule || apartMS(course, onward) > Math.max(leftMS, joinedMS)) return false;
    // A real change of speed lasts, where a leap to or from a false position is over in one step.
    const leaps = (step: Vector, inner: number): boolean =>
      Math.abs(norm(step) - paceMS) > SAME_SPEED * paceMS && kickMS(points, inner - 1, inner, inner + 1) > joltMS / 2;
    return (leaps(leaving, from + 1) || leaps(joining, to - 1)) && joinedMS > STANDS_OUT * usualKickMS(points, to);
  };
  for (let to = from + 2, jolts = 0; to < timeS.length - 1 && timeS[to] - timeS[from] < LONGEST_EXCURSION_S; to++) {
    const joinedMS = kickMS(points, to - 1, to, to + 1);
    if (joinedMS < Math.max(leastJoltMS, SAME_SPEED * paceMS, leftMS / 4)) continue;
    // Past a few fixes an excursion must be smooth up to its leap back, or in noise any two jolts might be paired.
    if (jolts++ > 1 && to > from + MOST_SCATTERED + 1) break;
    if (fits(to, joinedMS)) return to;
  }
  return -1;
}

/** Whether the fix next to an end is off the course, which there can be told from one side only. */
function leapsBeside(points: Points, end: number, inward: 1 | -1): boolean {
  const [fix, next, beyond] = [1, 2, 3].map((k) => end + k * inward);
  const [stepS, paceMS] = [Math.abs(points.timeS[next] - points.timeS[fix]), speedMS(points, next, beyond)];
  const joltMS = kickMS(points, fix, next, beyond);
  if (stepS > LONGEST_KNOWN_STEP_S || !isJolt(joltMS, stepS, paceMS)) return false;
  return joltMS > STANDS_OUT * Math.max(kickMS(points, end, next, beyond), usualKickMS(points, next));
}

/** The fixes of every excursion from a steady course. */
export function findExcursions(points: Points): number[] {
  const { timeS } = points;
  const last = timeS.length - 1;
  const found = leapsBeside(points, 0, 1) ? [1] : [];
  let [before, from] = [0, 1 + found.length];
  for (const step of stepsOver(timeS, SHORTEST_STEP_S)) {
    if (step < from || step >= last - 2 || timeS[step + 1] - timeS[step] > LONGEST_KNOWN_STEP_S) continue;
    const to = returnOf(points, step === from ? before : step - 1, step);
    for (let i = step + 1; i < to; i++) found.push(i);
    [before, from] = [step, Math.max(step + 1, to)];
  }
  if (leapsBeside(points, last, -1)) found.push(last - 1);
  return found;
}

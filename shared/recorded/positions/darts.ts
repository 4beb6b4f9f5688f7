import { stepsOver } from '../fixes/fixes';
import { distanceM, speedMS, type Points } from '../fixes/points';

/** The ways to a dart and back are this many times faster than the way past it, and longer than this. */
const [FASTER, LEAST_OFFSET_M] = [4, 1000];
/** Over shorter steps on both sides, such a fix makes a jump. */
const SHORTEST_STEP_S = 10;
/** With this many wild fixes, a receiver is one that gives them. */
const OFTEN_WILD = 3;

function isDart(points: Points, i: number): boolean {
  const last = points.timeS.length - 1;
  if (i < 1 || i >= last) return false;
  if (Math.min(distanceM(points, i - 1, i), distanceM(points, i, i + 1)) < LEAST_OFFSET_M) return false;
  // One side is enough, since the other may hold a dart of its own.
  const besideMS = Math.min(...[i - 2, i + 1].filter((j) => j >= 0 && j < last).map((j) => speedMS(points, j, j + 1)));
  const paceMS = Math.max(besideMS, speedMS(points, i - 1, i + 1));
  return Math.min(speedMS(points, i - 1, i), speedMS(points, i, i + 1)) > FASTER * paceMS;
}

/**
 * Single fixes that the track darts out to and back from. A vehicle could do so, but where other fixes have proved wild,
 * these are more of them, which a long step has brought within reach.
 */
export function findDarts(points: Points, wildCount: number): number[] {
  if (wildCount < OFTEN_WILD) return [];
  const ends = new Set(stepsOver(points.timeS, SHORTEST_STEP_S).flatMap((step) => [step, step + 1]));
  return [...ends].filter((i) => isDart(points, i));
}

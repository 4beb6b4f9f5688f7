import { speedMS, distanceM, type Points } from '../fixes/points';
import type { Fixes } from '../fixes/fixes';

/** Slower than this, or over a shorter catch-up, a repeated position may be rounding or a real halt. */
const SLOWEST_MS = 15;
const SHORTEST_CATCH_UP_M = 20;
/** Over this much of a catch-up, a slower vehicle has not halted either. */
const LONG_CATCH_UP_M = 1000;
/** A step after a halt may be a real departure if it is longer than this, and than those of the halt. */
const LONGEST_CATCH_UP_S = 120;

/** The runs of fixes that have the position of the one before. */
function repeatsOf(latDeg: Float64Array, lonDeg: Float64Array): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (let i = 1; i < latDeg.length; i++) {
    if (latDeg[i] !== latDeg[i - 1] || lonDeg[i] !== lonDeg[i - 1]) continue;
    const run = runs.at(-1);
    if (run?.[1] === i - 1) run[1] = i;
    else runs.push([i, i]);
  }
  return runs;
}

/**
 * The fixes that repeat the last known position while the vehicle moves on. They give themselves away by the step that
 * catches up: with them it is too fast, and without them the pace is that of the steps before or after.
 */
export function findStale({ timeS, latDeg, lonDeg }: Fixes, points: Points): number[] {
  const count = timeS.length;
  const repeats = repeatsOf(latDeg, lonDeg);
  const stale: number[] = [];
  repeats.forEach(([first, last], k) => {
    const [fresh, next] = [first - 1, last + 1];
    if (next >= count) return;
    if (timeS[next] - timeS[last] > Math.max(LONGEST_CATCH_UP_S, 1.5 * (timeS[last] - timeS[last - 1]))) return;
    const acrossMS = speedMS(points, fresh, next);
    if (distanceM(points, fresh, next) < (acrossMS < SLOWEST_MS ? LONG_CATCH_UP_M : SHORTEST_CATCH_UP_M)) return;
    const before = repeats[k - 1]?.[1] === fresh - 1 ? repeats[k - 1][0] - 1 : fresh - 1;
    const after = repeats[k + 1]?.[0] === next + 1 ? repeats[k + 1][1] + 1 : next + 1;
    const beforeMS = before < 0 ? 0 : speedMS(points, before, fresh);
    const afterMS = after >= count ? 0 : speedMS(points, next, after);
    const paceMS = Math.max(beforeMS, afterMS);
    const misfit = (speed: number): number => Math.abs(Math.log(speed / paceMS));
    // The wilder the catch-up, the more the pace may have changed meanwhile.
    const catchUp = misfit(speedMS(points, last, next));
    if (misfit(acrossMS) < Math.min(catchUp, Math.max(Math.LN2, catchUp / 2))) {
      for (let i = first; i <= last; i++) stale.push(i);
    }
  });
  return stale;
}

import { speedMS, distanceM, type Points } from '../fixes/points';
import type { Fixes } from '../fixes/fixes';

/** Slower than this, or over a shorter catch-up, a repeated position may be rounding or a real halt. */
const SLOWEST_MS = 15;
const SHORTEST_CATCH_UP_M = 20;
/** A longer step after a halt may be a real departure. */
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
    if (next >= count || timeS[next] - timeS[last] > LONGEST_CATCH_UP_S) return;
    const acrossMS = speedMS(points, fresh, next);
    if (acrossMS < SLOWEST_MS || distanceM(points, fresh, next) < SHORTEST_CATCH_UP_M) return;
    const before = repeats[k - 1]?.[1] === fresh - 1 ? repeats[k - 1][0] - 1 : fresh - 1;
    const after = repeats[k + 1]?.[0] === next + 1 ? repeats[k + 1][1] + 1 : next + 1;
    const beforeMS = before < 0 ? 0 : speedMS(points, before, fresh);
    const afterMS = after >= count ? 0 : speedMS(points, next, after);
    const paceMS = Math.max(beforeMS, afterMS);
    const misfit = (speed: number): number => Math.abs(Math.log(speed / paceMS));
    if (misfit(acrossMS) < Math.min(Math.LN2, misfit(speedMS(points, last, next)))) {
      for (let i = first; i <= last; i++) stale.push(i);
    }
  });
  return stale;
}

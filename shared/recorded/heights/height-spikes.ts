import { nextStepOutside } from '../../numbers/columns';
import { indicesOf, pickValues, sampleOf, type Fixes } from '../fixes/fixes';
import { findJumps, HEIGHT_LEEWAY, paceAround, reachM, SPACE_LEEWAY, type Leeway } from '../fixes/jumps';
import { distanceM, heightPoints, inSpace, type Points } from '../fixes/points';

const FEWEST_TO_JUDGE = 5;
/** A height that jumps away and stays there for longer than this is believed. */
const LONGEST_SPIKE_S = 600;
/** The first or last height has neighbours on one side only, and is believed unless it implies this rate. */
const WILD_END_MS = 300;
const MOST_JUMPS_IN_SPIKE = 50;

/** Whether the heights between two fixes keep clear of both. If not, the two jumps belong to different events. */
function staysAway(heightM: Float64Array, from: number, to: number, { scatterM }: Leeway): boolean {
  const between = sampleOf(heightM.subarray(from + 1, to), 20);
  const near = between.filter((h) => Math.min(Math.abs(h - heightM[from]), Math.abs(h - heightM[to])) < scatterM / 2);
  return to - from < 20 || near.length <= between.length / 4;
}

function spikesAmong(points: Points, leeway: Leeway): number[] {
  const { timeS, x: heightM } = points;
  const jumps = findJumps(points, leeway);
  const spikes: number[] = [];
  for (let k = 0; k < jumps.length; k++) {
    const from = jumps[k];
    const awayM = distanceM(points, from, from + 1);
    const candidates = jumps.slice(k + 1, k + 1 + MOST_JUMPS_IN_SPIKE);
    const back = candidates.findIndex((last) => {
      if (timeS[last] - timeS[from + 1] > LONGEST_SPIKE_S) return false;
      const [paceMS, spanS] = [paceAround(points, from, last + 1, leeway), timeS[last + 1] - timeS[from]];
      const acrossM = distanceM(points, from, last + 1);
      return (
        acrossM < Math.min(reachM(paceMS, spanS, leeway), awayM / 2 + paceMS * spanS) &&
        staysAway(heightM, from, last + 1, leeway)
      );
    });
    if (back >= 0) {
      for (let i = from + 1; i <= candidates[back]; i++) spikes.push(i);
      k += back + 1;
    } else if (awayM > WILD_END_MS * (timeS[from + 1] - timeS[from])) {
      const end = from === 0 ? 0 : from + 1;
      if ((end === 0 || end === timeS.length - 1) && heightM[end] !== 0) spikes.push(end);
    }
  }
  return spikes;
}

const anyStepOver = (heightM: Float64Array, limitM: number): boolean => nextStepOutside(heightM, -limitM, limitM) >= 0;

/** The fixes whose height jumps away from its neighbours' and soon comes back. Unknown heights are passed over. */
export function findHeightSpikes(fixes: Fixes, anyUnknown: boolean): number[] {
  const { timeS, heightM } = fixes;
  const leeway = inSpace(fixes) ? SPACE_LEEWAY : HEIGHT_LEEWAY;
  const judge = (points: Points): number[] =>
    points.timeS.length < FEWEST_TO_JUDGE ? [] : spikesAmong(points, leeway);
  if (!anyUnknown) return anyStepOver(heightM, leeway.scatterM) ? judge(heightPoints(timeS, heightM)) : [];
  const unknown = new Uint8Array(heightM.length);
  for (let i = 0; i < unknown.length; i++) if (Number.isNaN(heightM[i])) unknown[i] = 1;
  const known = indicesOf(unknown, 0);
  return judge(heightPoints(pickValues(timeS, known), pickValues(heightM, known))).map((k) => known[k]);
}

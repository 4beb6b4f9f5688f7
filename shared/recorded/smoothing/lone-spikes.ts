import { median } from '../../numbers/statistics';
import { HARMLESS_M2S2, LONGEST_STEP_S, type Block } from './jitter';
import { kickMS, type Points } from '../fixes/points';

/** A spike's kick is this many times that of the fixes around it, and of what is left without it. */
const STANDS_OUT = 6;
const LEAST_OFFSET_M = 150;
const AROUND = [-6, -5, -4, -3, -2, 2, 3, 4, 5, 6];

function isSpike(points: Points, i: number): boolean {
  const { timeS } = points;
  const inS = timeS[i] - timeS[i - 1];
  const outS = timeS[i + 1] - timeS[i];
  const ownMS = kickMS(points, i - 1, i, i + 1);
  if (ownMS * inS * outS < LEAST_OFFSET_M * (inS + outS) || Math.max(inS, outS) > LONGEST_STEP_S) return false;
  // One side is enough, since the other may hold a spike of its own.
  const leftMS = Math.min(kickMS(points, i - 2, i - 1, i + 1), kickMS(points, i - 1, i + 1, i + 2));
  if (ownMS < 2 * STANDS_OUT * leftMS) return false;
  const others = AROUND.map((k) => i + k).filter((j) => j > 0 && j < timeS.length - 1);
  return others.length > 4 && ownMS > STANDS_OUT * median(others.map((j) => kickMS(points, j - 1, j, j + 1)));
}

/**
 * Single fixes that stand off a line which is smooth without them. They are within the vehicle's reach, so they made
 * no jump, and smoothing would only spread them out.
 */
export function findLoneSpikes(points: Points, blocks: Block[]): number[] {
  const { timeS } = points;
  const spikes: number[] = [];
  for (const { first, last, inflation } of blocks) {
    // A block needs no search if its noise is harmless, or less than the least spike would add.
    const spanS = timeS[last] - timeS[first];
    if (inflation < Math.max(HARMLESS_M2S2 * spanS, (LEAST_OFFSET_M ** 2 * (last - first)) / spanS)) continue;
    for (let i = Math.max(2, first); i < Math.min(last, timeS.length - 2); i++)
      if (isSpike(points, i)) spikes.push(i++);
  }
  return spikes;
}

/** Puts the fixes on the straight line between their neighbours, in place. */
export function straighten(timeS: Float64Array, axes: Float64Array[], indices: number[]): void {
  for (const i of indices) {
    const fraction = (timeS[i] - timeS[i - 1]) / (timeS[i + 1] - timeS[i - 1]);
    for (const axis of axes) axis[i] = axis[i - 1] + fraction * (axis[i + 1] - axis[i - 1]);
  }
}

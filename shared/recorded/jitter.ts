// Noise in a fix's time or place speeds up one step and slows the next, and the squares of those speeds add up to too
// much. It can be told from real motion: a real turn or acceleration changes the velocity the same way at both ends of
// a step, while noise changes it one way and back. Noise of variance σ² adds 2σ²/Δt to ∫v² dt over a step, and makes
// the product of the two changes −σ² (2/Δt + 1/Δt_before + 1/Δt_after) / Δt.

import type { Points } from './points';
import { smoothInPlace } from './spline';

/** A few minutes of fixes, from `first` to `last`, which the next block shares. */
export interface Block {
  first: number;
  last: number;
  /** What noise adds to ∫v² dt, m²/s. */
  inflation: number;
  /** What straight steps leave out of ∫v² dt where the velocity really changes, m²/s. */
  shortfall: number;
  /** The share of the steps that look like noise. */
  noisyShare: number;
  /** Whether the inflation is worth curing, and more than real manoeuvres between the fixes could explain. */
  noisy: boolean;
}

/** Steps longer than this can hide whole turns, and are not judged. */
const LONGEST_STEP_S = 100;
const BLOCK_STEPS = 32;
const BLOCK_S = 240;
/** An excess in v² under this, a rate of 6e-17, is left alone… */
const HARMLESS_M2S2 = 10;
/** …as is one that to-and-fro accelerations of this size would give. */
const MANOEUVRE_MS2 = 0.3;
/** The most fixes smoothed in one go, which bounds the memory. */
const LONGEST_RUN = 20_000;

/** The product of the changes in velocity at the two ends of the step that begins at `i`; 0 if it is not judged. */
function turnProduct({ timeS, x, y, z }: Points, i: number): number {
  if (i < 1 || i + 2 >= timeS.length) return 0;
  const beforeS = timeS[i] - timeS[i - 1];
  const afterS = timeS[i + 2] - timeS[i + 1];
  if (beforeS > LONGEST_STEP_S || afterS > LONGEST_STEP_S) return 0;
  const [a, b, c] = [1 / beforeS, 1 / (timeS[i + 1] - timeS[i]), 1 / afterS];
  return along(x, i, a, b, c) + along(y, i, a, b, c) + along(z, i, a, b, c);
}

function along(axis: Float64Array, i: number, perBeforeS: number, perOwnS: number, perAfterS: number): number {
  const own = (axis[i + 1] - axis[i]) * perOwnS;
  return (own - (axis[i] - axis[i - 1]) * perBeforeS) * ((axis[i + 2] - axis[i + 1]) * perAfterS - own);
}

/** What noise adds to ∫v² dt over the step that begins at `i`, from its negative `turnProduct`. */
function inflationOf(timeS: Float64Array, i: number, product: number): number {
  const perS = 2 / (timeS[i + 1] - timeS[i]) + 1 / (timeS[i] - timeS[i - 1]) + 1 / (timeS[i + 2] - timeS[i + 1]);
  return (-2 * product) / perS;
}

export function measureBlock(points: Points, first: number, last: number): Block {
  const { timeS } = points;
  let inflation = 0;
  let shortfall = 0;
  let noisySteps = 0;
  for (let i = first; i < last; i++) {
    const product = turnProduct(points, i);
    if (product >= 0) shortfall += (product * (timeS[i + 1] - timeS[i])) / 12;
    else {
      inflation += inflationOf(timeS, i, product);
      if (product < -1) noisySteps++;
    }
  }
  const spanS = timeS[last] - timeS[first];
  const noisy = inflation / spanS > HARMLESS_M2S2 + ((MANOEUVRE_MS2 * spanS) / (last - first)) ** 2;
  return { first, last, inflation, shortfall, noisyShare: noisySteps / (last - first), noisy };
}

/** Measures the noise wherever the fixes are dense, leaving out the steps in `skipped`, which rise. */
export function measureJitter(points: Points, skipped: readonly number[]): Block[] {
  const { timeS } = points;
  const blocks: Block[] = [];
  for (let i = 0, first = 0, next = 0; i < timeS.length; i++) {
    const skips = next < skipped.length && skipped[next] === i;
    if (skips) next++;
    const ends = skips || i === timeS.length - 1 || timeS[i + 1] - timeS[i] > LONGEST_STEP_S;
    if (!ends && (i - first < BLOCK_STEPS || timeS[i] - timeS[first] < BLOCK_S)) continue;
    if (i > first) blocks.push(measureBlock(points, first, i));
    first = ends ? i + 1 : i;
  }
  return blocks;
}

/** The variance of each fix's noise, from the eight steps around it, over `agility`. The two ends get none. */
function slackOf(points: Points, first: number, last: number, agility: number): Float64Array {
  const { timeS } = points;
  const slack = new Float64Array(last - first + 1);
  for (let i = first; i < last; i++) {
    const product = turnProduct(points, i);
    if (product >= 0) continue;
    const share = (inflationOf(timeS, i, product) * (timeS[i + 1] - timeS[i])) / (2 * 8 * agility);
    const end = Math.min(last - 1, i + 4) - first;
    for (let k = Math.max(1, i - 3 - first); k <= end; k++) slack[k] += share;
  }
  return slack;
}

/**
 * Smooths the noise out of the `axes` of the points, in place, over the given blocks, and returns the fixes that moved.
 * `agility` is how fast the variance of the real velocity grows, m²/s³.
 */
export function smoothBlocks(points: Points, axes: Float64Array[], blocks: Block[], agility: number): Uint32Array {
  const moved = new Uint32Array(blocks.reduce((sum, { first, last }) => sum + last - first, 0));
  let count = 0;
  for (let k = 0; k < blocks.length; k++) {
    const { first } = blocks[k];
    while (blocks[k + 1]?.first === blocks[k].last && blocks[k].last - first < LONGEST_RUN) k++;
    const { last } = blocks[k];
    const slack = slackOf(points, first, last, agility);
    const cut = (column: Float64Array): Float64Array => column.subarray(first, last + 1);
    smoothInPlace(cut(points.timeS), slack, axes.map(cut));
    for (let i = first; i < last; i++) if (slack[i - first] > 0) moved[count++] = i;
  }
  return moved.subarray(0, count);
}

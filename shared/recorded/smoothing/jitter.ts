// Noise in a fix's time or place speeds up one step and slows the next, and the squares of those speeds add up to too
// much. It can be told from real motion: a real turn or acceleration changes the velocity the same way at both ends of
// a step, while noise changes it one way and back. Noise of variance σ² adds 2σ²/Δt to ∫v² dt over a step, and makes
// the product of the two changes −σ² (2/Δt + 1/Δt_before + 1/Δt_after) / Δt.

import { stepAt } from '../../numbers/columns';
import { LONGEST_KNOWN_STEP_S, stepsOver } from '../fixes/fixes';
import type { Points } from '../fixes/points';
import { scratchColumn } from '../../numbers/scratch';
import { smoothInPlace } from '../../numbers/spline';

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

/** Steps longer than this can hide whole turns, and are measured only for the uncertainty. */
export const LONGEST_STEP_S = 150;
const BLOCK_STEPS = 32;
const BLOCK_S = 240;
/** An excess in v² under this, a rate of 6e-17, is left alone… */
export const HARMLESS_M2S2 = 10;
/** …as is one that to-and-fro accelerations of this size would give. */
const MANOEUVRE_MS2 = 0.3;
/** The most fixes smoothed in one go, which bounds the memory. */
const LONGEST_RUN = 8000;

const scratch = scratchColumn();

/** Measures the steps from `first` to `last`. `variances`, if given, gets the noise's variance at each of them. */
export function measureBlock({ timeS, x, y, z }: Points, first: number, last: number, variances?: Float64Array): Block {
  const sparse = timeS[first + 1] - timeS[first] > LONGEST_STEP_S;
  const longestS = sparse ? LONGEST_KNOWN_STEP_S : LONGEST_STEP_S;
  let inflation = 0;
  let shortfall = 0;
  let noisySteps = 0;
  // Step i − 1 is judged on reaching step i: v is its velocity, and u the change of velocity at its start.
  // NaN stands for a step that is missing or too long, and fails both tests below.
  let vx = NaN,
    vy = NaN,
    vz = NaN;
  let ux = NaN,
    uy = NaN,
    uz = NaN;
  let perBeforeS = NaN,
    perOwnS = NaN;
  const end = Math.min(last, timeS.length - 2);
  for (let i = Math.max(0, first - 1); i <= end; i++) {
    const stepS = timeS[i + 1] - timeS[i];
    const perS = stepS > longestS ? NaN : 1 / stepS;
    const nextX = (x[i + 1] - x[i]) * perS;
    const nextY = (y[i + 1] - y[i]) * perS;
    const nextZ = (z[i + 1] - z[i]) * perS;
    const product = ux * (nextX - vx) + uy * (nextY - vy) + uz * (nextZ - vz);
    if (product > 0) shortfall += product / (12 * perOwnS);
    else if (product < 0) {
      const added = (-2 * product) / (2 * perOwnS + perBeforeS + perS);
      inflation += added;
      if (product < -1) noisySteps++;
      if (variances) variances[i - 1 - first] = added / (2 * perOwnS);
    }
    ux = nextX - vx;
    uy = nextY - vy;
    uz = nextZ - vz;
    vx = nextX;
    vy = nextY;
    vz = nextZ;
    perBeforeS = perOwnS;
    perOwnS = perS;
  }
  const spanS = timeS[last] - timeS[first];
  const noisy = !sparse && inflation / spanS > HARMLESS_M2S2 + ((MANOEUVRE_MS2 * spanS) / (last - first)) ** 2;
  return { first, last, inflation, shortfall, noisyShare: noisySteps / (last - first), noisy };
}

/** Measures the noise between gaps, leaving out the steps in `skipped`. */
export function measureJitter(points: Points, skipped: readonly number[]): Block[] {
  const { timeS } = points;
  const blocks: Block[] = [];
  const skips = new Set([...skipped, timeS.length - 1]);
  let first = 0;
  for (const end of Uint32Array.from(new Set([...skips, ...stepsOver(timeS, LONGEST_STEP_S)])).sort()) {
    while (first < end) {
      const last = Math.min(end, Math.max(first + BLOCK_STEPS, stepAt(timeS, timeS[first] + BLOCK_S - 1e-3) + 1));
      blocks.push(measureBlock(points, first, last));
      first = last;
    }
    if (!skips.has(end) && timeS[end + 1] - timeS[end] <= LONGEST_KNOWN_STEP_S)
      blocks.push(measureBlock(points, end, end + 1));
    first = end + 1;
  }
  return blocks;
}

/** The variance of each fix's noise, from the eight steps around it, over `agility`. The two ends get none. */
function slackOf(points: Points, first: number, last: number, agility: number): Float64Array {
  const steps = last - first;
  // The steps' variances, with four zeros on each side. Each gives way to the slack once it is used.
  const v = scratch(steps + 8);
  measureBlock(points, first, last, v.subarray(4));
  const share = 1 / (8 * agility);
  for (let k = 1; k < steps; k++)
    v[k] = (v[k] + v[k + 1] + (v[k + 2] + v[k + 3]) + (v[k + 4] + v[k + 5] + (v[k + 6] + v[k + 7]))) * share;
  v[steps] = 0;
  return v.subarray(0, steps + 1);
}

/** Writes the fixes from `first` on that have slack into `moved` at `count`, and returns the new count. */
function listMoved(slack: Float64Array, first: number, moved: Uint32Array, count: number): number {
  for (let k = 0; k < slack.length; k++) if (slack[k] > 0) moved[count++] = first + k;
  return count;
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
    count = listMoved(slack, first, moved, count);
  }
  return moved.subarray(0, count);
}

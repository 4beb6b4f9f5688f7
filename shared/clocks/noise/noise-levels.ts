// What a log shows of its noise: the mean square of differences of neighbouring means, for means over 1, 2, 4…
// intervals. It is the modified Allan (or Hadamard) variance, made to work on uneven times.

import type { NoiseModel } from '../../project/clocks';
import { stepAt } from '../../numbers/columns';
import { NS_PER_S } from '../../units/quantities';
import { binAt, tapsOf, type Bin, type Readings } from './bins';
import { blockMeans } from './block-means';
import { NO_NOISE, wanderCovariance } from './noise-model';
import { differences, median, quantileInPlace } from '../../numbers/statistics';

export const FITTED = ['whitePhaseNs', 'whiteFrequencyAt1s', 'flickerFloor', 'randomWalkAt1d'] as const;

export interface Level {
  meanSquareNs2: number;
  /** The mean square that each of `FITTED` would give if it were 1. */
  responses: number[];
  /** Roughly, the degrees of freedom. */
  freedom: number;
}

interface Run extends Readings {
  /** The median time between readings. */
  usualS: number;
  meanOf(start: number, count: number): Bin;
}

/** More terms than this at one size of mean add nothing that matters. */
const MOST_TERMS = 2000;
/** Differences of neighbours share readings, and are worth about this much of an independent one. */
const INDEPENDENCE = 0.75;
/** A mean stops this share of an interval short, so that jitter does not bring in one more reading. */
const SHORTFALL = 0.3;
/** Neighbouring means start at most this many spans apart. */
const WIDEST_GAP = 2;

const UNIT_COVARIANCES = FITTED.slice(1).map((key) => wanderCovariance({ ...NO_NOISE, [key]: 1 } as NoiseModel));

/** The weights of a divided difference, with a sum of squares of 1. Three bins are blind to rate, four to drift. */
function differenceWeights(bins: readonly Bin[]): number[] {
  const raw = bins.map((a) => bins.reduce((weight, b) => (a === b ? weight : weight / (a.timeS - b.timeS)), 1));
  const norm = Math.hypot(...raw);
  return raw.map((weight) => weight / norm);
}

function sumOf(bins: readonly Bin[], weights: readonly number[]): number {
  let sum = 0;
  for (let at = 1; at < bins.length; at++) sum += weights[at] * (bins[at].offsetNs - bins[0].offsetNs);
  return sum;
}

/** How much two taps overstate the white frequency noise within a bin of evenly spaced readings, ns². */
function excessOfTaps({ spreadS, count }: Bin): number {
  const meanLagS = (spreadS * Math.sqrt(12 * (count * count - 1))) / (3 * count);
  return (NS_PER_S ** 2 / 2) * (meanLagS - spreadS);
}

function responsesOf(bins: readonly Bin[], weights: readonly number[]): number[] {
  const taps = bins.flatMap((bin, at) => tapsOf(bin).map((tap) => ({ ...tap, weight: tap.weight * weights[at] })));
  const [white, ...slower] = UNIT_COVARIANCES.map((covariance) => covariance(taps, taps));
  const excess = bins.reduce((sum, bin, at) => sum + weights[at] ** 2 * excessOfTaps(bin), 0);
  const scatter = bins.reduce((sum, bin, at) => sum + weights[at] ** 2 / bin.count, 0);
  return [scatter, Math.max(white / 2, white - excess), ...slower.map((value) => Math.max(0, value))];
}

/** The first reading over `spanS` after the one at `from`; the number of readings if there is none. */
function firstAfter({ timeS, usualS }: Run, from: number, spanS: number): number {
  const untilS = timeS[from] + spanS;
  // In an evenly spaced log there is no need to search.
  const likely = Math.min(timeS.length - 1, from + Math.floor(spanS / usualS) + 1);
  if (timeS[likely] > untilS && timeS[likely - 1] <= untilS) return likely;
  return untilS >= timeS[timeS.length - 1] ? timeS.length : stepAt(timeS, untilS) + 1;
}

/**
 * `width` means in a row from a reading on, each over `spanS`. There are none where the run ends, or has a gap that
 * belongs to longer means: a log of daily sessions shows its noise within a session and from day to day.
 */
function meansFrom(run: Run, start: number, spanS: number, width: number): Bin[] | undefined {
  const { timeS } = run;
  const bins: Bin[] = [];
  let from = start;
  for (let before = start; bins.length < width;) {
    if (from === timeS.length || timeS[from] - timeS[before] > WIDEST_GAP * spanS) return undefined;
    const end = firstAfter(run, from, spanS);
    bins.push(run.meanOf(from, end - from));
    before = from;
    from = end;
  }
  const cutShort = from === timeS.length && 2 * bins[width - 1].count < bins[0].count;
  return cutShort ? undefined : bins;
}

function lieAlike(bins: readonly Bin[], others: readonly Bin[]): boolean {
  if (bins.length !== others.length) return false;
  for (let at = 0; at < bins.length; at++) {
    if (bins[at].count !== others[at].count) return false;
    if (bins[at].timeS - bins[0].timeS !== others[at].timeS - others[0].timeS) return false;
  }
  return true;
}

/** One level from all the terms whose means span a time; undefined if there is no such term. */
function levelOf(runs: readonly Run[], spanS: number, width: number): Level | undefined {
  const leastStride = Math.ceil(runs.reduce((sum, run) => sum + run.timeS.length, 0) / MOST_TERMS);
  const sums = { squaresNs2: 0, responses: FITTED.map(() => 0), freedom: 0, terms: 0 };
  let last = { bins: [] as Bin[], weights: [0], responses: sums.responses };
  for (const run of runs) {
    const { timeS } = run;
    let lastS = -Infinity;
    for (let at = 0; at < timeS.length; at = Math.max(at + leastStride, firstAfter(run, at, spanS / 3))) {
      const bins = meansFrom(run, at, spanS, width);
      if (!bins) continue;
      // In an evenly spaced log every term responds alike.
      if (!lieAlike(bins, last.bins)) {
        const weights = differenceWeights(bins);
        last = { bins, weights, responses: responsesOf(bins, weights) };
      }
      for (let kind = 0; kind < FITTED.length; kind++) sums.responses[kind] += last.responses[kind];
      sums.squaresNs2 += sumOf(bins, last.weights) ** 2;
      sums.freedom += Math.min(1, (INDEPENDENCE * (timeS[at] - lastS)) / (bins[1].timeS - bins[0].timeS));
      sums.terms++;
      lastS = timeS[at];
    }
  }
  const { squaresNs2, responses, freedom, terms } = sums;
  if (terms === 0) return undefined;
  return { meanSquareNs2: squaresNs2 / terms, responses: responses.map((response) => response / terms), freedom };
}

/** The runs that are long enough to show a level, ready for `noiseLevels`. */
export function prepareRuns(runs: readonly Readings[]): Run[] {
  return runs
    .filter(({ timeS }) => timeS.length >= 3)
    .map((run) => ({ ...run, usualS: quantileInPlace(differences(run.timeS), 0.5), meanOf: blockMeans(run) }));
}

/** The levels of runs that have no step in them, from differences of `width` means. */
export function noiseLevels(runs: readonly Run[], width: 3 | 4): Level[] {
  const usable = runs.filter(({ timeS }) => timeS.length >= width);
  if (usable.length === 0) return [];
  const usualS = median(usable.map((run) => run.usualS));
  const longestS = usable.reduce((most, { timeS }) => Math.max(most, timeS[timeS.length - 1] - timeS[0]), 0);
  const levels: Level[] = [];
  for (let intervals = 1; (intervals - SHORTFALL) * usualS * (width - 1) < longestS; intervals *= 2) {
    const level = levelOf(usable, (intervals - SHORTFALL) * usualS, width);
    if (level) levels.push(level);
  }
  return levels;
}

/** What the difference of two runs' mean rates shows of the noise: one term, but a longer one than either run holds. */
export function levelBetween(runs: readonly [Readings, Readings]): Level[] {
  if (runs.some(({ timeS }) => timeS.length < 2)) return [];
  const bins = runs.flatMap((run) => {
    const count = Math.ceil(run.timeS.length / 8);
    return [binAt(run, 0, count), binAt(run, run.timeS.length - count, count)];
  });
  const [first, second] = [0, 2].map((at) => 1 / (bins[at + 1].timeS - bins[at].timeS));
  const weights = [first, -first, -second, second].map((weight) => weight / Math.hypot(first, second));
  return [{ meanSquareNs2: sumOf(bins, weights) ** 2, responses: responsesOf(bins, weights), freedom: 1 }];
}

// What a log shows of its noise: the mean square of differences of neighbouring means, for means of 1, 2, 4…
// readings. It is the modified Allan (or Hadamard) variance, made to work on uneven times.

import type { NoiseModel } from '../project/clocks';
import { binAt, tapsOf, type Bin, type Readings } from './bins';
import { NO_NOISE, NS_PER_S, wanderCovariance } from './noise';

export const FITTED = ['whitePhaseNs', 'whiteFrequencyAt1s', 'flickerFloor', 'randomWalkAt1d'] as const;

export interface Level {
  meanSquareNs2: number;
  /** The mean square that each of `FITTED` would give if it were 1. */
  responses: number[];
  /** Roughly, the degrees of freedom. */
  freedom: number;
}

/** More terms than this at one size of mean add nothing that matters. */
const MOST_TERMS = 2000;
/** Differences of neighbours share readings, and are worth about this much of an independent one. */
const INDEPENDENCE = 0.75;

const UNIT_COVARIANCES = FITTED.slice(1).map((key) => wanderCovariance({ ...NO_NOISE, [key]: 1 } as NoiseModel));

/** The weights of a divided difference, with a sum of squares of 1. Three bins are blind to rate, four to drift. */
function differenceWeights(bins: readonly Bin[]): number[] {
  const raw = bins.map((a) => bins.reduce((weight, b) => (a === b ? weight : weight / (a.timeS - b.timeS)), 1));
  const norm = Math.hypot(...raw);
  return raw.map((weight) => weight / norm);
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
  return [1 / bins[0].count, Math.max(white / 2, white - excess), ...slower.map((value) => Math.max(0, value))];
}

/** Terms of like shape have like variance, and go into one level. */
function shapeOf(bins: readonly Bin[]): string {
  const stepsS = bins.slice(1).map((bin, at) => bin.timeS - bins[at].timeS);
  return [bins[0].count, Math.min(...stepsS), Math.max(...stepsS)].map((size) => Math.round(Math.log2(size))).join();
}

/** The levels of runs that have no step in them, from differences of `width` means. */
export function noiseLevels(runs: readonly Readings[], width: 3 | 4): Level[] {
  const sums = new Map<string, Level & { terms: number }>();
  const total = runs.reduce((sum, run) => sum + run.timeS.length, 0);
  for (const run of runs) {
    for (let size = 1; size * width <= run.timeS.length; size *= 2) {
      const stride = Math.ceil(Math.max(size / 3, total / MOST_TERMS));
      let last: { layout: number[]; responses: number[] } = { layout: [], responses: [] };
      for (let start = 0; start + size * width <= run.timeS.length; start += stride) {
        const bins = Array.from({ length: width }, (_, at) => binAt(run, start + at * size, size));
        const weights = differenceWeights(bins);
        const key = shapeOf(bins);
        const sum = sums.get(key) ?? { meanSquareNs2: 0, responses: FITTED.map(() => 0), freedom: 0, terms: 0 };
        sums.set(key, sum);
        sum.meanSquareNs2 +=
          bins.reduce((all, bin, at) => all + weights[at] * (bin.offsetNs - bins[0].offsetNs), 0) ** 2;
        // In an evenly spaced log every term responds alike.
        const layout = bins.map((bin) => bin.timeS - bins[0].timeS);
        if (layout.some((value, at) => value !== last.layout[at]))
          last = { layout, responses: responsesOf(bins, weights) };
        last.responses.forEach((response, at) => (sum.responses[at] += response));
        sum.freedom += start === 0 ? 1 : Math.min(1, (INDEPENDENCE * stride) / size);
        sum.terms++;
      }
    }
  }
  return [...sums.values()].map(({ meanSquareNs2, responses, freedom, terms }) => ({
    meanSquareNs2: meanSquareNs2 / terms,
    responses: responses.map((response) => response / terms),
    freedom,
  }));
}

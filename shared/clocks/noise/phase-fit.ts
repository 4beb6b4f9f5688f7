// Generalized least squares for a clock's phase: an offset, a rate and any further effects, such as the step that a
// trip leaves, under the full covariance of the clock's noise.

import { SECONDS_PER_DAY } from '../../units/quantities';
import type { NoiseModel } from '../../project/clocks';
import { tapsOf, type Bin } from './bins';
import { dot, whitener } from '../../numbers/cholesky';
import { wanderCovariance, type Tap } from './noise-model';

/** The shape of something whose size is to be found, as a function of time. */
export type Effect = (timeS: number) => number;

export interface Uncertain {
  value: number;
  sigma: number;
}

interface PhaseFit {
  /** The size of each effect. */
  sizes: Uncertain[];
  /** The best estimate of a weighted sum of the clock's phases, effects included, free of reading noise. */
  phaseSum(taps: readonly Tap[]): Uncertain;
  /** The size that one more effect would have. */
  trial(effect: Effect): Uncertain;
}

/** A floor under each bin's variance, against rounding: a share of the largest one, and (1e-9 ns)². */
const ROUNDING = 1e-13;
const LEAST_VARIANCE_NS2 = 1e-18;

const apply = (taps: readonly Tap[], effect: Effect): number =>
  taps.reduce((sum, { timeS, weight }) => sum + weight * effect(timeS), 0);

/**
 * Makes a sum of phases blind to offset and rate, by taking away the straight line through the phases at two times.
 * That line is lost in the fitted offset and rate, so the choice of times changes nothing.
 */
function pinned(taps: readonly Tap[], fromS: number, toS: number): Tap[] {
  return [
    ...taps,
    { timeS: fromS, weight: -apply(taps, (timeS) => (toS - timeS) / (toS - fromS)) },
    { timeS: toS, weight: -apply(taps, (timeS) => (timeS - fromS) / (toS - fromS)) },
  ];
}

/** Fits bins at rising times. There must be enough of them, in the right places, to tell the effects apart. */
export function fitPhase(bins: readonly Bin[], noise: NoiseModel, effects: readonly Effect[] = []): PhaseFit {
  const [first, last] = [bins[0], bins[bins.length - 1]];
  const spanS = last.timeS - first.timeS;
  const covariance = wanderCovariance(noise);
  const pin = (taps: readonly Tap[]): Tap[] => pinned(taps, first.timeS - spanS / 8, last.timeS + spanS / 8);
  const means = bins.map(tapsOf);
  const points = means.map(pin);
  const floor = LEAST_VARIANCE_NS2 + ROUNDING * Math.max(...points.map((point) => covariance(point, point)));
  const whiten = whitener(
    bins.length,
    (i, j) => covariance(points[i], points[j]) + (i === j ? noise.whitePhaseNs ** 2 / bins[i].count + floor : 0),
  );
  const columnOf = (effect: Effect): Float64Array => whiten(means.map((taps) => apply(taps, effect)));

  const line: Effect[] = [() => 1, (timeS) => (timeS - first.timeS) / spanS];
  const shapes = [...line, ...effects];
  const columns = shapes.map(columnOf);
  const reduce = whitener(columns.length, (i, j) => dot(columns[i], columns[j]));
  const project = (vector: Float64Array): number[] => columns.map((column) => dot(column, vector));
  // The line through the ends is taken out first, so that a large offset or rate costs no digits.
  const baseline: Effect = (timeS) => first.offsetNs + line[1](timeS) * (last.offsetNs - first.offsetNs);
  const data = whiten(bins.map((bin) => bin.offsetNs - baseline(bin.timeS)));
  const fitted = reduce(project(data));
  const combination = (weights: number[]): Uncertain => {
    const reduced = reduce(weights);
    return { value: dot(reduced, fitted), sigma: Math.sqrt(dot(reduced, reduced)) };
  };

  return {
    sizes: effects.map((_, index) => combination(columns.map((__, at) => Number(at === line.length + index)))),
    phaseSum(taps) {
      const target = pin(taps);
      const shared = whiten(points.map((point) => covariance(point, target)));
      const rest = combination(project(shared).map((seen, at) => apply(taps, shapes[at]) - seen));
      return {
        value: apply(taps, baseline) + dot(shared, data) + rest.value,
        sigma: Math.sqrt(Math.max(0, covariance(target, target) - dot(shared, shared)) + rest.sigma ** 2),
      };
    },
    trial(effect) {
      const column = columnOf(effect);
      const explained = reduce(project(column));
      const information = dot(column, column) - dot(explained, explained);
      if (!(information > 1e-12 * dot(column, column))) return { value: 0, sigma: Infinity };
      return { value: (dot(column, data) - dot(explained, fitted)) / information, sigma: information ** -0.5 };
    },
  };
}

/** One from a time on. */
export const stepEffect =
  (atS: number): Effect =>
  (timeS) =>
    Number(timeS > atS);

/** Zero up to a time, and from there on a rate of 1 ns a day. */
export const rateEffect =
  (atS: number): Effect =>
  (timeS) =>
    Math.max(0, timeS - atS) / SECONDS_PER_DAY;

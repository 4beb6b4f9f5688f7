// Generalized least squares for a clock's phase: an offset, a rate and any further effects, such as the step that a
// trip leaves, under the full covariance of the clock's noise.

import type { NoiseModel } from '../project/clocks';
import type { Bin } from './bins';
import { dot, whitener } from './cholesky';
import { driftNsPerS2, phaseKernel, type Tap } from './noise';

/** The shape of something whose size is to be found, as a function of time. */
export type Effect = (timeS: number) => number;

export interface Uncertain {
  value: number;
  sigma: number;
}

export interface PhaseFit {
  /** The size of each effect. */
  sizes: Uncertain[];
  /** The best estimate of a weighted sum of the clock's phases, free of reading noise and of the effects. */
  phaseSum(taps: readonly Tap[]): Uncertain;
  /** The size that one more effect would have. */
  trial(effect: Effect): Uncertain;
}

/** A floor under each bin's variance, against rounding: a share of the largest one, and (1e-9 ns)². */
const ROUNDING = 1e-13;
const LEAST_VARIANCE_NS2 = 1e-18;

/** A bin's mean as two phases, which have the mean and the spread of its times. */
function tapsOf({ timeS, spreadS }: Bin): Tap[] {
  if (spreadS === 0) return [{ timeS, weight: 1 }];
  return [-spreadS, spreadS].map((shiftS) => ({ timeS: timeS + shiftS, weight: 0.5 }));
}

const apply = (taps: readonly Tap[], effect: Effect): number =>
  taps.reduce((sum, { timeS, weight }) => sum + weight * effect(timeS), 0);

/**
 * An ordinary covariance for the phase less the straight line through its values at two times. That line is lost in
 * the fitted offset and rate, so the choice of times changes nothing.
 */
function pinnedCovariance(noise: NoiseModel, fromS: number, toS: number): (a: readonly Tap[]) => Pinned {
  const kernel = phaseKernel(noise);
  return (taps) => ({
    taps,
    onFrom: apply(taps, (t) => (toS - t) / (toS - fromS)),
    onTo: apply(taps, (t) => (t - fromS) / (toS - fromS)),
    withFrom: apply(taps, (t) => kernel(t - fromS)),
    withTo: apply(taps, (t) => kernel(t - toS)),
    driftNs: driftNsPerS2(noise) * apply(taps, (t) => ((t - fromS) * (t - toS)) / 2),
    with(other) {
      let sum = (this.onFrom * other.onTo + this.onTo * other.onFrom) * kernel(toS - fromS);
      for (const a of taps) for (const b of other.taps) sum += a.weight * b.weight * kernel(a.timeS - b.timeS);
      sum -= this.onFrom * other.withFrom + this.onTo * other.withTo;
      sum -= other.onFrom * this.withFrom + other.onTo * this.withTo;
      return sum + this.driftNs * other.driftNs;
    },
  });
}

interface Pinned {
  taps: readonly Tap[];
  onFrom: number;
  onTo: number;
  withFrom: number;
  withTo: number;
  driftNs: number;
  with(other: Pinned): number;
}

/** Fits bins at rising times. There must be enough of them, in the right places, to tell the effects apart. */
export function fitPhase(bins: readonly Bin[], noise: NoiseModel, effects: readonly Effect[] = []): PhaseFit {
  const [first, last] = [bins[0], bins[bins.length - 1]];
  const spanS = last.timeS - first.timeS;
  const pin = pinnedCovariance(noise, first.timeS - spanS / 8, last.timeS + spanS / 8);
  const points = bins.map((bin) => pin(tapsOf(bin)));
  const floor = LEAST_VARIANCE_NS2 + ROUNDING * Math.max(...points.map((point) => point.with(point)));
  const whiten = whitener(
    bins.length,
    (i, j) => points[i].with(points[j]) + (i === j ? noise.whitePhaseNs ** 2 / bins[i].count + floor : 0),
  );
  const columnOf = (effect: Effect): Float64Array => whiten(points.map(({ taps }) => apply(taps, effect)));

  const line: Effect[] = [() => 1, (timeS) => (timeS - first.timeS) / spanS];
  const columns = [...line, ...effects].map(columnOf);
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
      const shared = whiten(points.map((point) => point.with(target)));
      const rest = combination(
        project(shared).map((seen, at) => (at < line.length ? apply(taps, line[at]) : 0) - seen),
      );
      return {
        value: apply(taps, baseline) + dot(shared, data) + rest.value,
        sigma: Math.sqrt(Math.max(0, target.with(target) - dot(shared, shared)) + rest.sigma ** 2),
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

import { chiSquareQuantile } from '../../numbers/chi-square';
import type { NoiseModel } from '../../project/clocks';
import type { Estimator } from './deviations';
import { phaseKernel } from '../noise/noise-model';

/** The share of a normal distribution that lies below −1σ. */
const ONE_SIGMA_TAIL = 0.158655;
/** A mean of more readings than this is treated as a mean of this many means. */
const MOST_PARTS = 16;
const MOST_LAGS = 400;

/** The covariance of two of an estimator's terms that start `lag` steps apart, where τ is `parts` steps. */
function termCovariance(
  { weights, modified }: Estimator,
  noise: NoiseModel,
  parts: number,
  stepS: number,
): (lag: number) => number {
  const kernel = phaseKernel(noise);
  const ofPhases = (lag: number): number => kernel(lag * stepS) + (lag === 0 ? noise.whitePhaseNs ** 2 : 0);
  const ofDifferences = (lag: number): number =>
    weights.reduce(
      (all, a, i) => all + a * weights.reduce((sum, b, j) => sum + b * ofPhases(lag + (i - j) * parts), 0),
      0,
    );
  if (!modified) return ofDifferences;
  return (lag) => {
    let sum = 0;
    for (let shift = 1 - parts; shift < parts; shift++) sum += (parts - Math.abs(shift)) * ofDifferences(lag + shift);
    return sum;
  };
}

/**
 * The equivalent degrees of freedom of a mean of `terms` squares. For normal terms with the correlations ρ that the
 * noise model gives them, it is M / [1 + 2 Σ (1 − j/M) ρ(j)²].
 */
export function degreesOfFreedom(
  estimator: Estimator,
  noise: NoiseModel,
  { factor, intervalS, terms }: { factor: number; intervalS: number; terms: number },
): number {
  const { overlapping, modified, weights } = estimator;
  const parts = !overlapping ? 1 : Math.min(factor, modified ? MOST_PARTS : MOST_LAGS / weights.length / 2) | 0;
  const perStep = overlapping ? factor / parts : 1;
  const stepS = (factor * intervalS) / parts;
  const averaged = modified ? { ...noise, whitePhaseNs: noise.whitePhaseNs / Math.sqrt(perStep) } : noise;
  const covariance = termCovariance(estimator, averaged, parts, stepS);
  // Between the lags that are looked at, single readings share their wander but not their reading noise.
  const between = modified ? covariance : termCovariance(estimator, { ...noise, whitePhaseNs: 0 }, parts, stepS);
  const variance = covariance(0);
  const shared = (lag: number): number => (covariance(lag) ** 2 + (perStep - 1) * between(lag) ** 2) / variance ** 2;
  const steps = Math.max(1, terms / perStep);
  let sum = 1 + (shared(0) - 1) * Math.min(1, (terms - 1) / perStep);
  for (let lag = 1; lag < Math.min(steps, (weights.length + 2) * parts); lag++)
    sum += 2 * (1 - lag / steps) * shared(lag);
  return Math.max(1, Number.isFinite(sum) ? terms / sum : terms / (overlapping ? factor : 1));
}

/** The 68.3 % confidence interval of a deviation. */
export function confidenceInterval(value: number, freedom: number): [number, number] {
  const bound = (probability: number): number => value * Math.sqrt(freedom / chiSquareQuantile(probability, freedom));
  return [bound(1 - ONE_SIGMA_TAIL), bound(ONE_SIGMA_TAIL)];
}

// The power-law noise of a clock. Its phase has no ordinary covariance, since it wanders without bound. But any
// weighted sum of phases that is blind to offset and rate has the variance Σᵢ Σⱼ wᵢ wⱼ K(tᵢ − tⱼ), where K is the
// generalized autocovariance below. Every uncertainty of a clock in this project comes from that K.

import { NS_PER_S, SECONDS_PER_DAY } from '../../units/quantities';
import type { NoiseModel } from '../../project/clocks';

export const NO_NOISE: NoiseModel = {
  whitePhaseNs: 0,
  whiteFrequencyAt1s: 0,
  flickerFloor: 0,
  randomWalkAt1d: 0,
  driftPerDay: 0,
};

/** K(lag) of the three kinds of frequency noise, ns². Its constants make the Allan deviations those of the model. */
export function phaseKernel(noise: NoiseModel): (lagS: number) => number {
  const white = (noise.whiteFrequencyAt1s * NS_PER_S) ** 2 / 2;
  const flicker = (noise.flickerFloor * NS_PER_S) ** 2 / (4 * Math.LN2);
  const walk = (noise.randomWalkAt1d * NS_PER_S) ** 2 / (4 * SECONDS_PER_DAY);
  return (lagS) => {
    const t = Math.abs(lagS);
    return t * (t * (walk * t + (flicker > 0 && t > 0 ? flicker * Math.log(t) : 0)) - white);
  };
}

/** One term of a weighted sum of a clock's phases. */
export interface Tap {
  timeS: number;
  weight: number;
}

/** What a sum that is blind to offset and rate makes of t²/2. */
function curvatureS2(taps: readonly Tap[]): number {
  return taps.reduce((sum, { timeS, weight }) => sum + (weight * (timeS - taps[0].timeS) ** 2) / 2, 0);
}

/** The covariance of two sums of phases that are blind to offset and rate, without reading noise, ns². */
export function wanderCovariance(noise: NoiseModel): (first: readonly Tap[], second: readonly Tap[]) => number {
  const kernel = phaseKernel(noise);
  const driftNsPerS2 = (noise.driftPerDay * NS_PER_S) / SECONDS_PER_DAY;
  return (first, second) => {
    let sum = driftNsPerS2 > 0 ? driftNsPerS2 ** 2 * curvatureS2(first) * curvatureS2(second) : 0;
    for (const a of first) for (const b of second) sum += a.weight * b.weight * kernel(a.timeS - b.timeS);
    return sum;
  };
}

export function wanderVariance(noise: NoiseModel, taps: readonly Tap[]): number {
  return Math.max(0, wanderCovariance(noise)(taps, taps));
}

export function allanDeviation(noise: NoiseModel, tauS: number): number {
  const days = tauS / SECONDS_PER_DAY;
  return Math.hypot(
    (Math.sqrt(3) * noise.whitePhaseNs) / NS_PER_S / tauS,
    noise.whiteFrequencyAt1s / Math.sqrt(tauS),
    noise.flickerFloor,
    noise.randomWalkAt1d * Math.sqrt(days),
    (noise.driftPerDay * days) / Math.SQRT2,
  );
}

/** The noise of the mean of `count` like clocks, read against a master. The master's wander does not average down. */
export function noiseAgainst(clock: NoiseModel, master: NoiseModel = NO_NOISE, count = 1): NoiseModel {
  const sum = (key: keyof NoiseModel): number => Math.hypot(clock[key] / Math.sqrt(count), master[key]);
  return {
    // A reading is made once, by the counter of the portable clock.
    whitePhaseNs: clock.whitePhaseNs / Math.sqrt(count),
    whiteFrequencyAt1s: sum('whiteFrequencyAt1s'),
    flickerFloor: sum('flickerFloor'),
    randomWalkAt1d: sum('randomWalkAt1d'),
    driftPerDay: sum('driftPerDay'),
  };
}

// The readings on one side of a trip, made fit to say what the clock's phase and rate were next to it.

import { NS_PER_S, SECONDS_PER_DAY } from '../../units/quantities';
import type { NoiseModel } from '../../project/clocks';
import { evenBins, sliceReadings, taperedBins, type Readings } from '../noise/bins';
import { fitPhase, rateEffect, stepEffect, type Effect, type Uncertain } from '../noise/phase-fit';

export const SIDES = ['before', 'after'] as const;
export type SideName = (typeof SIDES)[number];

/** Beyond this many phase steps from the trip, readings add little but work. */
const MOST_RUNS = 6;
const SCAN_BINS = 40;
/** A change of rate needs this many bins on each side of it. */
const MARGIN_BINS = 3;

export const countOf = (runs: readonly Readings[]): number => runs.reduce((sum, run) => sum + run.timeS.length, 0);
export const startOf = (runs: readonly Readings[]): number => runs[0].timeS[0];
export const endOf = (runs: readonly Readings[]): number => runs.at(-1)?.timeS.at(-1) ?? NaN;

export function nearestRuns(runs: readonly Readings[], side: SideName): Readings[] {
  return side === 'before' ? runs.slice(-MOST_RUNS) : runs.slice(0, MOST_RUNS);
}

/** A free step between each two runs. */
export function stepEffects(runs: readonly Readings[]): Effect[] {
  return runs.slice(1).map((run, index) => stepEffect((endOf([runs[index]]) + run.timeS[0]) / 2));
}

/** The runs before a time, and those from it on. */
export function splitRuns(runs: readonly Readings[], atS: number): Record<SideName, Readings[]> {
  const cut = (run: Readings): number => run.timeS.findLastIndex((timeS) => timeS < atS) + 1;
  const filled = (run: Readings): boolean => run.timeS.length > 0;
  return {
    before: runs.map((run) => sliceReadings(run, 0, cut(run))).filter(filled),
    after: runs.map((run) => sliceReadings(run, cut(run))).filter(filled),
  };
}

export interface RateChange {
  timeS: number;
  nsPerDay: number;
  sigmas: number;
}

/** The likeliest moment at which the rate changed, however unlikely; undefined if the readings are too few. */
export function likeliestRateChange(runs: readonly Readings[], noise: NoiseModel): RateChange | undefined {
  const total = countOf(runs);
  const bins = runs.flatMap((run) => evenBins(run, Math.ceil((SCAN_BINS * run.timeS.length) / total)));
  if (bins.length < 2 * MARGIN_BINS + runs.length + 3) return undefined;
  const fit = fitPhase(bins, noise, stepEffects(runs));
  return bins
    .slice(MARGIN_BINS, -MARGIN_BINS)
    .map(({ timeS }) => {
      const { value, sigma } = fit.trial(rateEffect(timeS));
      return { timeS, nsPerDay: value, sigmas: Math.abs(value) / sigma };
    })
    .reduce((best, change) => (change.sigmas > best.sigmas ? change : best));
}

/** The clock's mean rate over its readings in ns a day, as an estimate of the rate that white noise hides. */
export function meanRate(runs: readonly Readings[], noise: NoiseModel): Uncertain | null {
  if (countOf(runs) === runs.length) return null;
  const fit = fitPhase(runs.flatMap(taperedBins), noise, stepEffects(runs));
  const stepsNs = fit.sizes.reduce((sum, step) => sum + step.value, 0);
  const [fromS, toS] = [startOf(runs), endOf(runs)];
  const perDay = SECONDS_PER_DAY / (toS - fromS);
  const { value, sigma } = fit.phaseSum([
    { timeS: fromS, weight: -perDay },
    { timeS: toS, weight: perDay },
  ]);
  const whiteNs = noise.whiteFrequencyAt1s * NS_PER_S * Math.sqrt(toS - fromS);
  const stepSigmas = fit.sizes.map((step) => step.sigma * perDay);
  return { value: value - stepsNs * perDay, sigma: Math.hypot(sigma, whiteNs * perDay, ...stepSigmas) };
}

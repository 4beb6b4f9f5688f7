import { NS_PER_S, SECONDS_PER_DAY } from '../../units/quantities';
import type { NoiseModel } from '../../project/clocks';
import { taperedBins, type Readings } from './bins';
import { CHOICES, fitChoice, modelOf, sumOver } from './fit-variances';
import { FITTED, levelBetween, noiseLevels, prepareRuns, type Level } from './noise-levels';
import { fitPhase } from './phase-fit';

/** With fewer degrees of freedom than this a log says too little about its noise. */
const LEAST_FREEDOM = 5;
const DRIFT_SIGMAS = 3;
/** Keeps a log without any noise from dividing by zero. */
const LEAST_NS2 = 1e-24;

interface Models {
  /** Every choice of kinds, weighted by its likelihood: an uncertainty does not jump when one only just wins. */
  noise: NoiseModel;
  /** Only the kinds that the log shows: the model to carry on to times longer than the log. */
  likeliest: NoiseModel;
}

function fitLevels(measured: readonly Level[]): Models | undefined {
  if (sumOver(measured, () => 1) < LEAST_FREEDOM) return undefined;
  const levels = measured.map((level) => ({ ...level, meanSquareNs2: level.meanSquareNs2 + LEAST_NS2 }));
  const fits = CHOICES.map((choice) => fitChoice(levels, choice));
  const best = fits.reduce((a, b) => (b.cost < a.cost ? b : a));
  const weights = fits.map(({ cost }) => Math.exp((best.cost - cost) / 2));
  // Few readings leave the variance itself in doubt, and its mean is then ν/(ν − 2) of its likeliest value.
  const freedom = Math.max(LEAST_FREEDOM, ...levels.map((level) => level.freedom));
  const scale = freedom / (freedom - 2) / weights.reduce((sum, weight) => sum + weight);
  const means = FITTED.map((_, at) => scale * fits.reduce((sum, fit, i) => sum + weights[i] * fit.variances[at], 0));
  return { noise: modelOf(levels, means), likeliest: modelOf(levels, best.variances) };
}

/** The size of the drift, from the bend of each run, if it stands out of the noise; else 0. */
function driftOf(runs: readonly Readings[], noise: NoiseModel): number {
  let [weights, sum] = [0, 0];
  for (const run of runs.filter(({ timeS }) => timeS.length >= 4)) {
    const { value, sigma } = fitPhase(taperedBins(run), noise).trial(
      (timeS) => (NS_PER_S * (timeS - run.timeS[0]) ** 2) / (2 * SECONDS_PER_DAY),
    );
    weights += sigma ** -2;
    sum += value * sigma ** -2;
  }
  return Math.abs(sum) > DRIFT_SIGMAS * Math.sqrt(weights) ? Math.abs(sum) / weights : 0;
}

/** A noise model fitted to a log. */
export interface NoiseFit {
  noise: NoiseModel;
  /** The model with the evidence of two runs that share their rate but for the noise. */
  joining(runs: readonly [Readings, Readings]): NoiseModel;
}

/** The noise that runs of readings show, each free of steps; undefined if they are too few. */
export function fitNoise(runs: readonly Readings[]): (NoiseFit & Models) | undefined {
  const prepared = prepareRuns(runs);
  const besideDrift = fitLevels(noiseLevels(prepared, 4));
  const driftPerDay = besideDrift ? driftOf(runs, besideDrift.noise) : 0;
  if (besideDrift && driftPerDay > 0) {
    const noise = { ...besideDrift.noise, driftPerDay };
    return { noise, likeliest: { ...besideDrift.likeliest, driftPerDay }, joining: () => noise };
  }
  const levels = noiseLevels(prepared, 3);
  const models = fitLevels(levels);
  return models && { ...models, joining: (pair) => (fitLevels([...levels, ...levelBetween(pair)]) ?? models).noise };
}

import { SECONDS_PER_DAY } from '../../units/quantities';
import type { NoiseModel } from '../../project/clocks';
import { taperedBins, type Readings } from './bins';
import { dot } from '../../numbers/cholesky';
import { NO_NOISE, NS_PER_S } from './noise-model';
import { FITTED, levelBetween, noiseLevels, type Level } from './noise-levels';
import { fitPhase } from './phase-fit';

const WHITE_FREQUENCY = FITTED.indexOf('whiteFrequencyAt1s');
/** With fewer degrees of freedom than this a log says too little about its noise. */
const LEAST_FREEDOM = 5;
/**
 * What each of `FITTED` adds to a model's −2 ln(likelihood). Flicker costs Akaike's 2. Reading noise costs less, as
 * every counter has some. Random walk costs more: it is seen only in the few longest means, and a chance excess there
 * grows fastest when it is carried on to a trip's length.
 */
const PRICES = [1, 0, 2, 4];
/** A kind that has less than this share of every level is reported as none. */
const LEAST_SHARE = 1e-3;
const DRIFT_SIGMAS = 3;
const ITERATIONS = 200;
const SETTLED = 1e-4;
/** Keeps a log without any noise from dividing by zero. */
const LEAST_NS2 = 1e-24;

/** Every choice of kinds of noise, as ones and zeros. Every clock has white frequency noise. */
const CHOICES = Array.from({ length: 2 ** FITTED.length }, (_, bits) =>
  FITTED.map((__, at) => (bits >> at) & 1),
).filter((choice) => choice[WHITE_FREQUENCY]);

const sumOver = (levels: readonly Level[], term: (level: Level) => number): number =>
  levels.reduce((sum, level) => sum + level.freedom * term(level), 0);

/** The likeliest variances of the chosen kinds, if each level is a χ² variable. The updates keep them positive. */
function fitChoice(levels: readonly Level[], choice: readonly number[]): { variances: number[]; cost: number } {
  const variances = choice.map(
    (chosen, at) => chosen * Math.min(...levels.map((level) => level.meanSquareNs2 / level.responses[at])),
  );
  const expected = (level: Level): number => dot(level.responses, variances);
  const [seen, due] = [new Float64Array(choice.length), new Float64Array(choice.length)];
  for (let round = 0, settled = false; round < ITERATIONS && !settled; round++) {
    seen.fill(0);
    due.fill(0);
    for (const level of levels) {
      const mean = expected(level);
      for (let at = 0; at < choice.length; at++) {
        const share = (level.freedom * level.responses[at]) / mean;
        due[at] += share;
        seen[at] += (share * level.meanSquareNs2) / mean;
      }
    }
    settled = true;
    for (let at = 0; at < choice.length; at++) {
      if (variances[at] === 0) continue;
      settled &&= Math.abs(seen[at] / due[at] - 1) < SETTLED;
      variances[at] *= seen[at] / due[at];
    }
  }
  const misfit = sumOver(levels, (level) => level.meanSquareNs2 / expected(level) + Math.log(expected(level)));
  return { variances, cost: misfit + dot(PRICES, choice) };
}

function modelOf(levels: readonly Level[], variances: readonly number[]): NoiseModel {
  // Where other noise hides the white frequency noise, it is taken to be as large as could go unseen.
  const information = sumOver(
    levels,
    ({ responses }) => (responses[WHITE_FREQUENCY] / dot(responses, variances)) ** 2 / 2,
  );
  const shows = (variance: number, at: number): boolean =>
    levels.some(({ responses }) => variance * responses[at] > LEAST_SHARE * dot(responses, variances));
  const floored = variances
    .map((variance, at) => (shows(variance, at) ? variance : 0))
    .with(WHITE_FREQUENCY, Math.max(variances[WHITE_FREQUENCY], information ** -0.5));
  return { ...NO_NOISE, ...Object.fromEntries(FITTED.map((key, at) => [key, Math.sqrt(floored[at])])) };
}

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
  const besideDrift = fitLevels(noiseLevels(runs, 4));
  const driftPerDay = besideDrift ? driftOf(runs, besideDrift.noise) : 0;
  if (besideDrift && driftPerDay > 0) {
    const noise = { ...besideDrift.noise, driftPerDay };
    return { noise, likeliest: { ...besideDrift.likeliest, driftPerDay }, joining: () => noise };
  }
  const levels = noiseLevels(runs, 3);
  const models = fitLevels(levels);
  return models && { ...models, joining: (pair) => (fitLevels([...levels, ...levelBetween(pair)]) ?? models).noise };
}

// The sizes of the kinds of noise that best explain a log's levels. A level may respond to further kinds after `FITTED`.

import { dot } from '../../numbers/cholesky';
import type { NoiseModel } from '../../project/clocks';
import { FITTED, type Level } from './noise-levels';
import { NO_NOISE } from './noise-model';

const WHITE_FREQUENCY = FITTED.indexOf('whiteFrequencyAt1s');
/**
 * What each of `FITTED` adds to a model's −2 ln(likelihood). Flicker costs Akaike's 2. Reading noise costs less, as
 * every counter has some. Random walk costs more: it is seen only in the few longest means, and a chance excess there
 * grows fastest when it is carried on to a trip's length.
 */
const PRICES = [1, 0, 2, 4];
/** A kind that has less than this share of every level is reported as none. */
const LEAST_SHARE = 1e-3;
const ITERATIONS = 200;
const SETTLED = 1e-4;

/** Every choice of kinds of noise, as ones and zeros. Every clock has white frequency noise. */
export const CHOICES = Array.from({ length: 2 ** FITTED.length }, (_, bits) =>
  FITTED.map((__, at) => (bits >> at) & 1),
).filter((choice) => choice[WHITE_FREQUENCY]);

export const sumOver = (levels: readonly Level[], term: (level: Level) => number): number =>
  levels.reduce((sum, level) => sum + level.freedom * term(level), 0);

/** The likeliest variances of the chosen kinds, if each level is a χ² variable. The updates keep them positive. */
export function fitChoice(levels: readonly Level[], choice: readonly number[]): { variances: number[]; cost: number } {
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

export function modelOf(levels: readonly Level[], variances: readonly number[]): NoiseModel {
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

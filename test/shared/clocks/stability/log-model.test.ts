import { expect, test } from 'vitest';
import { binAt } from '../../../../shared/clocks/noise/bins';
import { blockMeans } from '../../../../shared/clocks/noise/block-means';
import { deviationsAt } from '../../../../shared/clocks/stability/deviations';
import { logCurves } from '../../../../shared/clocks/stability/log-curves';
import { stabilityOf } from '../../../../shared/clocks/stability/stability';
import { stabilityCsv } from '../../../../shared/wording/stability-csv';
import { DAY, normalSource, simulateClock } from '../../../support/clocks';
import { expectNear } from '../../../support/numbers';

function logOf(count, stepS, phaseAt, kind = 'phase') {
  const timeS = Float64Array.from({ length: count }, (_, at) => at * stepS);
  return { name: 'log', kind, timeS, values: timeS.map(phaseAt), dated: false, notes: [] };
}

const worstRatio = ({ points }) =>
  Math.max(...points.map(({ oadev, modelAdev }) => Math.max(oadev / modelAdev, modelAdev / oadev)));
const codesOf = ({ notes }) => notes.map(({ code }) => code);

test.each([1, 2, 3])("a GPS receiver's daily term is found, fitted and warned of (seed %i)", (seed) => {
  const normal = normalSource(seed);
  const result = stabilityOf(logOf(2000, 960, (atS) => 10 * Math.sin((2 * Math.PI * atS) / DAY) + normal()));
  const [term] = result.boundedTerms;
  expect(codesOf(result)).toEqual(['periodic-phase']);
  expectNear(term.timeS, DAY, 0.01 * DAY);
  expectNear(term.rmsNs, 10 / Math.SQRT2, 0.5);
  expectNear(result.noise.whitePhaseNs, Math.hypot(1, 10 / Math.SQRT2), 0.5);
  expect(worstRatio(result)).toBeLessThan(1.6);
});

test.each([1, 2, 3])('phase that wanders within bounds is not taken for frequency noise (seed %i)', (seed) => {
  const [normal, kept] = [normalSource(seed), Math.exp(-1 / 30)];
  let wanderNs = 0;
  const result = stabilityOf(
    logOf(20_000, 1, () => (wanderNs = kept * wanderNs + 5 * Math.sqrt(1 - kept ** 2) * normal()) + 2 * normal()),
  );
  expect([codesOf(result), result.warnings]).toEqual([['bounded-phase-noise'], []]);
  expectNear(result.boundedTerms[0].rmsNs, 5, 0.6);
  expectNear(result.boundedTerms[0].timeS, 30, 9);
  expect(worstRatio(result)).toBeLessThan(1.5);
});

test('noise that no model fits is warned of', () => {
  const swing = (atS, periodS, sizeNs) => sizeNs * Math.sin((2 * Math.PI * atS) / periodS);
  const normal = normalSource(1);
  const result = stabilityOf(logOf(20_000, 1, (atS) => swing(atS, 23, 5) + swing(atS, 900, 300) + 0.05 * normal()));
  expect(codesOf(result)).toContain('noise-model-misses');
});

test('power-law noise keeps its model, and raises no note in 100 logs', () => {
  const kinds = [{}, { whitePhaseNs: 1 }, { flickerFloor: 1e-12 }, { randomWalkAt1d: 1e-11 }, { driftPerDay: 1e-11 }];
  const noted = Array.from({ length: 100 }, (_, seed) => {
    const count = [100, 1500][seed % 2];
    const phaseNs = simulateClock({ whiteFrequencyAt1s: 2e-11, ...kinds[seed % 5] }, count, 60, normalSource(seed));
    return codesOf(stabilityOf(logOf(count, 60, (_, at) => phaseNs[at])));
  });
  expect(noted.flat()).toEqual([]);
});

test('a step in a long gap is kept out of the model, which is said', () => {
  const normal = normalSource(1);
  const log = logOf(400, 3600, (_, at) => normal() + (at < 200 ? 0 : 100));
  for (let at = 200; at < 400; at++) log.timeS[at] += 3 * DAY;
  const result = stabilityOf(log);
  expectNear(result.noise.whitePhaseNs, 1, 0.15);
  expect(codesOf(result)).toContain('deviations-across-gap');
});

test('the one-pass deviations and the block means equal the plain ones', () => {
  const { timeS, values } = logOf(3000, 7, normalSource(5));
  for (const factor of [1, 7, 999]) {
    const [quick, plain] = [true, false].map((whole) => deviationsAt({ intervalS: 7, phaseNs: values }, factor, whole));
    for (const [key, { value, terms }] of Object.entries(plain)) {
      expectNear(quick[key].value / value, 1, 1e-9);
      expect(quick[key].terms).toBe(terms);
    }
  }
  const run = { timeS, offsetNs: values };
  for (const [key, value] of Object.entries(binAt(run, 37, 2500)))
    expectNear(blockMeans(run)(37, 2500)[key], value, 1e-8);
});

test('the curves keep an outlier, break at a gap, and take no step in it for a rate', () => {
  const log = logOf(10_000, 1, (atS) => 2 * atS + (atS === 1234 ? 50 : 0) + (atS >= 5000 ? 300 : 0));
  for (let at = 5000; at < 10_000; at++) [log.timeS[at], log.values[at]] = [at + 9000, log.values[at] + 18_000];
  const { phaseNs, frequency } = logCurves(log);
  expect(new Set(phaseNs.values)).toEqual(new Set([0, 50, null, 300]));
  expect(new Set(frequency.values)).toEqual(new Set([2e-9, null]));
});

test('a log of frequencies is drawn as they are', () => {
  const { frequency } = logCurves(logOf(4, 10, (_, at) => [1e-9, 3e-9, 2e-9, 0][at], 'frequency'));
  frequency.values.forEach((value, at) => expectNear(value, [1e-9, 3e-9, 2e-9][at], 1e-18));
});

test("the CSV has every digit, and a log's name stays text", () => {
  const result = stabilityOf({ ...logOf(50, 1, normalSource(1)), name: '=1+1' });
  const [headings, first] = stabilityCsv([result])
    .split('\n')
    .map((line) => line.split(','));
  expect(first[0]).toBe("'=1+1");
  expect(Number(first[headings.indexOf('mdev_high')])).toBe(result.points[0].intervals.mdev[1]);
});

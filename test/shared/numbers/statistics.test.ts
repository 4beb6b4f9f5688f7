import fc from 'fast-check';
import jStat from 'jstat';
import { expect, test } from 'vitest';
import { chiSquareQuantile } from '../../../shared/numbers/chi-square';
import { median, quantile } from '../../../shared/numbers/statistics';

test('a quantile is that of the sorted values, with ties or without', () => {
  const values = fc.oneof(fc.integer({ min: 0, max: 3 }), fc.integer());
  const property = fc.property(fc.array(values, { minLength: 1, size: 'large' }), fc.nat(100), (given, percent) => {
    const sorted = given.toSorted((a, b) => a - b);
    const at = (percent / 100) * (given.length - 1);
    const [below, above] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]];
    expect(quantile(given, percent / 100)).toBe(below + (at % 1) * (above - below));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('NaN sorts last, and no values have no median', () => {
  expect(median([NaN, NaN, ...Array.from({ length: 99 }, (_, at) => 98 - at)])).toBe(50);
  expect(median([])).toBeNaN();
});

test.each([1e-4, 0.158655, 0.841345])('the quick χ² quantile at %s agrees with the series to 5e-5', (probability) => {
  expect(Math.abs(chiSquareQuantile(probability, 1000) / jStat.chisquare.inv(probability, 1000) - 1)).toBeLessThan(
    5e-5,
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { POINT } from '../../../../src-main/formats/text/ascii';
import { scanDecimal } from '../../../../src-main/formats/text/decimal';
import { SEEDED } from '../../../support/numbers';

function scan(text) {
  const values = new Float64Array(1);
  const end = scanDecimal(Buffer.from(`${text}\n`), 0, POINT, values, 0);
  return [values[0], end];
}

test('any double, in any of its spellings, reads as JavaScript reads it', () => {
  const sizes = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.nat().map((n) => n / 7919),
    fc.nat().map((n) => -1 / (n + 3)),
  );
  fc.assert(
    fc.property(sizes, (value) => {
      for (const text of [String(value), value.toExponential(18), value.toFixed(6), value.toFixed(20)])
        expect(scan(text)).toEqual([Number(text), text.length]);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test("a counter's readings, down to the smallest, read as JavaScript reads them", () => {
  const [digits, power] = [fc.integer({ min: 0, max: 18 }), fc.integer({ min: -40, max: 12 })];
  fc.assert(
    fc.property(fc.integer(), digits, power, (n, decimals, exponent) => {
      const text = ((n / 7919e5) * 10 ** exponent).toExponential(decimals);
      for (const spelt of [text, text.replace(/e(.)/, 'E$10')])
        expect(scan(spelt)).toEqual([Number(text), spelt.length]);
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('it stops where the number does', () => {
  expect(['30.2E', '1e', '2.5e-', '2025-03', '-', '.', '1e999'].map(scan)).toEqual([
    [30.2, 4],
    [1, 1],
    [2.5, 3],
    [2025, 4],
    [NaN, 1],
    [NaN, 1],
    [NaN, 5],
  ]);
});

import { expect, test } from 'vitest';
import { compare } from '../../../shared/numbers/comparison';
import { formatDuration, formatNumber, formatQuantity, formatUncertain } from '../../../shared/units/format';
import { parseAltitude, parseDuration, parseHeight, parseNumber, parseSpeed } from '../../../shared/units/quantities';
import { expectNear } from '../../support/numbers';

test('quantities are read with their units', () => {
  expect(parseHeight('35000 ft')).toBe(10_668);
  expect(parseHeight('−430', 'm')).toBe(-430);
  expectNear(parseSpeed('480kt'), 246.9333, 1e-4);
  expect(parseSpeed('900 KM/H')).toBe(250);
  expect(parseDuration('2h30min')).toBe(9000);
  expect(parseDuration('0')).toBe(0);
  expect(parseAltitude('fl350')).toEqual({ altitudeM: 10_668, flightLevel: true });
});

test('a duration is read back as it is shown', () => {
  for (const seconds of [42, 725, 235_500, 648_000]) expect(parseDuration(formatDuration(seconds))).toBe(seconds);
});

test.each(['', '250', '250 furlongs', '1,234 m', '1.2.3m', '5 constructor', '1e999m'])('"%s" is no height', (text) => {
  expect(() => parseHeight(text)).toThrow(/Write it with its unit/);
});

test('a comma in a number is refused, not guessed at', () => {
  expect(() => parseNumber('1,234')).toThrow(/a point for decimals/);
});

test('a value has the digits that its uncertainty supports', () => {
  expect(formatUncertain(-36.84, 23.2)).toBe('−37 ± 23 ns');
  expect(formatUncertain(1.23456, 0.0996)).toBe('+1.23 ± 0.10 ns');
  expect(formatNumber(-0.004, 2)).toBe('0.00');
  expect(formatQuantity(10_668, 'height', 'aviation')).toBe('35\u202f000 ft');
});

test('a difference is counted in the two uncertainties together', () => {
  expect(compare({ gainNs: 20, uncertaintyNs: 3 }, { gainNs: 30, uncertaintyNs: 4 })).toEqual({
    gainNs: -10,
    uncertaintyNs: 5,
    sigmas: -2,
  });
});

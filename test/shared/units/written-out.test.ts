import { expect, test } from 'vitest';
import { formatQuantity } from '../../../shared/units/format';
import { parseDuration, parseHeight, parseSpeed } from '../../../shared/units/quantities';

test.each([
  ['2 days', 172_800],
  ['1 Day 6 hours', 108_000],
  ['1 day, 6 hrs and 30 minutes', 109_800],
  ['1.5 weeks', 907_200],
  ['90 sec', 90],
])('"%s" is a duration', (text, seconds) => expect(parseDuration(text)).toBe(seconds));

test.each(['1,5 days', '2 months', '2 days,', '2 fortnights', '2 days 3'])('"%s" is refused', (text) =>
  expect(() => parseDuration(text, 'h')).toThrow('is not a duration'),
);

test('heights and speeds may be written out too', () => {
  expect([parseHeight('1000 feet'), parseHeight('12 metres'), parseSpeed('36 kph')]).toEqual([304.8, 12, 10]);
});

test('speeds show in km/h and mph', () => {
  expect(['road', 'miles'].map((system) => formatQuantity(25, 'speed', system))).toEqual(['90 km/h', '56 mph']);
});

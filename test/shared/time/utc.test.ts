import { expect, test } from 'vitest';
import { formatUtc, parseUtc, toUnix } from '../../../shared/time/utc';

test('a span over a leap second has the extra second', () => {
  expect(parseUtc('2017-01-01T01:00:00Z') - parseUtc('2016-12-31T23:00:00Z')).toBe(7201);
  expect(parseUtc('2018-01-01T01:00:00Z') - parseUtc('2017-12-31T23:00:00Z')).toBe(7200);
});

test.each([
  '1971-10-04T19:30:00Z',
  '2016-12-31T23:59:59.5Z',
  '2016-12-31T23:59:60Z',
  '2016-12-31T23:59:60.25Z',
  '2017-01-01T00:00:00Z',
  '1965-03-01T00:00:00.125Z',
])('%s is written as it was read', (text) => expect(formatUtc(parseUtc(text))).toBe(text));

test('zones, dates alone and spaces are understood', () => {
  const noon = Date.UTC(2025, 2, 1, 12) / 1000;
  for (const text of [
    '2025-03-01 12:00',
    '2025-03-01T17:30:00+05:30',
    '2025-03-01T07:00-0500',
    '2025-03-01 12:00:00 UTC',
  ]) {
    expect(toUnix(parseUtc(text))).toBe(noon);
  }
  expect(toUnix(parseUtc('2025-03-01'))).toBe(noon - 43_200);
});

test('rounding carries into the next minute', () => {
  expect(formatUtc(parseUtc('2025-03-01T11:59:59.9999Z'))).toBe('2025-03-01T12:00:00Z');
});

test.each(['', 'noon', '2025-02-30', '2025-03-01T25:00', '2025-03-01T12:00:60Z', '03/04/2025'])(
  '"%s" is refused',
  (text) => {
    expect(() => parseUtc(text)).toThrow(/is not a time/);
  },
);

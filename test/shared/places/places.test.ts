import { expect, test } from 'vitest';
import { loadAirports, nearestAirport, searchAirports } from '../../../shared/places/airports';
import { resolvePlace } from '../../../shared/places/resolve';
import { resolveRoute } from '../../../shared/plan/route';

const airports = await loadAirports();

test('a place is coordinates or a code', async () => {
  expect(await resolvePlace('-35.4, 148.98, 690')).toMatchObject({ latDeg: -35.4, lonDeg: 148.98, heightM: 690 });
  expect(await resolvePlace('40,255,1000ft')).toMatchObject({ lonDeg: -105, heightM: 304.8 });
  expect(await resolvePlace('39.9° N, 105w, 1650')).toMatchObject({ latDeg: 39.9, lonDeg: -105, heightM: 1650 });
  expect(await resolvePlace('egll')).toEqual(await resolvePlace('LHR'));
});

test.each([
  ['148.98,-35.4,690', /latitude comes first/],
  ['38.9,-77', /LAT,LON,HEIGHT/],
  ['38,9,-77,1,80', /LAT,LON,HEIGHT/],
  ['105W,39.9N,1650', /"105W" is not a number/],
  ['Heathrow', /Did you mean LHR/],
])('%s is refused with the cure', (text, cure) => expect(resolvePlace(text)).rejects.toThrow(cure));

test('airports are found by code, name or city, without accents', () => {
  const first = (query) => searchAirports(airports, query)[0].code;
  expect(['thu', 'heathrow', 'istanbul ataturk', 'kai tak'].map(first)).toEqual(['THU', 'LHR', 'ISL', 'VHHX']);
});

test('the nearest airport must be within reach', () => {
  expect(nearestAirport(airports, { latDeg: 51.48, lonDeg: -0.47 }, 5000).code).toBe('LHR');
  expect(nearestAirport(airports, { latDeg: 45, lonDeg: -40 }, 100_000)).toBeUndefined();
});

test.each(['JFK-LHR-JFK', 'jfk lhr jfk', 'JFK - LHR - JFK', 'JFK→LHR→JFK', 'KJFK, EGLL, KJFK'])(
  '%s is a route',
  async (text) => {
    const stops = await resolveRoute(text, 7200);
    expect(stops.map(({ name, stayS }) => `${name} ${stayS}`)).toEqual(['JFK 0', 'LHR 7200', 'JFK 0']);
  },
);

test('in a route, a dash joins and a second one is a minus sign', async () => {
  const latitude = async (text) => (await resolveRoute(text, 0))[1].latDeg;
  expect(await Promise.all(['SYD-35,149,690', 'SYD--35,149,690', 'SYD -35,149,690'].map(latitude))).toEqual([
    35, -35, -35,
  ]);
});

import { expect, test } from 'vitest';
import { loadAirports, nearestAirport, searchAirports } from '../../../shared/places/airports';
import { resolvePlace } from '../../../shared/places/resolve';
import { readRoute } from '../../../shared/plan/route';

const resolveRoute = async (text, layoverS) => (await readRoute(text, layoverS)).waypoints;
const airports = await loadAirports();

test('a place is coordinates or a code', async () => {
  expect(await resolvePlace('-35.4, 148.98, 690')).toMatchObject({ latDeg: -35.4, lonDeg: 148.98, heightM: 690 });
  expect(await resolvePlace('40,255,1000ft')).toMatchObject({ lonDeg: -105, heightM: 304.8 });
  expect(await resolvePlace('39.9° N, 105w, 1650')).toMatchObject({ latDeg: 39.9, lonDeg: -105, heightM: 1650 });
  expect(await resolvePlace('egll')).toEqual(await resolvePlace('LHR'));
});

test.each([
  `46°47'10"N 121°44'06"W`,
  '46°47′10″N, 121°44′06″W',
  `46º 47’ 10'' N 121º 44’ 6'' W`,
  `N 46° 47.167' W 121° 44.1'`,
  '46 47 10 N 121 44 06 W',
  '46:47:10, -121:44:06',
  '121.735W,46.7861N',
  '(46.7861, −121.735)',
  ' 46.7861\t-121.735 ',
  '46.7861°N 121.735°W',
])('%s is a position, with or without a height', async (text) => {
  const where = { latDeg: expect.closeTo(46.7861, 4), lonDeg: expect.closeTo(-121.735, 4) };
  expect(await resolvePlace(text)).toMatchObject({ ...where, heightSource: 'grid' });
  if (text.includes(')')) return;
  expect(await resolvePlace(`${text}, 5400 ft`)).toMatchObject({ ...where, heightM: 1645.92, heightSource: 'typed' });
});

test.each([
  ['148.98,-35.4,690', /latitude comes first/],
  ['38.9', /LAT,LON,HEIGHT/],
  ['46,786 7,45', /LAT,LON,HEIGHT/],
  ['46,786, 7,45', /LAT,LON,HEIGHT/],
  [`46°61'N 7°E`, /under 60/],
  ['46N 47N', /one latitude and one longitude/],
  ['38,9,-77,1,80', /LAT,LON,HEIGHT/],
  ['Heathro', /Did you mean LHR/],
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

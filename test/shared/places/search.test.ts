import { expect, test } from 'vitest';
import { groundHeight } from '../../../shared/places/ground-height';
import { fullName } from '../../../shared/places/labels';
import { placesIn } from '../../../shared/places/nearby';
import { OWN_LIST } from '../../../shared/places/own-list';
import { findPlace, suggestPlaces } from '../../../shared/places/resolve';
import { highPlacesNear } from '../../../shared/plan/high-places';
import { readRoute } from '../../../shared/plan/route';
import { DEFAULT_CAMPAIGN } from '../../../shared/project/clock-choices';
import { expectNear } from '../../support/numbers';

await suggestPlaces('the lists are read once');
const warningsOf = ({ notes }) => notes.filter(({ level }) => level === 'warning');

test.each([
  ['Bern', 'Bern, Switzerland'],
  ['boulder', 'Boulder, Colorado, United States'],
  ['Zurich', 'Zürich, Switzerland'],
  ['Muenchen', 'Munich, Germany'],
  ['Lodz', 'Łódź, Poland'],
  ['東京', 'Tokyo, Japan'],
  ['Geneva', 'Genève, Switzerland'],
  ['Säntis', 'Saentis, Switzerland'],
  ['Zugspitze', 'Zugspitze, Germany'],
  ['Portland Maine', 'Portland, Maine, United States'],
  ['Paris, TX', 'Paris, Texas, United States'],
  ['Mount Rainier', 'Paradise, Mt Rainier'],
  ['Ben Nevis', 'Ben Nevis, United Kingdom'],
  ['Everest', 'Everest, Nepal'],
  ['Mount Everest', 'Everest, Nepal'],
  ['Heathrow', 'LHR ('],
  ['Denver airport', 'DEN ('],
  ['SPJC', 'LIM ('],
  ['PTB', 'PTB (Physikalisch'],
  ['NPL, GB', 'NPL (National Physical Laboratory'],
])('%s is %s, with no warning', async (text, name) => {
  const found = await findPlace(text);
  expect(fullName(found.named).slice(0, name.length)).toBe(name);
  expect(warningsOf(found)).toEqual([]);
});

test.each([
  ['NPL', 'NPL', /New Plymouth.*National Physical Laboratory.*"NPL, GB"/],
  ['Lima', 'LIMA', /For the town Lima, Peru/],
  ['Cambridge', 'Cambridge', /Massachusetts/],
  ['ULM', 'Ulm', /No listed airport has that code/],
  ['Nivolet', 'Colle del Nivolet', /No listed place has just that name/],
])('%s is taken as %s, with a warning', async (text, name, cause) => {
  const found = await findPlace(text);
  expect(found.site.name).toBe(name);
  expect(warningsOf(found).map((note) => note.text)).toEqual([expect.stringMatching(cause)]);
});

test('a part of a word is offered while typing, and refused as a name', async () => {
  expect((await suggestPlaces('jungfr'))[0].name).toBe('Jungfraujoch');
  expect((await suggestPlaces('NPL'))[0].kind).toBe('laboratory');
  await expect(findPlace('Bould')).rejects.toThrow(/Did you mean Boulder, Colorado/);
});

test('codes that make a route are not taken for the start of a name', async () => {
  for (const route of ['MAD-MEX', 'per-aus', 'SAN FRA']) expect(await suggestPlaces(route)).toEqual([]);
  expect((await suggestPlaces('san fra'))[0].name).toBe('San Francisco');
});

test('a place that is listed without a height gets that of the ground', async () => {
  expect((await findPlace('Tromso')).site).toMatchObject({ name: 'Tromsø', heightSource: 'grid' });
});

test.each([
  ['New York-Los Angeles', 'New York City|Los Angeles'],
  [
    'Garmisch-Partenkirchen-Zugspitze-Garmisch-Partenkirchen',
    'Garmisch-Partenkirchen|Zugspitze|Garmisch-Partenkirchen',
  ],
  ['Seattle-Washington-Boston', 'Seattle|Washington|Boston'],
  ['Denver-Colorado Springs', 'Denver|Colorado Springs'],
  ['Boulder, CO - Pikes Peak → NIST', 'Boulder|Pikes Peak|NIST'],
  ['San Francisco Las Vegas DEN', 'San Francisco|Las Vegas|DEN'],
  ['Seattle 46.786, -121.735 Seattle', 'Seattle|46.79° N, 121.73° W|Seattle'],
  ['46.5,8.0 46.6,8.1 46.7,8.2', '46.50° N, 8.00° E|46.60° N, 8.10° E|46.70° N, 8.20° E'],
  [`SEA-46°47'10"N 121°44'06"W, 5400 ft-SEA`, 'SEA|46.79° N, 121.73° W|SEA'],
])('the route %s has its stops', async (text, names) => {
  expect((await readRoute(text, 0)).waypoints.map(({ name }) => name).join('|')).toBe(names);
});

test('a route is refused by the name that is unknown', () =>
  expect(readRoute('Bern-Xyzzy Peak-Bern', 0)).rejects.toThrow(/No place is called "Xyzzy Peak"/));

test('each entry of our own list has its source or is marked, and lies near the ground', async () => {
  for (const { place } of OWN_LIST) {
    expect(place.heightSource).toBe(place.reference ? 'surveyed' : 'recalled');
    const { heightM, heightSigmaM } = await groundHeight(place);
    expect(Math.abs(place.heightM - heightM), place.name).toBeLessThan(
      3 * Math.hypot(heightSigmaM, place.heightSigmaM),
    );
  }
});

test('the open sea is at sea level, and the poles and the date line have heights', async () => {
  expect(await groundHeight({ latDeg: 30, lonDeg: -40 })).toEqual({ heightM: 0, heightSigmaM: 5, heightSource: 'sea' });
  expectNear((await groundHeight({ latDeg: -90, lonDeg: 0 })).heightM, 2835, 100);
  expect(await groundHeight({ latDeg: -16.8, lonDeg: 180 })).toEqual(
    await groundHeight({ latDeg: -16.8, lonDeg: -180 }),
  );
});

test('a box gives its largest towns and all its peaks', async () => {
  const places = await placesIn({ southDeg: 46, northDeg: 47.6, westDeg: 366, eastDeg: 369 }, 4);
  expect(places.filter(({ kind }) => kind === 'town').length).toBeLessThan(8);
  expect(places.map(({ name }) => name)).toEqual(expect.arrayContaining(['Zürich', 'Bern', 'Jungfraujoch', 'METAS']));
});

test('the places that are high enough come first, the nearest first, each with gh/c² a day', async () => {
  const { site: laboratory } = await findPlace('METAS');
  const campaign = { ...DEFAULT_CAMPAIGN, count: 4 };
  const { places, neededRiseM } = await highPlacesNear({ laboratory, withinM: 100_000, stayS: 172_800, campaign });
  const awaysM = places.filter(({ highEnough }) => highEnough).map(({ awayM }) => awayM);
  expect(awaysM.length).toBeGreaterThan(2);
  expect(places.slice(0, awaysM.length).map(({ awayM }) => awayM)).toEqual(awaysM.toSorted((a, b) => a - b));
  for (const { riseM, gainNsPerDay, sigmas } of places) {
    expectNear(gainNsPerDay, (9.8 * riseM * 86_400e9) / 299_792_458 ** 2, 0.05);
    expectNear(sigmas, (5 * riseM) / neededRiseM, 0.02);
  }
});

test("a summit's height is marked as recalled", async () => {
  expect((await findPlace('Ben Nevis')).site).toMatchObject({ heightM: 1345, heightSource: 'recalled' });
});

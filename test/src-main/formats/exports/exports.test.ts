import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { EXPORT_FORMATS } from '../../../../shared/api/export-calls';
import { defaultLeg, planThrough, stopAt } from '../../../../shared/plan/editing/defaults';
import { trackOf } from '../../../../shared/trip/track';
import { cutAtDateLine } from '../../../../src-main/formats/exports/date-line';
import { fileNameFor } from '../../../../src-main/formats/exports/exporters';
import { diskWorkspace } from '../../../../src-main/hosts/cli/common/workspace';
import { analyzeTrip } from '../../../../src-main/analysis/analyze-trip';
import { exportHandlers } from '../../../../src-main/service/handlers/exports';
import { holding, replayTrip } from '../../../support/gallery';
import { expectNear, SEEDED } from '../../../support/numbers';

const recorded = (name) => ({ kind: 'recorded', legs: [{ file: { id: name, name }, options: {} }] });

async function exported(trip, format, workspace = diskWorkspace) {
  const first = await exportHandlers.exportTrip({ trip, format, page: 0 }, workspace);
  let { text } = first;
  for (let page = 1; page < first.pages; page++) {
    text += (await exportHandlers.exportTrip({ trip, format, page }, workspace)).text;
  }
  return { ...first, text };
}

function flight(name, ...points) {
  const stops = points.map(([latDeg, lonDeg]) => stopAt('Stop', { latDeg, lonDeg, heightM: 20 }, 600));
  return { name, path: planThrough(stops, defaultLeg('flight'), '2024-03-01T00:00:00Z') };
}

const TRIPS = [
  await replayTrip('1971', 0),
  await replayTrip('1971', 1),
  await replayTrip('chesapeake'),
  await replayTrip('rainier'),
  await replayTrip('norikura'),
  await replayTrip('gravity-probe'),
  await replayTrip('galileo'),
  flight('Over the pole', [70, 10], [70, -170]),
  flight('A stop on the date line', [-17, 175], [-16, 180], [-14, -172]),
];

describe.each(EXPORT_FORMATS)('%s', (format) => {
  test.each(TRIPS)('$name reads back to the same gain', async (trip) => {
    const { prediction } = await analyzeTrip(trip, diskWorkspace);
    const { fileName, text } = await exported(trip, format);
    const back = await analyzeTrip({ path: recorded(fileName), master: prediction.master }, holding(text));
    expectNear(back.prediction.durationS, prediction.durationS, 1e-5);
    // GPX and KML hold sea-level heights, which place an orbit some tens of metres off.
    const tolerance = trip.path.kind === 'orbit' && ['gpx', 'kml'].includes(format) ? 0.03 : 0.003;
    expectNear(back.prediction.gainNs, prediction.gainNs, tolerance);
  });
});

test('a long file comes in pages that join up', async () => {
  const rows = Array.from({ length: 50_000 }, (_, i) => `${1_700_000_000 + i},45,${(i * 1e-4).toFixed(4)},100`);
  const source = holding(['time,latitude,longitude,altitude_m', ...rows].join('\n'));
  const trip = { name: 'Long', path: recorded('long.csv') };
  const analysis = await analyzeTrip(trip, source);
  const { pages, text } = await exported(trip, 'geojson', { ...source, remember: async () => analysis });
  const [{ geometry, properties }] = JSON.parse(text).features;
  expect(pages).toBeGreaterThan(1);
  expect([geometry.coordinates.length, properties.coordTimes.length]).toEqual([50_000, 50_000]);
});

describe('the date line', () => {
  test('GeoJSON is cut there, both parts reach it, and heights are above the ellipsoid', async () => {
    const { text } = await exported(flight('Pacific', [35.55, 139.78], [21.32, -157.92]), 'geojson');
    const [{ geometry, properties }] = JSON.parse(text).features;
    const [west, east] = geometry.coordinates;
    expect([geometry.type, west.at(-1)[0], east[0][0]]).toEqual(['MultiLineString', 180, -180]);
    expect(east[0].slice(1)).toEqual(west.at(-1).slice(1));
    expect(properties.coordTimes.map(({ length }) => length)).toEqual([west.length, east.length]);
    // The geoid is 36 m above the ellipsoid in Tokyo.
    expectNear(west[0][2], 20 + 36, 1);
  });

  test('GPX never has a longitude of 180°', async () => {
    const { text } = await exported(TRIPS.at(-1), 'gpx');
    expect(text).toContain('lon="-180"');
    expect(text).not.toContain('lon="180"');
  });

  test('no part of any cut track crosses it, and no time is lost', () => {
    const lonDeg = fc.oneof(fc.constantFrom(180, -180), fc.integer({ min: -179, max: 179 }));
    const points = fc.array(fc.record({ latDeg: fc.integer({ min: -89, max: 89 }), lonDeg }), { minLength: 2 });
    const property = fc.property(points, (places) => {
      const parts = cutAtDateLine(trackOf(places.map((place, i) => ({ ...place, timeS: i, heightM: 0 }))));
      const steps = parts.flatMap(({ length, at }) => Array.from({ length: length - 1 }, (_, i) => [at(i), at(i + 1)]));
      for (const [from, to] of steps) expect(Math.abs(to.lonDeg - from.lonDeg)).toBeLessThanOrEqual(180);
      const durationS = steps.reduce((sum, [from, to]) => sum + to.timeS - from.timeS, 0);
      expectNear(durationS, places.length - 1, 1e-9);
    });
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });
});

describe.each(['=1+1', '<b>x</b>', `"a" & 'b' ]]> Zürich`])('a trip named %s', (name) => {
  const trip = flight(name, [50, 8], [51, 9]);

  test.each(['gpx', 'kml'])('stays text in %s', async (format) => {
    const parser = new SaxesParser();
    const [tags, texts] = [[], []];
    parser.on('opentag', (tag) => tags.push(tag.name));
    parser.on('text', (text) => texts.push(text));
    parser.write((await exported(trip, format)).text).close();
    expect(texts).toContain(name);
    expect(tags).not.toContain('b');
  });

  test('stays text in GeoJSON, and is not in the CSV at all', async () => {
    expect(JSON.parse((await exported(trip, 'geojson')).text).features[0].properties.name).toBe(name);
    const [, ...rows] = (await exported(trip, 'csv')).text.trim().split('\n');
    expect(rows.filter((row) => !/^[\dTZ:.,-]+$/.test(row))).toEqual([]);
  });
});

test('characters that XML forbids are replaced', async () => {
  expect((await exported(flight('a\u0000b\ud800', [50, 8], [51, 9]), 'gpx')).text).toContain(
    '<name>a\ufffdb\ufffd</name>',
  );
});

test.each([
  ['Eastward, 1971', 'eastward-1971-path.gpx'],
  ['=1+1', '1-1-path.gpx'],
  ['<b>x</b>', 'b-x-b-path.gpx'],
  ['../../.profile', 'profile-path.gpx'],
  ['Zürich → 東京', 'zürich-東京-path.gpx'],
  ['???', 'untitled-path.gpx'],
  ['a'.repeat(300), `${'a'.repeat(50)}-path.gpx`],
])('the file for %s is %s', (name, fileName) => {
  expect(fileNameFor(name, 'path.gpx')).toBe(fileName);
});

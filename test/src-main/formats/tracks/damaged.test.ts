import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { MAX_ROWS } from '../../../../src-main/formats/input/limits';
import { Columns } from '../../../../src-main/formats/tracks/columns';
import { readRecording } from '../../../../src-main/formats/read-tracks';
import { readOrRefuse } from '../../../support/damage';
import { fixesOf, fixture, FIXTURES, read, refusalOf, workbookOf, zipOf } from '../../../support/track-files';

const CSV = `time,lat,lon,alt\n${Array.from({ length: 20 }, (_, i) => `${1740823200 + i},45.${500 + i},10.250,${11_000 + i}`).join('\n')}\n`;
const flipped = (bytes, at) => Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);

test.each([
  ['', 'is empty'],
  ['\ufeff \r\n', 'is empty'],
  [gzipSync(''), 'is empty'],
  ['time,lat,lon,alt\n', 'no rows of data'],
  ['time,lat,lon,alt\n10:00,1,2,3\n', 'a track needs two'],
  ['Dear Sir,\nthank you for the clock.\n', 'no table of numbers'],
  ['item,price\nclock,9000\ncable,12\n', 'names no latitude and longitude'],
  ['time,offset_ns\n2025-03-01T00:00:00Z,119.67\n2025-03-01T01:00:00Z,120.66\n', 'looks like a clock log'],
  ['60000.0 1.5e-9\n60000.5 1.7e-9\n60001.0 1.6e-9\n', 'looks like a clock log'],
  ['time,a_ns,b_ns\n10:00,11.5,12.5\n11:00,12.5,13.5\n', 'the measure command'],
  ['Date,Flight number,From,To,Dep time\n2025-03-01,TST1,A,B,10:00:00\n', 'logbook'],
  ['<!DOCTYPE html><html><body>Sign in</body></html>', 'a web page'],
  ['<svg/>', 'XML of a kind'],
  ['<gpx></gpx>', 'no points'],
  ['<gpx>\n<trk></gpx>', 'line 2: the XML is damaged'],
  ['{"error":"not found"}', 'no list of positions'],
  ['{"format":"flying-clock-project"}', 'project'],
  ['[{"lat":1,\n"lon" 2}]', 'line 2: the JSON is damaged'],
  ['%PDF-1.7', 'a PDF'],
  [Buffer.from(Array.from({ length: 4000 }, (_, i) => (i * 7919) % 251)), 'binary'],
  [zipOf({ 'a.csv': CSV, 'b.csv': CSV }), 'several files'],
  [gzipSync(CSV).subarray(0, 100), 'cut off'],
  [flipped(gzipSync(CSV, { level: 0 }), 60), 'damaged'],
  [zipOf({ 'a.csv': CSV }).subarray(0, 100), 'cut off'],
  [flipped(zipOf({ 'a.csv': [Buffer.from(CSV), { level: 0 }] }), 80), 'damaged'],
])('foreign, empty or damaged file %#', async (content, cause) => {
  expect((await refusalOf(content)).message).toMatch(new RegExp(`^track\\.txt.*${cause}`));
});

describe('limits', () => {
  const zeros = Buffer.alloc(40e6, '0');
  const laughs = '<!DOCTYPE gpx [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]><gpx>&b;</gpx>';
  test.each([
    ['a gzip bomb', () => gzipSync(zeros), 'swells'],
    ['a zip bomb', () => zipOf({ 'doc.kml': [zeros, { level: 1 }] }), 'swells'],
    [
      'archives within archives',
      () => [1, 2, 3, 4, 5].reduce((bytes) => gzipSync(bytes), CSV),
      'archive within an archive',
    ],
    [
      'a sheet of far-flung cells',
      () => workbookOf({ sheet: Array(6000).fill(Object.assign([], { 4000: 1 })) }),
      'swells',
    ],
    ['XML entities', () => laughs, 'entities'],
    ['deep XML', () => `<gpx>${'<a>'.repeat(1e5)}`, 'nested'],
    ['deep JSON', () => '['.repeat(1e5), 'nested'],
    ['an endless line', () => CSV + '1'.repeat(3e6), 'line 22: the line is over'],
  ])('%s', async (_, make, cause) => expect((await refusalOf(make())).message).toContain(cause));

  test('a file that is too large is refused unread', async () => {
    await expect(readRecording({ name: 'big', size: 9e9, chunks: () => [Buffer.from(CSV)] }, {})).rejects.toThrow(
      'limit of 8000 MB',
    );
  });

  test('fixes are counted', () => {
    const columns = new Columns('big', [], 0);
    for (let row = 0; row < MAX_ROWS; row++) columns.add();
    expect(() => columns.add()).toThrow(/limit of 20.000.000/);
  });
});

test('a file of several windows is read whole, as CSV and as GPX', async () => {
  const rows = Array.from({ length: 40_000 }, (_, i) => [
    new Date(1.7e12 + i * 1000).toISOString(),
    (i / 1000).toFixed(3),
    i,
  ]);
  const csv = `time,lat,lon,alt_m,note\r\n${rows.map(([time, lat, i]) => `${time},${lat},5,${i},"a\r\nb"\r\n`).join('')}`;
  const gpx = `<gpx><trk>${rows.map(([time, lat, i]) => `<trkpt lat="${lat}" lon="5"><ele>${i}</ele><time>${time}</time></trkpt>`).join('')}</trk></gpx>`;
  for (const { timeS, latDeg, altitudeM } of [await read(csv), await read(gpx)]) {
    expect(timeS).toHaveLength(rows.length);
    expect(timeS.every((value, i) => value === timeS[0] + i && latDeg[i] === i / 1000 && altitudeM[i] === i)).toBe(
      true,
    );
  }
});

const NAMES = readdirSync(FIXTURES);
const options = { track: '1' };

describe('wherever a file is cut', () => {
  test.each(NAMES.filter((name) => /\.(gpx|kml|fpl|json|geojson)$/.test(name)))('%s is refused', async (name) => {
    const text = fixture(name).toString().trimEnd();
    for (let end = 1; end < text.length; end += 3)
      expect((await refusalOf(text.slice(0, end), options)).route).toBeUndefined();
  });

  test.each([
    ['a table', CSV],
    ...['long-date-geoid.igc', 'void-fix-bad-checksum.nmea', 'flightradar24-position-cell.csv'].map((name) => [
      name,
      fixture(name).toString(),
    ]),
  ])('%s gives no partial number', async (_, text) => {
    const whole = fixesOf(await read(text));
    for (let end = text.length - 90; end < text.length; end++) {
      const recording = await readOrRefuse(text.slice(0, end));
      if (!recording) continue;
      for (const [key, values] of Object.entries(fixesOf(recording))) {
        values.forEach((value, row) => Number.isNaN(value) || expect(value).toBe(whole[key][row]));
      }
    }
  });

  test('a table says so', async () => {
    for (let cut = 2; cut < 30; cut++) expect((await read(CSV.slice(0, -cut))).warnings.join()).toContain('cut off');
  });
});

test('a track that ends with a landing and no line end keeps its last height, and one cut in cruise does not', async () => {
  const rows = Array.from({ length: 12 }, (_, i) => `2025-03-01T${10 + i}:00:00Z,50,${i},11000\n`).join('');
  const lastHeight = async (cell) =>
    (await read(`time,lat,lon,alt\n${rows}2025-03-01T22:00:00Z,50,12,${cell}`)).altitudeM.at(-1);
  expect(await Promise.all(['95', '25', '0', '110', '1100'].map(lastHeight))).toEqual([95, 25, 0, NaN, NaN]);
});

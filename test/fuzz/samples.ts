// The sound files that the fuzzer damages. A sample is a name, a file, and optionally what packs the damaged file or
// makes its checksums right again, so that the damage gets past them.
import { unzipSync } from 'fflate';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { simulateDelays } from '../support/delays';
import * as device from '../support/device-files';
import { LOG_SAMPLES } from '../support/log-samples';
import { plainTile, pmtilesFile, wholeWorld } from '../support/map-files';
import { geoTiff } from '../support/terrain-files';
import { ISS_TLE } from '../support/tles';
import { fixture, FIXTURES, workbookOf, zipOf } from '../support/track-files';
import { flyOrbit } from '../support/true-orbits';
import * as weather from '../support/weather-files';

const lines = (count, lineAt) => Array.from({ length: count }, (_, i) => `${lineAt(i)}\n`).join('');
const hourUtc = (hour) => new Date(Date.UTC(2025, 2, 1, hour)).toISOString();

const { WALK, UBX } = device;
const ORBIT = flyOrbit({ perigeeM: 2e7, durationS: 2400, stepS: 300 });
const SEGMENT = device.oemSegment(device.oemStates(ORBIT), { REF_FRAME: 'TEME' });
const CSV = `time,lat,lon,alt\n${WALK.map((fix) => `${1740823200 + fix.t},${fix.latDeg},${fix.lonDeg},${fix.heightM}\n`).join('')}`;
const SHEET = [
  ['time', 'lat', 'lon', 'alt'],
  [{ date: 45_000.5 }, 1, 2, 3],
  [{ date: 45_000.6 }, 1, 2, 3],
];
const PARQUET = device.parquetColumns(WALK);
const ENCODINGS = ['DELTA_BINARY_PACKED', 'BYTE_STREAM_SPLIT', 'RLE_DICTIONARY', 'RLE_DICTIONARY'];

export const TRACKS = [
  ...readdirSync(FIXTURES).map((name) => [name, fixture(name)]),
  ['CSV', CSV],
  ['dead reckoning', 't,alt,speed_kt,heading,lat,lon\n0,1,2,3,4,5\n900,1,2,3,,\n'],
  ['UBX', Buffer.concat(WALK.map((fix) => UBX.pvt(fix))), device.withUbxSums],
  [
    'older UBX',
    Buffer.concat(WALK.flatMap((fix) => [UBX.posllh(fix), UBX.sol(fix), UBX.timeutc(fix)])),
    device.withUbxSums,
  ],
  ['FIT', device.fitOf(WALK)],
  ['FIT with a right checksum', device.fitOf(WALK), device.withFitSum],
  ['TCX', device.tcxOf(device.tcxActivity(WALK))],
  ...Object.entries(device.TIMELINES).map(([name, write]) => [`Timeline, ${name}`, JSON.stringify(write(WALK))]),
  ['Parquet', device.parquetOf(PARQUET)],
  [
    'Parquet, encoded',
    device.parquetOf(
      PARQUET.map((column, i) => ({ ...column, encoding: ENCODINGS[i] })),
      { codec: 'UNCOMPRESSED' },
    ),
  ],
  ['SP3', device.sp3Of({ E14: ORBIT })],
  ['OEM', device.oemText(SEGMENT)],
  ['OEM in XML', device.oemXml(SEGMENT)],
];

export const LOGS = [
  ...Object.entries(LOG_SAMPLES),
  ['table', 'time,offset_ns\n10:00,1.5\n11:00,1.6\n12:00,1.8\n'],
  [
    'two visits',
    `time,offset_ns\n${lines(24, (i) => `${hourUtc(i < 12 ? i : i + 24)},${((i < 12 ? 0 : 40) + Math.sin(i * i)).toFixed(2)}`)}`,
  ],
  ['frequencies', `MJD;frequency (Hz)\n${lines(16, (i) => `60735,${10 + i};10000000,000${(i * 37) % 10}`)}`],
];

export const ARCHIVES = [
  ['gzip', gzipSync(CSV)],
  ['zip', zipOf({ 'a.csv': CSV })],
  ['stored zip', zipOf({ 'a.csv': [Buffer.from(CSV), { level: 0 }], '__MACOSX/._a.csv': 'x' })],
  ['KMZ', zipOf({ 'doc.kml': fixture('flightaware-empty-coord.kml') })],
  ['zip in a gzip', zipOf({ 'a.csv': CSV }), gzipSync],
];

const WORKBOOK = workbookOf({ sheet: SHEET });
const PARTS = unzipSync(WORKBOOK);
export const WORKBOOKS = [
  ['workbook', WORKBOOK],
  ...Object.entries(PARTS).map(([path, part]) => [path, part, (bytes) => zipOf({ ...PARTS, [path]: bytes })]),
];

export const TEMPERATURES = [
  ['Celsius', `time,temperature (°C)\n${lines(6, (i) => `${hourUtc(8 * i)},${20.5 + (i % 3)}`)}`],
  ['Fahrenheit', `Date\tTime\tTemp (F)\tRH (%)\n${lines(6, (i) => `2025/03/0${1 + i}\t1:00:00 PM\t7${i}.2\t40`)}`],
];

export function delaySamples() {
  const delays = simulateDelays(4, 12, 3);
  const table = (heading, more) =>
    heading + lines(4, (i) => `${delays[i].utc},${delays[i].source.name},${delays[i].delayNs.toFixed(3)}${more}`);
  return [
    ['delays', table('time,source,delay (ns)\n', '')],
    ['delays with orientation', table('utc,source,delay_ns,sigma_ps,dut1,xp,yp\n', ',30,-0.21,0.03,0.37')],
    [
      'delays by position',
      `time,ra,dec,delay (s)\n${lines(4, (i) => `${hourUtc(i)},1${i}:20:30,+60:10:0${i},0.00${i}`)}`,
    ],
  ];
}

function withTleSums(bytes) {
  const sumOf = (line) => [...line].reduce((sum, sign) => sum + (sign === '-' ? 1 : Number(sign) || 0), 0) % 10;
  return Buffer.from(bytes.toString().replace(/^([12] .{66}).$/gm, (_, line) => line + sumOf(line)));
}
const MOLNIYA_TLE = `1 99999U 20001A   25060.50000000  .00000100  00000-0  10000-3 0  9990
2 99999  63.4000 120.0000 7000000 270.0000  20.0000  2.00600000 10000`;
export const TLES = [
  ['TLE', ISS_TLE],
  ['TLE with right checksums', ISS_TLE, withTleSums],
  ['deep-space TLE', MOLNIYA_TLE, withTleSums],
];

const PROJECT_FOLDER = 'test/fixtures/projects';
/** Small projects whole, and of a large one each trip alone, with its files left sound. */
export const PROJECTS = readdirSync(PROJECT_FOLDER).flatMap((name) => {
  const text = readFileSync(`${PROJECT_FOLDER}/${name}`, 'utf8');
  if (text.length < 5000) return [[name, text]];
  const saved = JSON.parse(text);
  return saved.project.trips.map((trip) => {
    const project = { ...saved.project, trips: [trip] };
    const files = saved.files.filter(({ id }) => JSON.stringify(project).includes(id));
    const [head, tail] = [
      JSON.stringify({ ...saved, files: undefined, project }),
      `,"files":${JSON.stringify(files)}}`,
    ];
    return [`${name}, ${trip.name}`, head.slice(0, -1), (bytes) => Buffer.concat([bytes, Buffer.from(tail)])];
  });
});

const { time, level, lat, lon } = weather.AXES;
const AXES = [
  time('time', 'hours since 2024-07-10 00:00:00', (hour) => hour, [0, 6]),
  level('level', 'hPa', [300, 200]),
  lat('latitude', 52, 50),
  lon('longitude', [0, 2]),
];
const HEIGHTS = weather.gridded(AXES, { name: 'gh', valueAt: weather.geopotentialHeightM });
const PACKED = weather.gridded(AXES, {
  name: 'z',
  type: 'short',
  attributes: { scale_factor: 1.5, add_offset: 100_000, _FillValue: -32_767 },
  valueAt: (node) => Math.round((9.80665 * weather.geopotentialHeightM(node) - 100_000) / 1.5),
});
export const NETCDF3 = [
  ['heights', weather.netcdf3(HEIGHTS)],
  ['packed records', weather.netcdf3(PACKED, 'time')],
];
export const netcdf4Samples = async () => [['heights', await weather.netcdf4(HEIGHTS)]];

const rows = [
  [100, 200, 300],
  [150, 250, 350],
];
const GEOTIFF = geoTiff({ rows, corner: [9, 46], step: 1 });
/** Each covers 45° N, 10° E. */
export const TERRAINS = [
  ['GeoTIFF', GEOTIFF],
  ['UTM', geoTiff({ rows, corner: [578_000, 4_984_000], step: 1000, keys: { 1024: 1, 3072: 32_632 } })],
  ['zipped GeoTIFF', zipOf({ 'a.tif': GEOTIFF })],
];
/** Any bytes of the right length are an SRTM tile, so what is damaged is its name. */
export const SRTM_NAMES = [['SRTM', 'N45E010.hgt']];

const TILES = wholeWorld([0, 1], (z, x, y) => plainTile([z, x, y]));
export const BASE_MAPS = [
  ['PMTiles', pmtilesFile(TILES, { metadata: { attribution: '<a>Us</a>' } })],
  ['with leaves', pmtilesFile(TILES, { leaf: true })],
  ['directory', [2, 0, 1, 1, 1, 70, 70, 1, 0], (bytes) => pmtilesFile(TILES, { root: gzipSync(bytes) })],
];

const typed = (...texts) => texts.map((text) => [text, text]);
export const POSITIONS = typed(
  '40.015,-105.27,1655',
  `51°28'38"N 0°00'05"W 150ft`,
  'S33 52.1 E151 12.5, 3 km',
  '46.5 N 7.25 E',
);
export const PLACES = typed('KDEN', 'Boulder, Colorado', 'Mt Rainier', 'Zürich', 'NIST');
export const ROUTES = typed('LHR-IAD-LHR', 'EGLL LFPG', '40,-105,1650 > 39.6,-105.6,4300');
export const QUANTITIES = typed('35000ft', 'FL350', '900 km/h', '2h30min', '3 days', '2016-12-31T23:59:60.5+00:00');

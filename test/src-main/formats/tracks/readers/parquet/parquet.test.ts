import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import {
  isoAt,
  parquetColumns,
  parquetOf,
  START_MS,
  storedLz4,
  storedZstd,
  WALK,
} from '../../../../../support/device-files';
import { fixesOf, read, refusalOf } from '../../../../../support/track-files';

const COLUMNS = parquetColumns(WALK);
const csv = `time,lat,lon,alt_m\n${WALK.map((fix) => `${isoAt(fix.t)},${fix.latDeg},${fix.lonDeg},${fix.heightM}\n`).join('')}`;
const encoded = (...encodings) => COLUMNS.map((column, index) => ({ ...column, encoding: encodings[index] }));

test.each([
  ['Snappy', parquetOf(COLUMNS)],
  ['no packing', parquetOf(COLUMNS, { codec: 'UNCOMPRESSED' })],
  ['gzip', parquetOf(COLUMNS, { codec: 'GZIP', compressors: { GZIP: gzipSync } })],
  ['Brotli', parquetOf(COLUMNS, { codec: 'BROTLI', compressors: { BROTLI: brotliCompressSync } })],
  ['Zstandard', parquetOf(COLUMNS, { codec: 'ZSTD', compressors: { ZSTD: storedZstd } })],
  ['LZ4', parquetOf(COLUMNS, { codec: 'LZ4_RAW', compressors: { LZ4_RAW: storedLz4 } })],
  ['several groups and pages', parquetOf(COLUMNS, { rowGroupSize: 4, pageSize: 16 })],
  ['other encodings', parquetOf(encoded('DELTA_BINARY_PACKED', 'BYTE_STREAM_SPLIT', 'RLE_DICTIONARY', 'PLAIN'))],
  [
    'times as text',
    parquetOf([
      { name: 'time', data: WALK.map(({ t }) => isoAt(t)), encoding: 'DELTA_BYTE_ARRAY' },
      ...COLUMNS.slice(1),
    ]),
  ],
  [
    'a nested column, and one that starts with #',
    parquetOf([
      { name: 'tag', data: WALK.map(() => '#a') },
      ...COLUMNS,
      { name: 'more', type: 'VARIANT', data: WALK.map(() => ({ a: 1 })) },
    ]),
  ],
])('a file with %s gives what the same CSV does', async (_, file) => {
  const recording = await read(file);
  expect(fixesOf(recording)).toEqual(fixesOf(await read(csv)));
  expect(recording).toMatchObject({ format: 'Parquet', warnings: [] });
});

test("a vendor's columns mean what they do in its CSV", async () => {
  const constant = (name, value) => ({ name, data: WALK.map(() => value) });
  const file = parquetOf([
    ...COLUMNS.slice(0, 3),
    constant('altitude', 35_000),
    constant('icao24', 'abc123'),
    constant('groundspeed', 450),
  ]);
  const { format, altitudeKind, altitudeM } = await read(file);
  expect([format, altitudeKind, altitudeM[0]]).toEqual(['traffic Parquet', 'pressure', 10_668]);
});

test('a time in nanoseconds with no zone takes the one that is set, and a missing value stays missing', async () => {
  const time = { name: 'time', data: WALK.map(({ t }) => BigInt(START_MS + 1000 * t) * 1_000_000n + 250_000_000n) };
  const schema = [
    { name: 'root', num_children: 4 },
    {
      name: 'time',
      type: 'INT64',
      repetition_type: 'REQUIRED',
      logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: false, unit: 'NANOS' },
    },
    ...['lat', 'lon', 'alt_m'].map((name) => ({ name, type: 'DOUBLE', repetition_type: 'OPTIONAL' })),
  ];
  const rest = COLUMNS.slice(1).map(({ name, data }) => ({ name, data: name === 'alt_m' ? data.with(1, null) : data }));
  const { utc, altitudeM } = fixesOf(await read(parquetOf([time, ...rest], { schema }), { zone: '+02:00' }));
  expect([utc[0], altitudeM.slice(0, 3)]).toEqual(['2025-03-01T10:00:00.25Z', [2500, NaN, 2502]]);
});

test("GeoParquet's points are positions", async () => {
  const data = WALK.map(({ latDeg, lonDeg, heightM }) => ({ type: 'Point', coordinates: [lonDeg, latDeg, heightM] }));
  const file = parquetOf([COLUMNS[0], { name: 'geometry', type: 'GEOMETRY', data }]);
  expect(fixesOf(await read(file))).toEqual(fixesOf(await read(csv)));
});

test('a file that is cut off, swells, or claims a run of a billion values is refused', async () => {
  expect((await refusalOf(parquetOf(COLUMNS).subarray(0, -9))).message).toContain('cut off');
  const zeros = [{ name: 'lat', type: 'INT32', nullable: false, data: new Int32Array(1e5) }];
  const wide = Array.from({ length: 50 }, (_, index) => ({ ...zeros[0], name: `c${index}` }));
  expect((await refusalOf(parquetOf(wide, { rowGroupSize: 1e5, statistics: false }))).message).toContain('swells');
  const file = parquetOf(COLUMNS, { codec: 'UNCOMPRESSED' });
  const firstTime = Buffer.from(new BigInt64Array([BigInt(START_MS)]).buffer);
  const levels =
    file.lastIndexOf(firstTime, file.indexOf(Buffer.from(new BigInt64Array([BigInt(START_MS + 10_000)]).buffer))) - 2;
  file.write('feffffff07', levels, 'hex');
  expect((await refusalOf(file)).message).toContain('damaged');
});

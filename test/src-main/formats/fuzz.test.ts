// Every reader in the registry, on damaged files. For a longer or another run:
//     FUZZ_RUNS=5000 FUZZ_SEED=2 npx vitest run --project unit test/src-main/formats/fuzz.test.ts
import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { recordedPath } from '../../../shared/recorded/recorded-path';
import { analyze } from '../../../shared/trip/prediction';
import { openContent } from '../../../src-main/formats/content/content';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { LOG_FORMATS } from '../../../src-main/formats/log-formats';
import { readLog } from '../../../src-main/formats/read-log';
import { formatOf, identify } from '../../../src-main/formats/registry';
import { TRACK_FORMATS } from '../../../src-main/formats/track-formats';
import { damageTo, orRefusal, readOrRefuse } from '../../support/damage';
import * as device from '../../support/device-files';
import { LOG_SAMPLES } from '../../support/log-samples';
import { SEEDED } from '../../support/numbers';
import { fixture, FIXTURES, workbookOf, zipOf } from '../../support/track-files';
import { flyOrbit } from '../../support/true-orbits';

/** For each sample. */
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? SEEDED.seed), numRuns: Number(process.env.FUZZ_RUNS ?? 30) };
const TIMEOUT_MS = 60_000 + 200 * RUNS.numRuns;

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

/** A name, a file, and what makes its checksums right again, so that the damage gets past them. */
const TRACKS = [
  ...readdirSync(FIXTURES).map((name) => [name, fixture(name)]),
  ['CSV', CSV],
  ['gzip', gzipSync(CSV)],
  ['zip', zipOf({ 'a.csv': CSV })],
  ['workbook', workbookOf({ sheet: SHEET })],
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
].map(([name, file, mend = (bytes) => bytes]) => [name, file, mend]);

const LOGS = [...Object.entries(LOG_SAMPLES), ['table', 'time,offset_ns\n10:00,1.5\n11:00,1.6\n12:00,1.8\n']];

const sourceOf = (file) => memorySource('file', Buffer.from(file));

test.each([
  ['track', TRACK_FORMATS, TRACKS],
  ['log', LOG_FORMATS, LOGS],
])('every %s format of the registry has a sample', async (_, formats, samples) => {
  const sampled = await Promise.all(
    samples.map(async ([, file]) => formatOf(formats, await openContent(sourceOf(file)))),
  );
  expect(formats.filter((format) => !sampled.includes(format)).map(({ name }) => name)).toEqual([]);
});

test.each(TRACKS)(
  'a damaged track (%s) gives a finite gain or a refusal',
  async (_, file, mend) => {
    const property = fc.asyncProperty(damageTo(file).map(mend), async (damaged) => {
      await identify(sourceOf(damaged));
      const recording = await readOrRefuse(damaged);
      const analysis = recording && (await orRefusal(recordedPath([recording]).then((path) => analyze(path))));
      if (analysis) expect(Number.isFinite(analysis.prediction.gainNs + analysis.prediction.uncertaintyNs)).toBe(true);
    });
    await fc.assert(property, RUNS);
  },
  TIMEOUT_MS,
);

test.each(LOGS)(
  'a damaged log (%s) gives finite readings at rising times, or a refusal',
  async (_, file) => {
    const property = fc.asyncProperty(damageTo(file), async (damaged) => {
      const record = await orRefusal(readLog(sourceOf(damaged)));
      if (!record) return;
      expect([...record.values, ...record.timeS].every(Number.isFinite)).toBe(true);
      expect(record.timeS.every((timeS, i) => i === 0 || timeS > record.timeS[i - 1])).toBe(true);
    });
    await fc.assert(property, RUNS);
  },
  TIMEOUT_MS,
);

test('a log whose scale makes its readings infinite is refused', async () => {
  const file = LOG_SAMPLES.TimeLab.replace('"Scale Factor" 1', '"Scale Factor" 1e999');
  await expect(readLog(sourceOf(file))).rejects.toThrow('too large');
});

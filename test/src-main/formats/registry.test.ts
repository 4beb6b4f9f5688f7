import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { identify } from '../../../src-main/formats/registry';
import { fixture } from '../../support/track-files';

const identityOf = (content) => identify(memorySource('file', Buffer.from(content)));

test.each([
  [fixture('offset-and-untimed-point.gpx'), 'track', 'GPX'],
  [gzipSync(fixture('long-date-geoid.igc')), 'track', 'IGC'],
  [fixture('flightradar24-position-cell.csv'), 'track', 'Flightradar24 CSV'],
  ['1.000000001 chA\n2.000000002 chA\n', 'log', 'TAPR TICC'],
  ['time,offset_ns\n10:00,1.5\n11:00,1.6\n', 'log', 'CSV'],
  ['a,b\n1,2\n3,4\n', 'unknown', 'CSV'],
  ['', 'unknown', undefined],
])('file %# is told by its content', async (content, kind, format) => {
  expect(await identityOf(content)).toEqual({ kind, format });
});

test('a file is told without reading all of it', async () => {
  const rows = Buffer.from('1740823200,45.5,10.25,11000\n'.repeat(40_000));
  let furthest = 0;
  function* chunks() {
    yield Buffer.from('time,lat,lon,alt\n');
    for (let piece = 1; piece <= 1000; piece++) {
      furthest = Math.max(furthest, piece);
      yield rows;
    }
  }
  expect((await identify({ name: 'big', size: 1000 * rows.length, chunks })).kind).toBe('track');
  expect(furthest).toBeLessThan(3);
});

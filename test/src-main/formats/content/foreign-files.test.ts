import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { memorySource } from '../../../../src-main/formats/input/byte-source';
import { readLog } from '../../../../src-main/formats/read-log';
import { identify } from '../../../../src-main/formats/registry';
import { fitOf, WALK } from '../../../support/device-files';
import { ISS_TLE } from '../../../support/tles';
import { fixture, read, refusalOf, zipOf } from '../../../support/track-files';

const bytes = (text) => Buffer.from(text, 'latin1');
const sourceOf = (content) => memorySource('file', Buffer.from(content));
const rinex = (type) =>
  `     3.04           ${type.padEnd(20)}M                   RINEX VERSION / TYPE\n1 2 3\n4 5 6\n`;
const sbfBlock = `$@\x12\x34\xa7\x4f\x60\x00${'\x01'.repeat(88)}`;

test.each([
  [rinex('OBSERVATION DATA'), 'RINEX observation file.*RTKLIB'],
  [gzipSync(rinex('N: GNSS NAV DATA')), 'RINEX navigation file.*SP3'],
  [Buffer.from(`\ufeff${rinex('METEOROLOGICAL DATA')}`, 'utf16le'), 'RINEX weather'],
  [`3.0                 COMPACT RINEX FORMAT                    CRINEX VERS   / TYPE\n`, 'compact RINEX'],
  [bytes(sbfBlock.repeat(3)), 'Septentrio'],
  [bytes('ULog\x01\x12\x35\x01'), 'PX4'],
  [bytes('\xa3\x95\x80\x80YFMT'), 'ArduPilot'],
  [bytes('\xaa\x44\x12\x1c\x2a\0'), 'NovAtel'],
  [bytes('\xd3\0\x04\x3e\xd0\0\0abc\xd3\0\x04'), 'RTCM'],
  [bytes('GRIB\0\0\0\x02\0\0'), 'GRIB.*NetCDF'],
  [bytes('CDF\x02\0\0\0\0'), 'NetCDF.*atmosphere'],
  [bytes('\x89HDF\r\n\x1a\n'), 'NetCDF.*atmosphere'],
  [bytes('II*\0\x08\0\0\0'), 'GeoTIFF.*terrain'],
  [bytes('PMTiles\x03\x7f\0'), 'PMTiles.*base map'],
  [bytes(`\0\0\x27\x0a${'\0'.repeat(30)}`), 'shapefile'],
  [zipOf({ 'a.shp': 'a', 'a.dbf': 'b' }), 'shapefile'],
  [bytes('\x1f\x9d\x90#c'), 'Unix compress'],
  ['CCSDS_OPM_VERS = 2.0\n', 'not an ephemeris'],
  [ISS_TLE, 'two-line element set.*orbit command'],
])('foreign file %# is named, as a track and as a log', async (content, words) => {
  expect((await refusalOf(content)).message).toMatch(new RegExp(words));
  await expect(readLog(sourceOf(content))).rejects.toThrow(new RegExp(words));
  expect((await identify(sourceOf(content))).kind).toBe('other');
});

test('a clock log given as a track is named, and the reverse', async () => {
  expect((await refusalOf('1.000000001 chA\n2.000000002 chA\n')).message).toMatch(/clock log \(TAPR TICC\).*measure/);
  expect((await refusalOf(rinex('CLOCK DATA'))).message).toContain('clock log (RINEX clock)');
  await expect(readLog(sourceOf(fitOf(WALK)))).rejects.toThrow(/for tracks \(Garmin FIT\).*analyze/);
  await expect(readLog(sourceOf(fixture('void-fix-bad-checksum.nmea')))).rejects.toThrow('(NMEA)');
});

test('a track whose words happen to be such marks is read', async () => {
  const rows = [0, 1, 2].map((i) => `${1740823200 + i},45.5,10.25,100,GRIB $@ µb PAR1\n`);
  expect((await read(`time,lat,lon,alt_m,PMTiles\n${rows.join('')}`)).timeS).toHaveLength(3);
});

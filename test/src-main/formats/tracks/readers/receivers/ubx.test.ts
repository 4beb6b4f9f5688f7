import { expect, test } from 'vitest';
import { isoAt, UBX, ubxFrame, WALK } from '../../../../../support/device-files';
import { expectNear } from '../../../../../support/numbers';
import { fixesOf, read, refusalOf } from '../../../../../support/track-files';

const logOf = (write, fixes = WALK) => Buffer.concat(fixes.flatMap(write).map((part) => Buffer.from(part)));
const utcOf = (fixes) => fixes.map(({ t }) => isoAt(t).replace('.000', ''));

function sentence(body) {
  const sum = [...Buffer.from(body)].reduce((a, b) => a ^ b);
  return `$${body}*${sum.toString(16).toUpperCase().padStart(2, '0')}\r\n`;
}

const nmea = ({ t }) => {
  const place = `1200${String(t).padStart(2, '0')}.00,4700.${1000 + t},N,00800.0000,E`;
  return [
    sentence(`GNGGA,${place},1,09,1.0,500.0,M,48.0,M,,`),
    sentence(`GNRMC,${place.replace(',', ',A,')},0.1,,010325,,,A`),
  ];
};

test.each([
  ['NAV-PVT', (fix) => UBX.pvt(fix)],
  [
    'NAV-PVT among sentences and other messages',
    (fix) => [...nmea(fix), UBX.pvt(fix), ubxFrame(2, 0x15, Buffer.alloc(900, 0xb5))],
  ],
  ['NAV-POSLLH and NAV-TIMEUTC', (fix) => [UBX.posllh(fix), UBX.timeutc(fix)]],
  ['NAV-HPPOSLLH and one NAV-TIMEGPS', (fix) => [UBX.hpposllh(fix), ...(fix.t === 20 ? [UBX.timegps(fix)] : [])]],
  ['NAV-SOL', UBX.sol],
  ['NAV-PVT before the leap seconds are heard', (fix) => UBX.pvt(fix, fix.t < 30 ? { valid: 3, utcAheadS: 2 } : {})],
])('%s gives the fixes above the ellipsoid', async (_, write) => {
  const recording = await read(logOf(write));
  expect(recording).toMatchObject({ format: 'u-blox UBX', altitudeKind: 'ellipsoid', dated: true, warnings: [] });
  expect(fixesOf(recording).utc).toEqual(utcOf(WALK));
  WALK.forEach((fix, row) => {
    expectNear(recording.latDeg[row], fix.latDeg, 2e-7);
    expectNear(recording.lonDeg[row], fix.lonDeg, 2e-7);
    expectNear(recording.altitudeM[row], fix.heightM, 0.02);
  });
});

test('the accuracy and the speed come along, and hMSL on request', async () => {
  const { altitudeSigmaM, groundSpeedMS, altitudeM } = await read(
    logOf((fix) => UBX.pvt(fix)),
    { altitude: 'msl' },
  );
  expect([altitudeSigmaM[0], groundSpeedMS[0], altitudeM[0]]).toEqual([2.5, 1.1, 2470]);
});

test('an epoch with no valid fix is left out, a 2D fix has no height, and a surveyed place is kept', async () => {
  const states = [{ type: 0, flags: 0 }, { flags: 0 }, {}, { type: 2 }, { type: 5 }, {}];
  const recording = await read(logOf((fix, i) => UBX.pvt(fix, states[i])));
  expect(fixesOf(recording).altitudeM).toEqual([2502, NaN, 2504, 2505]);
  expect(recording.warnings.join()).toContain('2 fixes left out: the receiver had no position');
});

test('a log with times of the week only runs over the end of the week, and takes a date', async () => {
  const fixes = WALK.map((fix) => ({ ...fix, t: fix.t + 43_160 }));
  expect((await read(logOf(UBX.posllh, fixes))).dated).toBe(false);
  expect(fixesOf(await read(logOf(UBX.posllh, fixes), { date: '2025-03-01' })).utc).toEqual(utcOf(fixes));
});

test('the sentences are read where the messages hold no positions', async () => {
  const recording = await read(logOf((fix) => [ubxFrame(2, 0x15, Buffer.from('$GNGGA,\n,')), ...nmea(fix)]));
  expect([recording.format, recording.timeS.length, recording.warnings]).toEqual(['NMEA', 6, []]);
});

test('a log of several windows is read whole', async () => {
  const fixes = Array.from({ length: 25_000 }, (_, t) => ({ ...WALK[0], t }));
  const { timeS, warnings } = await read(logOf((fix) => UBX.pvt(fix), fixes));
  expect([timeS.length, timeS.at(-1) - timeS[0], warnings]).toEqual([25_000, 24_999, []]);
});

test('a damaged message is skipped, and a cut one says so', async () => {
  const log = logOf((fix) => UBX.pvt(fix));
  const { timeS, warnings } = await read(Buffer.from(log).fill(9, 240, 241).subarray(30, -20));
  expect(timeS).toHaveLength(3);
  expect(warnings.join()).toMatch(/1 message skipped for a wrong checksum.*cut off/);
});

test.each([
  [() => ubxFrame(2, 0x15, Buffer.alloc(48)), 'raw measurements'],
  [(fix) => UBX.pvt(fix, { type: 0, flags: 0 }), 'had no position'],
  [(fix) => [UBX.pvt(fix), Buffer.alloc(60_000, 'b5620107001f', 'hex')], 'too damaged'],
])('a log that cannot be used is refused, %#', async (write, cause) => {
  expect((await refusalOf(logOf(write))).message).toContain(cause);
});

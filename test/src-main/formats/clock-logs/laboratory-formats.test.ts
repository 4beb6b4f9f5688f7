import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stabilityOf } from '../../../../shared/clocks/stability/stability';
import { InputError } from '../../../../shared/errors';
import { parseUtc } from '../../../../shared/time/utc';
import { memorySource } from '../../../../src-main/formats/input/byte-source';
import { identify } from '../../../../src-main/formats/registry';
import { cggtts } from '../../../support/cggtts';
import { normalSource } from '../../../support/clocks';
import { CLOCKS, LOG_SAMPLES, rinex, TRACKS } from '../../../support/log-samples';
import { expectValues, readText as read } from '../../../support/logs';
import { SEEDED } from '../../../support/numbers';

const START_S = parseUtc('2025-03-01T00:00:00Z');
const since = ({ timeS }) => [...timeS].map((atS) => atS - START_S);

test.each(Object.entries(LOG_SAMPLES))('%s is known for a log, and needs no warning', async (format, text) => {
  expect(await identify(memorySource('a', Buffer.from(text)))).toEqual({ kind: 'log', format });
  const record = await read(text);
  expect(record.warnings).toEqual([]);
  for (const saved of [
    `\ufeff${text.replaceAll('\n', '\r\n')}`,
    text.trimEnd(),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
  ])
    expect(await read(saved)).toEqual(record);
});

describe('CGGTTS', () => {
  test.each(['2E', '01'])(
    'version %s gives the mean of the satellites in ns, at the middle of the track',
    async (version) => {
      const record = await read(cggtts(TRACKS, { version }), { column: version === '01' ? 'REFGPS' : 'REFSYS' });
      expect(record.warnings).toEqual([]);
      expect(since(record)).toEqual([390, 1350, 2310]);
      expectValues(record, [10.5, 11.5, 12.5]);
    },
  );

  test('signals are never mixed, and one free of the ionosphere goes first', async () => {
    const on = (signal, delayNs) => TRACKS.map((track) => ({ ...track, signal, offsetNs: track.offsetNs + delayNs }));
    const text = cggtts([...on('L1C', 0), ...on('L2P', 25), ...on('L3P', -7)]);
    expectValues(await read(text), [3.5, 4.5, 5.5]);
    expectValues(await read(text, { column: 'l2p' }), [35.5, 36.5, 37.5]);
    await expect(read(text, { column: 'REFSV' })).rejects.toThrow(/no signal "REFSV".*GPS L3P.*--column/);
  });

  test('tracks that are damaged, short, empty or far from the rest are left out', async () => {
    const more = [0, 960, 1920].map((startS, i) => ({ satellite: 'G20', startS, offsetNs: 10.5 + i }));
    const odd = [
      { satellite: 'G21', startS: 0, offsetNs: 12, lengthS: 300 },
      { satellite: 'G22', startS: 0, offsetNs: '+9999999999' },
      { satellite: 'G23', startS: 960, offsetNs: 500 },
      { satellite: 'G24', startS: 1920, offsetNs: 12.7 },
    ];
    const record = await read(cggtts([...TRACKS, ...more, ...odd]).replace('+127', '+137'));
    expectValues(record, [10.5, 11.5, 12.5]);
    expect(record.warnings.join()).toContain('wrong checksum: 1 track');
  });

  test("the schedule's daily skip is no gap", async () => {
    const normal = normalSource(1);
    const tracks = Array.from({ length: 40 }, (_, i) => ({
      satellite: 'G05',
      startS: 960 * i + (i > 20 ? 720 : 0),
      offsetNs: normal(),
    }));
    expect(stabilityOf(await read(cggtts(tracks)))).toMatchObject({ intervalS: 960, warnings: [] });
  });
});

describe('RINEX clock', () => {
  test("gives one clock in UTC, and marks a satellite's", async () => {
    await expect(read(rinex('GPS', CLOCKS))).rejects.toThrow(/2 clocks.*BRUX00BEL, E14 \(--column\)/);
    const satellite = await read(rinex('GPS', CLOCKS), { column: 'e14' });
    expect(satellite).toMatchObject({ clock: 'E14', periodicRemoved: true });
    expect(since(satellite)).toEqual([0, 30]);
    expectValues(satellite, [-12, -13]);
    const station = await read(rinex('GPS', CLOCKS), { column: 'BRUX' });
    expect(station.periodicRemoved).toBeUndefined();
    expectValues(station, [1, 2]);
  });

  test.each(Object.entries({ UTC: 18, GAL: 0, BDS: 14, TAI: -19 }))('knows %s time', async (system, firstS) => {
    expect(since(await read(rinex(system, CLOCKS), { column: 'E14' }))[0]).toBe(firstS);
  });
});

test('a tempo2 file holds its second clock minus its first', async () => {
  const text = LOG_SAMPLES['tempo2 clock file'];
  expectValues(await read(text), [-15, -17, -19]);
  expectValues(await read(text, { negate: false }), [15, 17, 19]);
  expectValues(await read(text.replace('UTC(obs) UTC(GPS)', 'UTC(GPS) UTC(obs)')), [15, 17, 19]);
  expect(since(await read(text.replaceAll('607', '479')))[0]).toBe(parseUtc('1990-02-13') - START_S);
});

test("the BIPM's tables give UTC(k) minus UTC", async () => {
  expectValues(await read(LOG_SAMPLES['BIPM table']), [-0.3, 1.2]);
  const circular = `CIRCULAR T 999
1 - Difference between UTC and its local realizations UTC(k).
Date 2025    0h UTC      MAR  1   MAR  6   MAR 11   Uncertainty/ns Notes
       MJD                60735    60740    60745     uA    uB    u
Laboratory k                  [UTC-UTC(k)]/ns
AAA  (Here)                 1.5      2.5      3.5    0.3   1.5   1.5
XYZ  (Over There)          -4.0       -      -6.0    0.3   1.5   1.5 (1)
2 - Difference between the normalized frequencies of EAL and TAI.
XYZ  (Over There)          99.0     99.0     99.0
`;
  const record = await read(circular, { column: 'UTC(XYZ)' });
  expect(since(record)).toEqual([0, 864_000]);
  expectValues(record, [4, 6]);
});

test('an optical link gives frequencies, without those flagged invalid', async () => {
  const text = LOG_SAMPLES['Optical link'];
  const record = await read(text);
  expect(record.kind).toBe('frequency');
  expectValues(record, [5.5e-14, -1.5e-14, 2.5e-14], 1e-20);
  expect((await read(text.replace(/^#.*\n/gm, ''))).values).toEqual(record.values);
  const resaved = await read(text.replace('\t2e-17', '').replaceAll('\t', ';').replaceAll('.', ','));
  expect(resaved).toMatchObject({ kind: 'frequency', values: record.values, warnings: [] });
  const beat = text.replaceAll('e-14', '');
  await expect(read(beat)).rejects.toThrow(/beat note.*--nominal/);
  expectValues(await read(beat, { nominalHz: 1e14 }), [5.5e-14, -1.5e-14, 2.5e-14], 1e-20);
});

describe('chrony', () => {
  test('tracking gives the offset, or the frequency if asked, with or without headings', async () => {
    expectValues(await read(LOG_SAMPLES.chrony), [20, -30]);
    expectValues(await read(LOG_SAMPLES.chrony.replace(/^\D.*\n/gm, '')), [20, -30]);
    expectValues(await read(LOG_SAMPLES.chrony, { column: '5' }), [12.345e-6, 12.346e-6], 1e-12);
  });

  test('measurements are of one source, and positive for a slow clock', async () => {
    const row = (second, source, offset) =>
      `2025-03-01 00:00:0${second} ${source} N  2 111 111 1111  10 10 1.0 ${offset}  2.2e-01  1.5e-05  1.6e-01  7.4e-03 CB00717B 4B D K\n`;
    const text = `   Date (UTC) Time     IP Address   L St 123 567 ABCD  LP RP Score    Offset  Peer del. Peer disp.
${row(0, '192.0.2.1', '-4.0e-06')}${row(1, '192.0.2.2', '9.0e-03')}${row(2, '192.0.2.1', '5.0e-06')}`;
    await expect(read(text)).rejects.toThrow(/2 sources/);
    expectValues(await read(text, { column: '192.0.2.1' }), [4000, -5000]);
  });

  test("a reference clock's filtered samples are passed over", async () => {
    const record = await read(`   Date (UTC) Time         Refid  DP L P  Raw offset   Cooked offset      Disp.
2025-03-01 00:00:00.000000 PPS2    6 N 1  4.900000e-07 -6.000000e-07  1.000e-06
2025-03-01 00:00:00.500000 PPS2    - N -       -       -9.000000e-07  1.000e-06
2025-03-01 00:00:01.000000 PPS2    7 N 1  4.900000e-07 -7.000000e-07  1.000e-06
`);
    expectValues(record, [600, 700]);
  });
});

describe('linuxptp', () => {
  test('gives the offsets of the locked servo', async () => {
    expectValues(await read(LOG_SAMPLES.linuxptp), [-38, 47]);
    expectValues(await read(LOG_SAMPLES.linuxptp, { column: 'freq' }), [1516e-9, -1518e-9], 1e-15);
  });

  test('through syslog, tells its programs apart and takes the date', async () => {
    const lines = [0, 1].map(
      (
        i,
      ) => `2025-03-01T01:00:0${i}+01:00 host ptp4l[612]: [5${i}.250] [eth0] master offset ${i} s2 freq +1 path delay 800
2025-03-01T01:00:0${i}+01:00 host phc2sys[613]: [5${i}.500] CLOCK_REALTIME phc offset ${7 + i} s2 freq -3 delay 500\n`,
    );
    await expect(read(lines.join(''))).rejects.toThrow(/ptp4l eth0, phc2sys CLOCK_REALTIME/);
    const record = await read(lines.join(''), { column: 'phc2sys CLOCK_REALTIME' });
    expect(since(record)).toEqual([0, 1]);
    expectValues(record, [7, 8]);
  });

  test('is refused with summaries alone, or after a restart', async () => {
    await expect(read('ptp4l[1.0]: rms    5 max   9 freq +1 +/-   3\n')).rejects.toThrow(/summary_interval/);
    await expect(read(LOG_SAMPLES.linuxptp.repeat(2))).rejects.toThrow(/line 6: the computer starts again/);
  });
});

test('TimeLab gives phases from its start, and tells when it is cut off or binary', async () => {
  const record = await read(LOG_SAMPLES.TimeLab);
  expect(since(record)).toEqual([0, 0.5, 1]);
  expectValues(record, [0.015, -0.025, 0.035]);
  const cut = await read(LOG_SAMPLES.TimeLab.slice(0, -3));
  expectValues(cut, [0.015, -0.025]);
  expect(cut.warnings.join()).toContain('cut off');
  await expect(read(LOG_SAMPLES.TimeLab.replace(/(?<=TIC 3 1\n)[^]*/, '\x01\x02\x03'.repeat(8)))).rejects.toThrow(
    /binary/,
  );
});

test("a TICC's seconds may wrap, between the lines of its two channels too", async () => {
  const lines = [98, 99, 100, 101].flatMap((second, i) => [
    `${(second + 1) % 100}.00000000000${i} chA`,
    `${second % 100}.999999999000 chB`,
  ]);
  const record = await read(lines.join('\n'));
  expect([...record.timeS]).toEqual([99, 100, 101, 102]);
  expectValues(record, [-1, -1.001, -1.002, -1.003], 1e-5);
});

test('a damaged file of any format gives finite readings at rising times, or a refusal of one line', async () => {
  const puts = fc.constantFrom('', '\n', ' ', '0', '-', 'e300', '9999999999', '\0', '#', '.', '(', '*', 'constructor');
  const edits = fc.array(fc.tuple(fc.nat(900), fc.nat(12), puts), { maxLength: 5 });
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.values(LOG_SAMPLES)),
    edits,
    async (original, changes) => {
      const text = changes.reduce((sofar, [place, cut, put]) => {
        const at = place % sofar.length;
        return sofar.slice(0, at) + put + sofar.slice(at + cut);
      }, original);
      const record = await read(text).catch((error) => error);
      if (record instanceof Error) {
        expect(record, record.stack).toBeInstanceOf(InputError);
        expect(record.message).not.toMatch(/\n|undefined/);
      } else {
        expect([...record.values, ...record.timeS].every(Number.isFinite)).toBe(true);
        expect(record.timeS.every((timeS, i) => i === 0 || timeS > record.timeS[i - 1])).toBe(true);
      }
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 800 });
});

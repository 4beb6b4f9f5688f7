import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { measureClock } from '../../../../shared/clocks/gain/measure';
import { stabilityOf } from '../../../../shared/clocks/stability/stability';
import { InputError } from '../../../../shared/errors';
import { parseUtc } from '../../../../shared/time/utc';
import { logCsv, normalSource, simulateCampaign } from '../../../support/clocks';
import { expectValues, readText as read } from '../../../support/logs';
import { expectNear, SEEDED } from '../../../support/numbers';

const START_S = parseUtc('2025-03-01T00:00:00Z');
const OFFSETS = [119.67, 120.66, 122.59, 124.01];
const rows = (row) => OFFSETS.map((ns, day) => row(ns, day)).join('\n') + '\n';
const iso = (day) => `2025-03-0${day + 1}T00:00:00Z`;
const seconds = (ns) => (ns * 1e-9).toExponential(6);

describe('the same readings, however they are written', () => {
  const clean = `time,offset_ns\n${rows((ns, day) => `${iso(day)},${ns}`)}`;

  test.each([
    ['a clean table', clean],
    ['gzipped', gzipSync(Buffer.from(clean))],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['newest first', `time,offset_ns\n${rows((_, day) => `${iso(3 - day)},${OFFSETS[3 - day]}`)}`],
    [
      'decimal commas',
      `Zeit;Differenz [µs]\n${rows((ns, day) => `${iso(day)};${(ns / 1000).toFixed(5).replace('.', ',')}`)}`,
    ],
    ['the readings first', `Time offset (ps),UTC\n${rows((ns, day) => `${(ns * 1000).toFixed(0)},${iso(day)}`)}`],
    ['other columns', `n,date,temp_C,TIC (ns),sigma (ns)\n${rows((ns, day) => `${day},${iso(day)},21.5,${ns},0.1`)}`],
    ['tenths of a nanosecond', `time,offset (0.1 ns)\n${rows((ns, day) => `${iso(day)},${(ns * 10).toFixed(1)}`)}`],
    ['a heading that is only the unit', `time,ns\n${rows((ns, day) => `${iso(day)},${ns}`)}`],
    ['a power of ten', `time,offset (1e-9 s)\n${rows((ns, day) => `${iso(day)},${ns}`)}`],
    ['the name of its one clock', `time,clock,offset_ns\n${rows((ns, day) => `${iso(day)},Cs 1,${ns}`)}`],
    ['a unit in each cell', `time,reading\n${rows((ns, day) => `${iso(day)},${ns} ns`)}`],
    ['a unit in a comment', `# offsets in nanoseconds\n${rows((ns, day) => `${iso(day).replace('T', ' ')}\t${ns}`)}`],
    ['date and time apart, unnamed', rows((ns, day) => `2025-03-0${day + 1} 00:00:00 ${seconds(ns)}`)],
    ['Unix time', `unix,phase\n${rows((ns, day) => `${1740787200 + 86_400 * day},${seconds(ns)}`)}`],
    ['whole MJDs, unnamed', rows((ns, day) => `${60735 + day} ${seconds(ns)}`)],
    [
      'a pulsar clock file',
      `# UTC(A) UTC(B)\n${rows((ns, day) => `${60735 + day}${day % 2 ? '\t' : '   '}${seconds(ns)}`)}`,
    ],
    ['a Stable32 header', `File: cs.dat\nType: Phase\nStart: 2025-03-01 00:00:00 UTC\nTau: 8.64e+04\n${rows(seconds)}`],
    ['a header of two words', `# start 2025-03-01T00:00Z, interval 24 h\nTime interval (ns)\n${rows((ns) => ns)}`],
    ["a TICC's intervals, stamped", rows((ns, day) => `${iso(day)} ${(ns * 1e-9).toFixed(12)} TI(A->B)`)],
  ])('%s', async (_, content) => {
    const record = await read(content);
    expect(record).toMatchObject({ kind: 'phase', dated: true, warnings: [] });
    expect([...record.timeS]).toEqual([0, 1, 2, 3].map((day) => START_S + 86_400 * day));
    expectValues(record, OFFSETS);
  });

  test('with the sign switched', async () => {
    expectValues(
      await read(clean, { negate: true }),
      OFFSETS.map((ns) => -ns),
    );
  });
});

describe('nothing is guessed silently', () => {
  test.each([
    [`time,offset\n${rows((ns, day) => `${iso(day)},${ns}`)}`, /"offset" have no unit.*--unit/, { unit: 'ns' }],
    [`time,a_ns,b_ns\n${rows((ns, day) => `${iso(day)},7,${ns}`)}`, /a_ns, b_ns.*--column/, { column: 'b_ns' }],
    [`time,lat,lon,x_ns\n${rows((ns, day) => `${iso(day)},7,8,${ns}`)}`, /looks like a track/, { column: '4' }],
  ])('a doubt is asked about: %#', async (content, message, cure) => {
    await expect(read(content)).rejects.toThrow(message);
    expectValues(await read(content, cure), OFFSETS);
  });

  test('dates that have lost their readings are not offered as readings', async () => {
    const dates = `MJD\n${rows((_, day) => 60735.5 + day)}`;
    await expect(read(dates)).rejects.toThrow(/has no column of readings/);
    await expect(read(dates, { unit: 'ns' })).rejects.toThrow(/has no column of readings/);
  });

  test('a bare list says what was taken, until it is told', async () => {
    const bare = await read(rows(seconds));
    expect([...bare.warnings, ...bare.assumptions].join()).toMatch(/taken as phase.*1 s is taken.*taken as seconds/);
    const told = await read(rows(seconds), { kind: 'phase', unit: 's', intervalS: 60, startUtc: iso(0) });
    expect(told).toMatchObject({ warnings: [], dated: true });
    expect(told.timeS[3]).toBe(START_S + 180);
  });

  test('a column named master minus portable is pointed out', async () => {
    const record = await read(`time,ref-dut (ns)\n${rows((ns, day) => `${iso(day)},${-ns}`)}`);
    expect(record.warnings.join()).toMatch(/sign is switched.*--no-negate/);
    expectValues(record, OFFSETS);
  });
});

describe('missing readings', () => {
  test.each(['NaN', '9.91E+37', '0', 'timeout'])('%s keeps its place in time, and spoils nothing', async (cell) => {
    const record = await read(
      `# phase, interval 10 s\n7.84092378e-7\n7.84082027e-7\n${cell}\n7.84398350e-7\n7.84101395e-7\n`,
    );
    expect([...record.timeS]).toEqual([0, 10, 30, 40]);
    expectNear(record.values[2], 784.39835, 1e-6);
  });

  test('a true zero stays: at the start, or on the way through', async () => {
    expectValues(
      await read('# phase in ns\n0\n1.2345678\n2.2345678\n3.2345678\n'),
      [0, 1.2345678, 2.2345678, 3.2345678],
    );
    expectValues(await read('# phase in ns\n-0.2\n-0.1\n0.0\n0.1\n0.3\n'), [-0.2, -0.1, 0, 0.1, 0.3]);
  });
});

test('readings that wrap at one second are joined up', async () => {
  expectValues(await read('phase_s\n0.000000002\n0.000000001\n0.999999999\n0.999999997\n'), [2, 1, -1, -3]);
});

describe('frequencies', () => {
  test('near 10 MHz keep digits that one number would lose', async () => {
    const record = await read('# 2 s gate\n10000000.00000000012\n10000000.00000000034\n9999999.99999999990\n');
    expect(record.kind).toBe('frequency');
    expect([...record.timeS]).toEqual([0, 2, 4]);
    expectValues(record, [1.2e-17, 3.4e-17, -1e-17], 1e-22);
  });

  test('in hertz off a nominal need that nominal', async () => {
    const content = 'Frequency offset (Hz)\n0.001\n-0.002\n0.004\n';
    await expect(read(content)).rejects.toThrow(/--nominal/);
    expectValues(await read(content, { nominalHz: 5e6 }), [2e-10, -4e-10, 8e-10], 1e-20);
  });
});

describe('a TAPR TICC', () => {
  const twoChannels = `# TAPR TICC Timestamping Counter
900000.250000000010 chA
900000.250000001010 chB
900001.250000001013 chB
900001.250000000011 chA
900002.250000000012 chA
900003.250000000013 chA
900003.250000001019 chB
`;

  test('pairs its channels, in any order, to the picosecond after ten days', async () => {
    const record = await read(twoChannels);
    expect([...record.timeS]).toEqual([900_000, 900_001, 900_003]);
    expectValues(record, [1, 1.002, 1.006]);
    expect(record.warnings.join()).toContain('1 pulse');
  });

  test('gives one channel against its reference: a late pulse is a clock behind', async () => {
    const { values } = await read(twoChannels, { column: 'chA' });
    expectValues({ values: values.map((ns) => ns - values[0]) }, [0, -0.001, -0.002, -0.003]);
  });

  test('is read in debug mode, over missing pulses and across a whole second', async () => {
    const stamps = ['10.999999999990', '11.999999999998', '13.000000000006', '18.000000000046'];
    const record = await read(stamps.map((stamp) => `000848 001271 0.000099976974 ${stamp} chA\r\n`).join(''));
    expect([...record.timeS]).toEqual([11, 12, 13, 18]);
    expectValues(record, [0.01, 0.002, -0.006, -0.046]);
  });

  test('is refused in period mode, or after a restart', async () => {
    await expect(read('1.000000000012 chA\n0.999999999950 chA\n1.000000000020 chA\n')).rejects.toThrow(/period mode/);
    await expect(read(`${twoChannels}1.250000000013 chA\n`)).rejects.toThrow(/line 9: the counter starts again/);
  });
});

test('a damaged log gives finite results or a clear refusal', async () => {
  const log = simulateCampaign({ whiteFrequencyAt1s: 1e-11 }, normalSource(1), { stepS: 43_200, startS: START_S });
  const stamps = Array.from({ length: 30 }, (_, i) => `${100 + (i >> 1)}.0177000230${10 + i} ch${'AB'[i % 2]}\n`);
  const originals = fc.constantFrom(logCsv(log), `# phase\n${log.values.join('\n')}`, stamps.join(''));
  const edit = fc.tuple(
    fc.nat(900),
    fc.nat(60),
    fc.constantFrom('', '\n', ',', '0', '-', 'e300', '1e29', ' ', '\0', '9'),
  );
  const finite = (_, value) => (typeof value === 'number' && expect(Number.isFinite(value)).toBe(true), value);
  const property = fc.asyncProperty(originals, fc.array(edit, { maxLength: 6 }), async (original, edits) => {
    const text = edits.reduce((sofar, [at, cut, put]) => sofar.slice(0, at) + put + sofar.slice(at + cut), original);
    for (const analyse of [measureClock, stabilityOf]) {
      await read(text)
        .then((record) => JSON.stringify(analyse(record), finite))
        .catch((error) => expect(error, error.stack).toBeInstanceOf(InputError));
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 150 });
});

describe('a heading that scales its readings', () => {
  const under = (heading, options) => read(`time,${heading}\n${rows((ns, day) => `${iso(day)},${ns}`)}`, options);

  test.each([
    ['freq (ppb)', 1e-9],
    ['offset_ppm', 1e-6],
    ['frequency [1E-12]', 1e-12],
    ['df/f x 10^13', 1e-13],
    ['Frequency (1 s gate)', 1],
    ['freq (×10⁻¹⁵)', 1e-15],
    ['frequency offset (ns/day)', 1e-9 / 86_400],
    ['rate_ps_per_s', 1e-12],
  ])('%s is a fractional frequency', async (heading, size) => {
    const record = await under(heading);
    expect(record.kind).toBe('frequency');
    expectValues({ values: record.values.map((value) => value / size) }, OFFSETS);
  });

  test.each([
    ['phase (cycles)', 100],
    ['phase_deg', 100 / 360],
    ['Phase [rad]', 50 / Math.PI],
  ])("%s needs the signal's frequency", async (heading, sizeNs) => {
    await expect(under(heading)).rejects.toThrow(/is an angle.*--nominal/);
    const { values } = await under(heading, { nominalHz: 10e6 });
    expectValues({ values: values.map((value) => value / sizeNs) }, OFFSETS);
  });

  test.each(['phase12 (ns)', 'Cs 2010-12 (ns)', 'offset of E12 (ns)', 'offset 10-12 (ns)'])(
    'is not seen in %s',
    async (heading) => {
      expectValues(await under(heading), OFFSETS);
    },
  );
});

test('settings that the log belies are refused', async () => {
  const table = `time,offset_ns\n${rows((ns, day) => `${iso(day)},${ns}`)}`;
  await expect(read(table, { kind: 'frequency' })).rejects.toThrow(/one of phase.*--kind/);
  for (const intervalS of [1e-300, 1e300])
    await expect(read(rows(seconds), { intervalS })).rejects.toThrow(/would span.*--interval/);
});

test('rows of different clocks are not taken for one', async () => {
  const table = `time,clock,offset_ns\n${rows((ns, day) => `${iso(day)},A,${ns}\n${iso(day)},B,${2 * ns}`)}`;
  await expect(read(table)).rejects.toThrow(/names several clocks, "A".*"B"/);
});

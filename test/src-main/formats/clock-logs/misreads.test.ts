import { describe, expect, test } from 'vitest';
import { parseUtc } from '../../../../shared/time/utc';
import { temperatureOf } from '../../../../src-main/analysis/clock-records';
import { normalSource } from '../../../support/clocks';
import { expectValues, readText as read, textLog, textWorkspace } from '../../../support/logs';

const iso = (hour) => new Date(Date.UTC(2025, 2, 1, hour)).toISOString();
const timed = (cells, between = ',') => cells.map((cell, hour) => `${iso(hour)}${between}${cell}\n`).join('');
const list = (cells) => `${cells.join('\n')}\n`;

describe('digits in groups', () => {
  const DOUBTFUL = ['1.059,6 us', '1.060,4 us', '1.061,1 us'];

  test.each([timed(DOUBTFUL, '\t'), timed(DOUBTFUL, ' '), list(DOUBTFUL)])('are asked about: %#', async (text) => {
    await expect(read(text)).rejects.toThrow(/could be 1\.0596.*or 1059\.6.*--decimal point or --decimal comma/);
    expectValues(await read(text, { decimal: 'point' }), [1059.6, 1060.4, 1061.1]);
    expectValues(await read(text, { decimal: 'comma' }), [1_059_600, 1_060_400, 1_061_100]);
  });

  test.each([
    [list(['0.999,6 us', '1.000,4 us']), [999.6, 1000.4]],
    [timed(['999.6 ns', '1.000,4 µs'], '\t'), [999.6, 1000.4]],
    [list(['0.000,000,999,6 s', '0.000,001,000,4 s']), [999.6, 1000.4]],
    [timed(['0.000,000,999,6', '0.000,001,000,4'], '\t'), [999.6, 1000.4]],
    [list(['0.000 999 6 ms', '0.001 000 4 ms']), [999.6, 1000.4]],
    [timed(['0.999 6 us', '1.000 4 us']), [999.6, 1000.4]],
    [timed(['999,6 ns', '1.000,4 ns'], '\t'), [999.6, 1000.4]],
    [timed(['1.000,1 ns', '1.000,4 ns'], ';'), [1000.1, 1000.4]],
    [`t,x (ns),n\n0.125,100,25\n0.250,101,25\n`, [100, 101]],
  ])('are settled by the file: %j', async (text, expected) => {
    expectValues(await read(text), expected);
  });

  test('of a frequency in MHz', async () => {
    expectValues(
      await read(list(['10.000,000,01 MHz', '9.999,999,98 MHz', '10.000,000,03 MHz'])),
      [1e-9, -2e-9, 3e-9],
      1e-15,
    );
  });
});

describe('no row is lost', () => {
  const MANY = Array.from({ length: 4000 }, (_, i) => 900 + i / 100);
  const late = (change, between) =>
    timed(
      MANY.map((ns, i) => (i === 3500 ? change(ns) : ns)),
      between,
    );

  test.each([
    list(['999.5 ns', '1.0005 us', '0.0010015 ms']),
    timed(['999.5 ns', '1.0005us', '1001500 ps']),
    timed(['999.5 ns', '1.0005 µs', '1.0015 µs'], ' '),
    `time,value,unit\n${timed(['999.5,ns', '1.0005,us', '1.0015,us'])}`,
    `time,offset_ns\n${timed(['999.5', '1.0005 us', '1001.5'])}`,
    `time,offset_ns\n${timed(['999.5 # cold', '1000.5,# new cable, 2 m', '1001.5 // done'])}`,
    `time,offset_ns\n${timed(['999.5', '1000.5,new cable', '1001.5 (door open)'])}`,
    `time offset_ns\n${timed(['999.5', '1000.5 new cable 2', '1001.5*'], ' ')}`,
    `# in ns\n${timed(['999.5 all is well', '1000.5', '1001.5 all is well'], ' ')}`,
  ])('to its unit or a remark: %j', async (text) => {
    const record = await read(text, { intervalS: 1 });
    expectValues(record, [999.5, 1000.5, 1001.5]);
    expect(record.warnings).toEqual([]);
  });

  test.each([
    ['a comment', `time offset_ns\n${late((ns) => `${ns} # new cable`, ' ')}`],
    ['a unit', `time offset_ns\n${late((ns) => `${ns / 1000} us`, ' ')}`],
    ['a cell of words', `time,offset_ns\n${late((ns) => `${ns},new cable`, ',')}`],
  ])('to %s far down the file', async (_, text) => {
    const { values, warnings } = await read(text);
    expect([values.length, values[3500], warnings]).toEqual([4000, 935, []]);
  });

  test('but one whose cells have slipped is not guessed at', async () => {
    const record = await read(`time,offset_ns\n${timed(['1.5', '2,5', '3.5', '4.5'])}`);
    expectValues(record, [1.5, 3.5, 4.5]);
    expect(record.warnings.join()).toContain('1 row skipped');
  });
});

describe('an MJD under 50 000', () => {
  const days = (between = ' ') => [0, 1, 2, 3].map((i) => `${47999 + 10 * i}${between}${1 + i}.5e-7\n`).join('');

  test.each([`# MJD and seconds of offset\n${days()}`, `MJD,offset\n${days(',')}`])(
    'is settled by a word: %#',
    async (text) => {
      const { timeS, warnings } = await read(text);
      expect([timeS[0], timeS[1] - timeS[0], warnings]).toEqual([parseUtc('1990-04-18'), 864_000, []]);
    },
  );

  test('is likelier than seconds in a column with no name, and is pointed out in one named time', async () => {
    expect(await read(days())).toMatchObject({
      dated: true,
      warnings: [expect.stringMatching(/could also count seconds/)],
    });
    const seconds = Array.from({ length: 12 }, (_, i) => `${47_955 + 10 * i},${i}\n`).join('');
    expect(await read(`t,x_ns\n${seconds}`)).toMatchObject({
      dated: false,
      warnings: [expect.stringMatching(/--time-format mjd/)],
    });
    expect(await read(`t (s),x_ns\n${seconds}`)).toMatchObject({ dated: false, warnings: [] });
  });
});

describe('phase or frequency', () => {
  const normal = normalSource(3);
  const white = (size) => Array.from({ length: 100 }, () => (size * normal()).toExponential(8));
  let sum = 2e-7;
  const PHASES = white(1e-9).map((step) => (sum += Number(step)).toExponential(8));

  test.each([
    'reference frequency 10 MHz',
    'Frequency: 10000000',
    'rubidium against the frequency laboratory',
    'frequency offset of 2e-13 removed',
    'Time and Frequency Department',
  ])('"%s" in a comment leaves phases as they are', async (words) => {
    expect(await read(`# ${words}\n# by AB\n${timed(PHASES, ' ')}`)).toMatchObject({ kind: 'phase', warnings: [] });
  });

  test.each([
    'fractional frequency',
    'Type: Frequency',
    'frequency data of a phase-locked laser',
    'frequency, 1 s gate',
  ])('"%s" says what the readings are', async (words) => {
    expect(await read(`# ${words}\n# run 7 of 9\n${timed(white(1e-10), ' ')}`)).toMatchObject({
      kind: 'frequency',
      warnings: [],
    });
  });

  test.each([
    ['tiny readings that stay where they are', timed(white(1e-13)), 'frequency'],
    ['small ones', timed(white(1e-10)), 'phase'],
    ['small ones beside the word', `# from the frequency lab\n${timed(white(1e-10))}`, 'frequency'],
    ['"frequencies" that wander', `# frequency data of run 7\n${timed(PHASES)}`, 'frequency'],
  ])('%s are doubted', async (_, text, kind) => {
    expect(await read(text)).toMatchObject({ kind, warnings: [expect.stringContaining('--kind')] });
  });

  test('a column named y holds frequencies', async () => {
    expect(await read(`time,y\n${timed(white(1e-9))}`)).toMatchObject({ kind: 'frequency', warnings: [] });
  });
});

describe('the sign', () => {
  const under = (heading, options) => read(`time,${heading}\n${timed([1, 2])}`, options);

  test.each([
    'UTC(k) − clock (ns)',
    'UTC(PTB)-Cs2 [ns]',
    'master minus portable (ns)',
    'ref_minus_dut_ns',
    'utc_xyz_minus_clock_ns',
    'UTC (NPL) — clock (ns)',
    'UTC NIST-clock (ns)',
    'Lab - portable (ns)',
    'H-maser - Rb (ns)',
    'GPS-5071A (ns)',
    'UTC-UTC(k) (ns)',
    'Master clock - Portable clock (ns)',
  ])('under %s is switched, once, unless the user keeps it', async (heading) => {
    const record = await under(heading);
    expectValues(record, [-1, -2]);
    expect(record.warnings).toEqual([expect.stringContaining('sign is switched')]);
    expectValues(await under(heading, { negate: true }), [-1, -2]);
    expectValues(await under(heading, { negate: false }), [1, 2]);
  });

  test.each([
    'clock − UTC(k) (ns)',
    'Cs1-Cs2 (ns)',
    'UTC(A)-UTC(B) (ns)',
    'GPS-offset (ns)',
    'H-maser (ns)',
    'ref-ns',
    'master clock offset (ns)',
    'clock vs UTC(k) (ns)',
    'PTB-CS2 (ns)',
    'Rb-GPS (ns)',
  ])('under %s stays', async (heading) => {
    const record = await under(heading);
    expectValues(record, [1, 2]);
    expect(record.warnings).toEqual([]);
  });

  test.each(['utc_xyz_clock_ns', 'UTC(XYZ) vs clock (ns)', 'Master to portable (ns)', 'NIST-clock (ns)'])(
    'under %s stays, with a warning until the user has spoken',
    async (heading) => {
      const record = await under(heading);
      expectValues(record, [1, 2]);
      expect(record.warnings).toEqual([expect.stringContaining('names the reference first')]);
      expect((await under(heading, { negate: false })).warnings).toEqual([]);
    },
  );

  test('is read from a remark, but not from any hyphen in one', async () => {
    const below = (words) => read(`# ${words}\ntime,offset_ns\n${timed([1, 2])}`);
    expectValues(await below('offsets are UTC(XYZ) - Cs1'), [-1, -2]);
    for (const words of [
      'GPS-disciplined oscillator',
      'home-made counter',
      'reference - see the notebook',
      'ref-clock is HM1',
    ])
      expectValues(await below(words), [1, 2]);
  });
});

describe('a temperature log', () => {
  const temperatures = (text, options) => temperatureOf(textLog('t.csv', text, options), textWorkspace);

  test.each([
    `time,temperature_C\n${timed([20, 25])}`,
    `time,offset_ns,Temp (°F),humidity\n${timed(['1,68,40', '2,77,41'])}`,
    `T [K],time\n293.15,${iso(0)}\n298.15,${iso(1)}\n`,
    `time,tempF\n${timed([68, 77])}`,
    timed(['20 °C', '25 °C']),
    timed([293.15, 298.15]),
  ])('is read in °C: %j', async (text) => {
    const { celsius, timeS } = await temperatures(text);
    expectValues({ values: celsius }, [20, 25]);
    expect(timeS[1]).toBe(parseUtc(iso(1)));
  });

  test("leaves out a sensor's failures, and asks which column", async () => {
    expect([...(await temperatures(`time,temp_C\n${timed([20, -127, 25])}`)).celsius]).toEqual([20, 25]);
    await expect(temperatures(`time,offset_ns\n${timed([1, 2])}`)).rejects.toThrow(/no column.*--temperature-column/);
    await expect(temperatures(`time,temp1,temp2\n${timed(['1,2', '3,4'])}`)).rejects.toThrow(/several temperatures/);
  });
});

describe('files that were joined end to end', () => {
  const [first, second] = [timed([1, 2, 3, 4]).split('\n').slice(0, 2), timed([1, 2, 3, 4]).split('\n').slice(2, 4)];
  const joined = (above, between) => list([above, ...first, between, ...second]);

  test.each(['time,offset_ns', '\ufeffTime,Offset_ns', '"time","offset_ns"'])(
    'may repeat the heading: %s',
    async (again) => {
      const record = await read(joined('time,offset_ns', again));
      expectValues(record, [1, 2, 3, 4]);
      expect(record.warnings).toEqual([]);
    },
  );

  test.each([
    ['time,offset_ns', 'time,offset_us'],
    ['# time,offset (ns)', '# time,offset (s)'],
    ['time,portable-master (ns)', 'time,master-portable (ns)'],
  ])('are refused where %s becomes %s', async (above, between) => {
    await expect(read(joined(above, between))).rejects.toThrow(/line 4 heads another table.*a file of its own/);
  });

  test('are warned of where a column has another name', async () => {
    expect((await read(joined('time,cs1_ns', 'time,cs2_ns'))).warnings).toEqual([expect.stringContaining('cs2_ns')]);
  });
});

describe('a time in several columns', () => {
  const hours = [22, 23, 24, 25, 26];
  const two = (value) => String(value).padStart(2, '0');
  const day = (hour) => Math.floor(hour / 24);

  test.each([
    ['year to second', '', (hour) => `2025 03 ${two(1 + day(hour))} ${two(hour % 24)} 00 00`],
    ['year to minute', '', (hour) => `2025 3 ${1 + day(hour)} ${hour % 24} 0`],
    ['MJD and second', '', (hour) => `${60_735 + day(hour)} ${3600 * (hour % 24)}`],
    ['MJD and hour', '', (hour) => `${60_735 + day(hour)} ${(hour % 24).toFixed(3)}`],
    ['MJD and hhmmss', 'MJD hhmmss offset(s)\n', (hour) => `${60_735 + day(hour)} ${two(hour % 24)}0000`],
  ])('is put together: %s', async (_, heading, stamp) => {
    const record = await read(heading + list(hours.map((hour) => `${stamp(hour)} ${hour}.5e-9`)));
    expect([...record.timeS]).toEqual(hours.map((hour) => parseUtc(iso(hour))));
    expectValues(
      record,
      hours.map((hour) => hour + 0.5),
    );
  });
});

describe("a counter's other readings", () => {
  test.each([
    list(['10,000,000.01 Hz', '9,999,999.98 Hz', '10,000,000.03 Hz']),
    timed(['10,000,000.010,0 Hz', '9,999,999.980,0 Hz', '10,000,000.030,0 Hz']),
    `time,Period (s)\n${timed(['0.999999999', '1.000000002', '0.999999997'])}`,
    `time,period_ns\n${timed(['99.9999999', '100.0000002', '99.9999997'])}`,
  ])('become frequencies: %j', async (text) => {
    const record = await read(text);
    expect(record.kind).toBe('frequency');
    expectValues(record, [1e-9, -2e-9, 3e-9], 1e-15);
  });

  test('are spaced by a rate in a remark', async () => {
    expect([...(await read(`# Sample rate: 4 Hz\n${list(['1 ns', '2 ns', '4 ns'])}`)).timeS]).toEqual([0, 0.25, 0.5]);
  });

  test('are frequencies if they are the steps of a noisy phase', async () => {
    const phases = Array.from({ length: 2000 }, normalSource(3)).map((value) => 5e-11 * value);
    const steps = phases.slice(1).map((value, at) => value - phases[at]);
    const kindOf = async (values) => (await read(list(values.map((value) => (value + 3e-9).toExponential(6))))).kind;
    expect([await kindOf(phases), await kindOf(steps)]).toEqual(['phase', 'frequency']);
  });
});

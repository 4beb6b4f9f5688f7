import { describe, expect, test } from 'vitest';
import { offsetAt } from '../../../shared/clocks/readings/offset-at';
import { curedLog } from '../../../shared/project/clock-logs';
import { clockRecords, previewLog } from '../../../src-main/analysis/clock-records';
import { cggtts, twoStations } from '../../support/cggtts';
import { DAY, logCsv, normalSource, shareWithin } from '../../support/clocks';
import { campaign, CAMPAIGNS, errorsInSigmas, FIRST_S, gainOf, sidesOf, wrapped } from '../../support/log-campaigns';
import { expectValues, readText as read, textLog, textWorkspace } from '../../support/logs';
import { expectNear } from '../../support/numbers';

const STEADY = { whitePhaseNs: 0.1, whiteFrequencyAt1s: 1e-12 };
const steady = (options, seed = 1) => campaign(seed, { gainNs: 30, ...options }, STEADY);
const csv = (log, name = 'log.csv', options = {}) => textLog(name, logCsv(log), options);
const codes = ({ notes }, level = 'warning') => notes.filter((note) => note.level === level).map(({ code }) => code);
const fromFirst = ({ values }) => [...values].map((ns) => ns - values[0]);
const expectSameCourse = (record, log) => expectValues({ values: fromFirst(record) }, fromFirst(log), 0.002);

describe('readings that wrap', () => {
  test.each([
    [100, 0, { nsPerDay: 75 }],
    [200, -100, { nsPerDay: -60 }],
    [100, 37.3, { nsPerDay: 75 }],
    [1000, -1000, { nsPerDay: 900 }],
    [100, 0, { nsPerDay: 1100 }],
    [1e9 / 2.048e6, 0, { nsPerDay: 400 }],
    [100, 0, { nsPerDay: -21, stepS: 600, sessionS: 3600 }],
  ])('at %d ns from %d are joined up, over the trip too: %j', async (periodNs, fromNs, options) => {
    const log = steady(options);
    const record = await read(logCsv(wrapped(log, periodNs, fromNs)));
    expectNear(record.wrap.periodNs, periodNs, 1e-9);
    expect(record.warnings).toEqual([]);
    expectValues({ values: fromFirst(record) }, fromFirst(log), 0.002);
  });

  test('back and forth at the edge, and beside an outlier', async () => {
    const log = campaign(2, { nsPerDay: 0, gainNs: 0 }, { whitePhaseNs: 0.5 });
    expectSameCourse(await read(logCsv(wrapped(log, 100))), log);
    const fast = steady({ nsPerDay: 75 });
    const spiked = wrapped(fast, 100);
    spiked.values[20] += 7003;
    fast.values[20] += 3;
    expectSameCourse(await read(logCsv(spiked)), fast);
  });

  test.each([50, 100])('at %d ns under the noise of a coarse counter', async (periodNs) => {
    const log = campaign(3, { nsPerDay: 2, gainNs: 10 }, { whitePhaseNs: 3 });
    expectSameCourse(await read(logCsv(wrapped(log, periodNs))), log);
  });

  test('as an angle does', async () => {
    const log = steady({ nsPerDay: 75 });
    const degrees = { ...log, values: wrapped(log, 100, -50).values.map((ns) => 3.6 * ns) };
    expectSameCourse(await read(logCsv(degrees).replace('offset_ns', 'phase_deg'), { nominalHz: 10e6 }), log);
  });

  test('are not seen in a phase step or an outlier, nor where the user says that there are none', async () => {
    const log = steady({ nsPerDay: 30 });
    for (const shift of [(i) => (i > 50 ? -100 : 0), (i) => (i === 50 ? 100 : 0)]) {
      const record = await read(logCsv({ ...log, values: log.values.map((ns, i) => ns + shift(i)) }));
      expect(record.wrap).toBeUndefined();
    }
    const folded = wrapped(log, 100);
    expectValues(await read(logCsv(folded), { wrapNs: 0 }), [...folded.values], 0.001);
  });

  test('give the gain in the cycle nearest zero with a warning, or the one that is expected', async () => {
    const log = wrapped(steady({ gainNs: 273, nsPerDay: 75 }), 100);
    const guessed = await gainOf([csv(log)]);
    expectNear(guessed.gainNs, -27, 2);
    expect(codes(guessed)).toEqual(['cycle-guessed']);
    const told = await gainOf([csv(log, 'a', { gainNearNs: 250 })]);
    const predicted = await gainOf([csv(log)], { gainNs: 275, uncertaintyNs: 3 });
    for (const found of [told, predicted]) {
      expectNear(found.gainNs, 273, 2);
      expect([codes(found), found.uncertaintyNs < 1]).toEqual([[], true]);
    }
  });

  test('widen the uncertainty where the noise leaves the cycle open', async () => {
    const found = await gainOf([csv(wrapped(campaign(4, { gainNs: 49, nsPerDay: 75 }), 100))]);
    expect(codes(found)).toEqual(['cycle-ambiguous']);
    expect(Math.abs(found.gainNs - 49)).toBeLessThan(2 * found.uncertaintyNs);
    expect(found.uncertaintyNs).toBeGreaterThan(20);
  });

  test('only on the way are suspected, and settled by the cure', async () => {
    const log = steady({ before: 2, after: 2, away: 1, nsPerDay: 15, gainNs: 30 });
    const hidden = csv(wrapped({ ...log, values: log.values.map((ns) => ns + 60) }, 100));
    const found = await gainOf([hidden]);
    expect(codes(found)).toEqual(['wrap-possible']);
    expect(Math.abs(found.gainNs - 30)).toBeLessThan(2 * found.uncertaintyNs);
    expectNear(
      (await gainOf([curedLog(hidden, found.notes.find(({ code }) => code === 'wrap-possible').cure)])).gainNs,
      30,
      2,
    );
  });
});

describe('the files of one clock', () => {
  const [first, second] = [steady({ nsPerDay: 30 }), steady({ nsPerDay: -50 }, 2)];
  const [[before1, after1], [before2, after2]] = [first, second].map(sidesOf);
  const grouped = async (logs) =>
    (await clockRecords(logs, textWorkspace)).map(({ logs, record }) => [logs, ...codes(record)]);

  test('are joined in any order, and named', async () => {
    const [{ record, joinNotes }] = await clockRecords([csv(after1, 'b.csv'), csv(before1, 'a.csv')], textWorkspace);
    expectValues(record, [...first.values], 0.001);
    expect(joinNotes.map(({ text }) => text)).toEqual(['Joined as the files of one clock: a.csv, b.csv.']);
  });

  test('are joined where one repeats the end of the other, or wraps alone', async () => {
    const part = (log, from, to) => ({ timeS: log.timeS.slice(from, to), values: log.values.slice(from, to) });
    const folded = wrapped(first, 100);
    const parts = [part(folded, 0, 30), part(folded, 20, 145), part(folded, 145)];
    const [{ record }] = await clockRecords(
      parts.map((each, i) => csv(each, `${i}.csv`)),
      textWorkspace,
    );
    expectSameCourse(record, first);
    expect(codes(record)).toEqual([]);
  });

  test('are told from those of another by their times, their names, or else their readings', async () => {
    expect(await grouped([csv(first, 'a'), csv(second, 'b')])).toEqual([[[0]], [[1]]]);
    const named = (names) => [before1, before2, after2, after1].map((side, i) => csv(side, names[i]));
    expect(await grouped(named(['cs1_before.csv', 'cs2_before.csv', 'cs2After.csv', 'cs1-after.csv']))).toEqual([
      [[0, 3]],
      [[1, 2]],
    ]);
    expect(await grouped(named(['w', 'x', 'y', 'z']))).toEqual([[[0, 3]], [[1, 2], 'logs-paired']]);
    expect(await grouped([csv(before1, 'cs1-before'), csv(after2, 'cs2-after')])).toEqual([[[0, 1], 'logs-paired']]);
  });

  test('are doubted if each holds a trip of its own', async () => {
    const later = steady({ startS: FIRST_S + 60 * DAY });
    expect(await grouped([csv(first, 'east'), csv(later, 'west')])).toEqual([[[0, 1], 'logs-paired']]);
  });

  test("go by the user's names first", async () => {
    const logs = [before1, after1].map((side, i) => csv(side, `${i}`, { clockName: `clock ${i}` }));
    expect(await grouped(logs)).toEqual([[[0]], [[1]]]);
  });

  test('need dates', async () => {
    const bare = ({ values }, name, options) =>
      textLog(name, `# phase in ns, interval 1 h\n${values.join('\n')}\n`, options);
    const [{ error }] = await clockRecords([bare(before1, 'before.txt'), bare(after1, 'after.txt')], textWorkspace);
    expect(error.message).toMatch(/cannot be joined to after.txt.*--start/);
    const dated = [
      bare(before1, 'before.txt', { startUtc: '2025-03-01' }),
      bare(after1, 'after.txt', { startUtc: '2025-03-09' }),
    ];
    expectNear((await gainOf(dated)).gainNs, 30, 2);
  });

  test('are doubted if their signs or their delays differ', async () => {
    expect(await grouped([csv(before1, 'a'), csv(after1, 'b', { negate: true })])).toEqual([[[0, 1], 'logs-differ']]);
    const day = (fromS, cableNs) =>
      textLog(
        `${fromS}`,
        cggtts(
          [0, 960].map((startS) => ({ satellite: 'G01', startS: fromS + startS, offsetNs: 1 })),
          { cableNs },
        ),
      );
    expect(await grouped([day(0, 100), day(DAY, 100)])).toEqual([[[0, 1]]]);
    expect(await grouped([day(0, 100), day(DAY, 112)])).toEqual([[[0, 1], 'logs-differ']]);
  });
});

describe('one log less another', () => {
  const line = (stepS, count, nsPerHour, fromS = 0) => {
    const timeS = Float64Array.from({ length: count }, (_, i) => FIRST_S + fromS + i * stepS);
    return { timeS, values: timeS.map((atS) => (nsPerHour * (atS - FIRST_S)) / 3600) };
  };

  test('is taken at the times of the sparser, and never over a gap', async () => {
    const dense = line(600, 30, 6, -120);
    expectValues(await read(logCsv(line(3600, 4, 18)), {}, [csv(dense)]), [0, 12, 24, 36], 0.002);
    expectValues(await read(logCsv(dense), {}, [csv(line(3600, 4, 18))]), [0, -12, -24, -36], 0.002);
    const parts = [csv(line(600, 8, 6), 'a'), csv(line(600, 8, 6, 9000), 'b')];
    expectValues(await read(logCsv(line(3600, 4, 18)), {}, parts), [0, 12, 36], 0.002);
  });

  test('reads the column of the same name, or the one that is given', async () => {
    const table = (a, b) => `mjd,${a}_ns,${b}_ns\n60735,1,10\n60736,2,30\n`;
    expectValues(await read(table('x', 'y'), { column: '3' }, [textLog('b', table('y', 'x'))]), [9, 28]);
    expectValues(
      await read(table('x', 'y'), { column: 'y' }, [textLog('b', table('x', 'y'), { column: 'x' })]),
      [9, 28],
    );
    await expect(read(table('x', 'y'), { column: 'y' }, [textLog('b', table('x', 'y'))])).rejects.toThrow(
      /same readings/,
    );
  });

  test('is refused without common times, and a cure goes to the file that needs it', async () => {
    await expect(read(logCsv(line(60, 5, 1)), {}, [csv(line(60, 5, 1, DAY))])).rejects.toThrow(/times in common/);
    const log = {
      ...csv(line(3600, 3, 5)),
      minus: [textLog('other.csv', logCsv(line(3600, 3, 2)).replace('_ns', ''))],
    };
    const cured = curedLog(log, (await previewLog(log, textWorkspace)).cures[0]);
    expect([cured.options, cured.minus[0].options]).toEqual([{}, { unit: 'ns' }]);
  });

  test("in common view loses each satellite's own error", async () => {
    const log = steady({ before: 1, away: 1, after: 1, stepS: 960 });
    const { portable, master } = twoStations(log, FIRST_S, normalSource(5));
    const record = await read(portable, {}, [textLog('master', master)]);
    expect(record.warnings).toEqual([]);
    const truth = new Map([...log.timeS].map((atS, i) => [atS + 390, log.values[i]]));
    expect(record.timeS.length).toBeGreaterThan(170);
    record.values.forEach((ns, i) => expectNear(ns, truth.get(record.timeS[i]), 5));
    await expect(read(portable, {}, [textLog('master', master.replaceAll('L1C', 'L2B'))])).rejects.toThrow(
      /never tracked one satellite/,
    );
  });
});

test("a log's offset at one time lies within its uncertainty two times in three", () => {
  const errors = Array.from({ length: 150 }, (_, seed) => {
    const log = campaign(
      seed,
      { before: 1, away: 0, after: 1, stepS: 960, gainNs: 0 },
      { whiteFrequencyAt1s: 8.5e-12 },
    );
    const normal = normalSource(-seed - 1);
    const { offsetNs, uncertaintyNs } = offsetAt(
      { ...log, values: log.values.map((ns) => ns + 2 * normal()) },
      log.timeS[70],
    );
    return (offsetNs - log.values[70]) / uncertaintyNs;
  });
  expectNear(shareWithin(errors, 1), 0.68, 0.1);
  expect(() => offsetAt(steady(), FIRST_S - DAY)).toThrow(/do not reach/);
});

// Where the cycle is open the errors are small or a whole cycle, and more of them lie within their rms.
test.each([
  ['wraps at 100 ns, gain within 30 ns', 0.68],
  ['wraps at 100 ns, gain anywhere in the cycle, noisy clock', 0.76],
  ['a file from before and one from after', 0.68],
  ['common view', 0.68],
])(
  '%s: the share within 1σ is about %d',
  async (name, share) => {
    const errors = await errorsInSigmas(CAMPAIGNS[name], 50);
    expectNear(shareWithin(errors, 1), share, 0.15);
    expect(shareWithin(errors, 2)).toBeGreaterThan(0.87);
  },
  60_000,
);

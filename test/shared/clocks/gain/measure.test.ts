import { describe, expect, test } from 'vitest';
import { combine } from '../../../../shared/clocks/gain/ensemble';
import { measureClock } from '../../../../shared/clocks/gain/measure';
import { findClock } from '../../../../shared/project/clock-presets';
import { quantile } from '../../../../shared/numbers/statistics';
import { DAY, normalSource, QUIET, rms, shareWithin, simulateCampaign } from '../../../support/clocks';
import { expectNear } from '../../../support/numbers';

const WHITE = { ...QUIET, whiteFrequencyAt1s: 8.5e-12 };
const AWAY = { fromS: 0, toS: 3 * DAY };
const log = (options = {}, noise = WHITE) => simulateCampaign(noise, normalSource(7), options);
const changed = (record, add) => ({ ...record, values: record.values.map((ns, i) => ns + add(record.timeS[i] / DAY)) });
const kindsOf = ({ flags }) => flags.map(({ kind }) => kind);

describe('with the noise taken from the log, 1σ covers about 68 %', () => {
  test.each([
    ['white frequency noise', WHITE, {}],
    ['a caesium clock', findClock('5071a').noise, {}],
    ['a drifting rubidium clock', findClock('rubidium').noise, {}],
    ['a noisy counter', { ...WHITE, whitePhaseNs: 3 }, {}],
    ['a single reading after the trip', WHITE, { after: 0 }],
    ['a short session each day', { ...WHITE, whitePhaseNs: 0.3 }, { stepS: 300, sessionS: 1800 }],
    ['one reading a day', WHITE, { stepS: DAY, before: 14, after: 14 }],
    ['seven readings a side', WHITE, { stepS: DAY, before: 6, after: 6 }],
  ])('%s', (_, noise, options) => {
    const normal = normalSource(22);
    const sigmas = Array.from({ length: 300 }, () => {
      const { gainNs, uncertaintyNs } = measureClock(simulateCampaign(noise, normal, { stepS: 7200, ...options }));
      return (gainNs - 100) / uncertaintyNs;
    });
    expectNear(shareWithin(sigmas, 1), 0.683, 0.08);
    expect(shareWithin(sigmas, 2)).toBeGreaterThan(0.87);
  });
});

test('the uncertainty from a log is centred on the true one, and seldom far above it', () => {
  const normal = normalSource(5);
  const trueNs = 8.5e-3 * Math.sqrt(3 * DAY * (1 + 3 / 14));
  const ratios = Array.from(
    { length: 150 },
    () => measureClock(simulateCampaign(WHITE, normal)).uncertaintyNs / trueNs,
  );
  expectNear(quantile(ratios, 0.5), 1, 0.05);
  expect(quantile(ratios, 0.1)).toBeGreaterThan(0.85);
  expect(quantile(ratios, 0.9)).toBeLessThan(1.35);
});

test('under white frequency noise the ends of each side give the gain, not a straight-line fit', () => {
  const { values } = log();
  const [first, lastBefore, firstAfter, last] = [0, 168, 169, 337].map((i) => values[i]);
  const nsPerDay = (lastBefore - first + last - firstAfter) / 14;
  expectNear(measureClock(log(), { clock: WHITE }).gainNs, firstAfter - lastBefore - 3 * nsPerDay, 0.05);
});

test('under reading noise alone it is the straight-line fit', () => {
  const noise = { ...QUIET, whitePhaseNs: 2 };
  const { uncertaintyNs, noise: used } = measureClock(log({}, noise), { clock: noise });
  const sumOfSquares = (2 * 169 * (169 ** 2 - 1)) / 12;
  expectNear(uncertaintyNs / (used.whitePhaseNs * Math.sqrt(2 / 169 + 240 ** 2 / sumOfSquares)), 1, 0.02);
});

test('a huge offset and rate change nothing', () => {
  const far = changed(log(), (days) => 5e8 + 1e6 * days);
  expectNear(measureClock(far).gainNs, measureClock(log()).gainNs, 1e-3);
});

test('a long log of a reading a second gives the noise that was put in', () => {
  const noise = { ...WHITE, whitePhaseNs: 0.2 };
  const measured = measureClock(log({ stepS: 1, before: 2, after: 2, away: 0.5 }, noise));
  expectNear(measured.noise.whitePhaseNs, 0.2, 0.01);
  expectNear(measured.noise.whiteFrequencyAt1s / 8.5e-12, 1, 0.1);
  expectNear(measured.gainNs, 100, 3 * measured.uncertaintyNs);
  expect(measured.flags).toEqual([]);
});

test('a log without noise gives the gain exactly', () => {
  expectNear(measureClock(log({}, QUIET)).gainNs, 100, 1e-6);
});

test('coarse readings raise no flags', () => {
  const record = log({ stepS: 600, nsPerDay: 3 });
  expect(measureClock({ ...record, values: record.values.map((ns) => 2 * Math.round(ns / 2)) }).flags).toEqual([]);
});

describe('faults in a log', () => {
  const clean = measureClock(log());

  test.each([
    ['in the middle', (days) => (days === -3 ? 40 : 0), 1],
    ['just before the trip', (days) => (days === 0 ? 40 : 0), 1],
    ['just after the trip', (days) => (days === 3 ? -40 : 0), 1],
    ['three in a row', (days) => (days >= 5 && days < 5.1 ? 1e6 : 0), 3],
  ])('an outlier %s is flagged and left out', (_, add, count) => {
    const measured = measureClock(changed(log(), add));
    expect(kindsOf(measured)).toEqual(Array(count).fill('outlier'));
    expectNear(measured.gainNs, clean.gainNs, 1.5);
  });

  test.each([-2, 6])('a phase step on day %d is flagged and does not enter the gain or the rate', (day) => {
    const measured = measureClock(changed(log(), (days) => (days >= day ? 100 : 0)));
    expect(measured.flags).toMatchObject([{ kind: 'step', timeS: day * DAY }]);
    expectNear(measured.gainNs, clean.gainNs, 1);
    for (const side of ['before', 'after']) expectNear(measured[side].rateNsPerDay, clean[side].rateNsPerDay, 0.3);
  });

  test('a change of rate before the trip cuts the readings back to it', () => {
    const measured = measureClock(changed(log(), (days) => 25 * Math.min(0, days + 4)));
    expect(kindsOf(measured)).toEqual(['rateChange']);
    expectNear(measured.flags[0].timeS / DAY, -4, 0.4);
    expectNear(measured.gainNs, clean.gainNs, 4);
  });

  test('a change of rate on the way widens the uncertainty to cover any moment', () => {
    const sigmas = [0.15, 0.45, 0.75, 1.05, 1.35, 1.65, 1.95, 2.25, 2.55, 2.85].map((day) => {
      const measured = measureClock(changed(log(), (days) => 60 * Math.max(0, days - day)));
      expect(kindsOf(measured)).toEqual(['rateChange']);
      return (measured.gainNs - 100) / measured.uncertaintyNs;
    });
    expectNear(rms(sigmas), 1, 0.1);
  });

  test('a log that is noisier than the chosen clock says so', () => {
    expect(measureClock(log(), { clock: findClock('maser').noise }).warnings.join()).toMatch(/noisier than the chosen/);
  });
});

describe('the time away', () => {
  const sparse = { ...log(), timeS: Float64Array.of(-DAY, 0, DAY), values: Float64Array.of(0, 10, 50) };

  test("is the trip's if the log spans it, and else the log's gap, with a warning", () => {
    const trip = { fromS: 3600, toS: 2 * DAY };
    expect(measureClock(log(), { trip }).away).toMatchObject({ ...trip, source: 'trip' });
    expectNear(measureClock(log(), { trip }).gainNs, measureClock(log()).gainNs, 1e-6);
    const missed = measureClock(log(), { trip: { fromS: 99 * DAY, toS: 100 * DAY } });
    expect(missed.away).toMatchObject({ ...AWAY, source: 'gap' });
    expect(missed.warnings.join()).toMatch(/does not span the trip/);
  });

  test('readings made during it are left out', () => {
    const measured = measureClock(log(), { away: { fromS: -DAY, toS: 3 * DAY } });
    expect(measured.before.count).toBe(145);
    expect(measured.assumptions.join()).toContain('24 readings made while the clock was away');
  });

  test('is doubted where it is a few missing readings', () => {
    const whole = log({ away: 0, gainNs: 0 });
    const kept = (_, i) => i < 100 || i > 102;
    const holed = { ...whole, timeS: whole.timeS.filter(kept), values: whole.values.filter(kept) };
    expect(measureClock(holed).warnings.join()).toMatch(/4 h, may be a few missing readings/);
    expect(measureClock(log()).warnings).toEqual([]);
  });

  test('three readings are enough with a named clock', () => {
    expectNear(measureClock(sparse, { away: { fromS: 0, toS: DAY }, clock: WHITE }).gainNs, 30, 1e-9);
  });

  test('what cannot be measured is refused with its cure', () => {
    expect(() => measureClock(sparse)).toThrow(/^simulated: no gap .*--away/);
    expect(() => measureClock(sparse, { away: { fromS: 0, toS: DAY } })).toThrow(/too few .*--clock/);
    expect(() => measureClock(log(), { away: { fromS: 0, toS: 99 * DAY } })).toThrow(/both before and after/);
    expect(() => measureClock(log(), { away: { fromS: DAY, toS: 0 } })).toThrow(/must end after it starts/);
    expect(() => measureClock({ ...log(), kind: 'frequency' })).toThrow(/frequencies cannot show/);
  });
});

describe('an ensemble', () => {
  const clock = (gainNs, uncertaintyNs, masterShareNs = 0) => ({ gainNs, uncertaintyNs, masterShareNs });

  test('weights each clock by its precision', () => {
    const { gainNs, uncertaintyNs } = combine([clock(10, 1), clock(12, 2)]);
    expectNear(gainNs, 10.4, 1e-12);
    expectNear(uncertaintyNs, Math.sqrt(0.8), 1e-12);
  });

  test("does not average the master's noise", () => {
    expectNear(combine(Array(4).fill(clock(10, 5, 3))).uncertaintyNs, Math.sqrt(16 / 4 + 9), 1e-12);
  });

  test('is widened to the scatter of clocks that disagree', () => {
    const { uncertaintyNs, warnings } = combine([clock(0, 1), clock(20, 1)]);
    expectNear(uncertaintyNs, 10, 1e-12);
    expect(warnings).toHaveLength(1);
  });
});

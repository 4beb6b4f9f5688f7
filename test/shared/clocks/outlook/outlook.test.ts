import { describe, expect, test } from 'vitest';
import { expectedErrorNs, outlookOf } from '../../../../shared/clocks/outlook/outlook';
import { measureClock } from '../../../../shared/clocks/gain/measure';
import { DEFAULT_CAMPAIGN } from '../../../../shared/project/clock-choices';
import { CLOCK_PRESETS, describeSource, findClock } from '../../../../shared/project/clock-presets';
import { DAY, normalSource, QUIET, rms, shareWithin, simulateCampaign } from '../../../support/clocks';
import { expectNear } from '../../../support/numbers';

const own = (noise, id = 'own') => ({ id, name: id, source: '', noise: { ...QUIET, ...noise } });
const WHITE = own({ whiteFrequencyAt1s: 1e-11 });
const campaign = (change = {}) => ({ ...DEFAULT_CAMPAIGN, clock: 'own', ...change });

/** A stay at a height, which gains 9.42 ns a day for each kilometre. */
function mountain(days, heightM) {
  const stay = { name: 'Top', kind: 'stop', durationS: days * DAY, gainNs: (9.427 * days * heightM) / 1000 };
  return { gainNs: stay.gainNs, durationS: stay.durationS, sections: [stay] };
}

describe('the expected error', () => {
  test.each([
    [7, 7],
    [1, 0],
    [0, 30],
  ])('under white frequency noise is σ√(T + T²/D), with %d and %d days', (daysBefore, daysAfter) => {
    const awayS = 3 * DAY;
    const expected = 1e-2 * Math.sqrt(awayS + awayS ** 2 / ((daysBefore + daysAfter) * DAY));
    expectNear(expectedErrorNs(campaign({ daysBefore, daysAfter }), [WHITE], awayS) / expected, 1, 1e-6);
  });

  test('falls as 1/√N down to the master, which does not average', () => {
    const error = (change) => expectedErrorNs(campaign(change), [WHITE], DAY);
    expectNear(error({ count: 4 }) / error({}), 0.5, 1e-9);
    expectNear(error({ count: 4, masterClock: 'own' }) / error({}), Math.sqrt(1.25), 1e-9);
  });

  test('takes a drift out where there are readings to show it', () => {
    const drifting = own({ whiteFrequencyAt1s: 1e-11, driftPerDay: 1e-11 });
    expectNear(
      expectedErrorNs(campaign(), [drifting], 3 * DAY) / expectedErrorNs(campaign(), [WHITE], 3 * DAY),
      1,
      0.01,
    );
  });

  test.each(CLOCK_PRESETS)('of $name is the scatter of simulated campaigns, and 1σ covers 68 %', ({ id, noise }) => {
    const normal = normalSource(1971);
    const expected = expectedErrorNs(campaign({ clock: id, intervalS: DAY / 4 }), [], 3 * DAY);
    const errors = Array.from({ length: 400 }, () => {
      const log = simulateCampaign(noise, normal, { stepS: DAY / 4 });
      return measureClock(log, { clock: noise }).gainNs - 100;
    });
    expectNear(rms(errors) / expected, 1, 0.11);
    expectNear(shareWithin(errors, expected), 0.683, 0.07);
  });

  test('is the uncertainty that the measurement then gives', () => {
    const { id, noise } = findClock('rubidium');
    const measured = measureClock(simulateCampaign(noise, normalSource(3)), { clock: noise });
    expectNear(measured.uncertaintyNs / expectedErrorNs(campaign({ clock: id }), [], 3 * DAY), 1, 0.01);
  });

  test('needs some days of comparison', () => {
    expect(() => expectedErrorNs(campaign({ daysBefore: 0, daysAfter: 0 }), [WHITE], DAY)).toThrow(/rate is unknown/);
  });
});

describe('what 5σ takes', () => {
  const look = (signal, change) => outlookOf(signal, campaign(change), [WHITE]);

  test('each answer, put back in, just reaches it', () => {
    const { verdict, forFiveSigma } = look(mountain(1, 1200));
    expect(verdict).toBe('marginal');
    expectNear(look(mountain(forFiveSigma.stayS / DAY, 1200)).sigmas, 5, 0.01);
    expectNear(look(mountain(1, 1200 + forFiveSigma.extraHeightM)).sigmas, 5, 0.01);
    expect(look(mountain(1, 1200), { count: forFiveSigma.count }).verdict).toBe('clear');
    expect(look(mountain(1, 1200), { count: forFiveSigma.count - 1 }).verdict).toBe('marginal');
  });

  test('a clock that levels off, or a noisy master, means never', () => {
    const { forFiveSigma, advice, verdict } = look(mountain(2, 300), { clock: 'caesium', masterClock: 'caesium' });
    expect(verdict).toBe('hidden');
    expect(forFiveSigma).toMatchObject({ stayS: null, count: null });
    expect(advice.howLong).toMatch(/^Never, with this clock/);
  });

  test('a trip with no high stop is lengthened as a whole', () => {
    const layover = { name: 'Airport', kind: 'stop', durationS: 7200, gainNs: 0.01 };
    expect(look({ gainNs: 5, durationS: 40_000, sections: [layover] }).stay).toEqual({ name: null, durationS: 40_000 });
  });

  test('a flight is never told to be shorter than it is, nor to go higher than an aircraft can', () => {
    const flight = (gainNs) => ({
      gainNs,
      durationS: 41 * 3600,
      distanceM: 36e6,
      terms: { gravityNs: 150 },
      sections: [],
    });
    expect(look(flight(200))).toMatchObject({
      forFiveSigma: { stayS: 41 * 3600 },
      advice: { howLong: 'Long enough as it is.' },
    });
    const { forFiveSigma, expectedErrorNs: errorNs } = look(flight(10));
    expect(forFiveSigma.stayS).toBeGreaterThan(41 * 3600);
    expectNear(forFiveSigma.extraHeightM, (5 * errorNs - 10) / (1.09e-7 * 41 * 3600), 10);
    expect(look(flight(10), { clock: 'rubidium' }).forFiveSigma.extraHeightM).toBeNull();
  });

  test('a stop is not lifted above the highest mountain', () => {
    const { forFiveSigma, expectedErrorNs: errorNs } = look(mountain(1, 1200), { clock: 'rubidium' });
    expect((5 * errorNs) / (1.09e-7 * DAY)).toBeGreaterThan(9000);
    expect(forFiveSigma.extraHeightM).toBeNull();
  });

  test('no gain at all is never seen, and gives finite figures', () => {
    const outlook = look({ gainNs: 0, durationS: DAY, sections: [] });
    expect(outlook.forFiveSigma).toMatchObject({ stayS: null, count: null });
    expect(outlook.curve.every(({ sigmas }) => sigmas === 0)).toBe(true);
  });
});

test('a clock is found by its other names, and recalled figures are marked', () => {
  expect(findClock('Cesium').id).toBe('caesium');
  expect(findClock('5071A').id).toBe('caesium-high-performance');
  expect(() => findClock('sundial')).toThrow(/Choose one of chip-scale, rubidium/);
  expect(describeSource(findClock('caesium'))).toContain('Model-recalled: white frequency at 1 s, flicker floor.');
});

import { describe, expect, test } from 'vitest';
import { measureCampaign } from '../../../../shared/clocks/campaign/measure-campaign';
import { disturbedLog, thermalPhase, thermometer, weatherOf } from '../../../support/campaigns';
import { DAY, normalSource, QUIET, shareWithin } from '../../../support/clocks';
import { expectNear } from '../../../support/numbers';

const CAESIUM = { ...QUIET, whitePhaseNs: 0.1, whiteFrequencyAt1s: 8.5e-12 };
const WEATHER = weatherOf();
const COLD = thermalPhase(WEATHER, 2e-13);
/** 12 K × sin² over three days. */
const COLD_NS = -2e-13 * 6 * 3 * DAY * 1e9;

function measure({ tempco, weather = WEATHER, normal = normalSource(3), noise = CAESIUM, stepS, ...logger } = {}) {
  const log = disturbedLog(noise, normal, weather === WEATHER ? COLD : thermalPhase(weather, 2e-13), { stepS });
  const { clocks, ensemble } = measureCampaign([log], {
    temperature: { log: thermometer(weather, normal, logger), tempco },
  });
  return { log, outcome: clocks[0], ...ensemble };
}

const codesOf = ({ outcome }, level) =>
  outcome.gain.notes.filter((note) => note.level === level).map(({ code }) => code);
const lineOf = ({ budget }, cause) => budget.find((line) => line.cause === cause);

test('without a temperature the cold is in the gain, and a note says that it cannot be seen', () => {
  const { ensemble } = measureCampaign([disturbedLog(CAESIUM, normalSource(3), COLD)]);
  expectNear(ensemble.gainNs, 100 + COLD_NS, 20);
  expect(ensemble.assumptions.join()).toMatch(/change of rate on the way .* cannot be seen.*--temperature/);
  expect(measure().notes.map(({ code }) => code)).not.toContain('rate-change-unseen');
});

test('a quiet clock gives back the gain, the correction and the readings themselves', () => {
  const noise = { ...QUIET, whiteFrequencyAt1s: 1e-13 };
  const measured = measure({ noise, scatterK: 0, tempco: { perK: 2e-13, sigmaPerK: 1e-14 } });
  expectNear(measured.gainNs, 100, 0.2);
  expectNear(lineOf(measured, 'temperature').correctionNs, -COLD_NS, 0.2);
  expectNear(measured.uncertaintyNs, -COLD_NS / 20, 0.02);
  expectNear(measured.outcome.gain.closing.offsetNs, measured.log.values[169], 0.05);
  expectNear(measured.outcome.gain.temperature.awayC, 16, 0.01);
});

test.each([
  ['given with its uncertainty', (normal) => ({ perK: 2e-13 + 5e-15 * normal(), sigmaPerK: 5e-15 })],
  ['fitted at home', () => undefined],
])('with the coefficient %s, 1σ covers about 68 %%', (_, tempcoOf) => {
  const normal = normalSource(11);
  const sigmas = Array.from({ length: 120 }, () => {
    const { gainNs, uncertaintyNs } = measure({ normal, stepS: 10_800, tempco: tempcoOf(normal) });
    return (gainNs - 100) / uncertaintyNs;
  });
  expectNear(shareWithin(sigmas, 1), 0.683, 0.1);
  expect(shareWithin(sigmas, 2)).toBeGreaterThan(0.88);
});

describe('a given coefficient', () => {
  test('with no uncertainty gets the one that the readings at home support, or else a tenth', () => {
    const tempco = { perK: 2e-13 };
    const confirmed = measure({ tempco });
    expect(confirmed.outcome.gain.temperature.coefficientUncertaintyPerK).toBeLessThan(1.9e-14);
    expect(codesOf(confirmed, 'warning')).toEqual([]);
    const steady = measure({ tempco, weather: weatherOf({ swingK: 0 }) });
    expectNear(steady.outcome.gain.temperature.coefficientUncertaintyPerK, 2e-14, 1e-20);
  });

  test('of the wrong sign is obeyed, warned of and counted', () => {
    const measured = measure({ tempco: { perK: -2e-13 } });
    expect(codesOf(measured, 'warning')).toContain('tempco-disagrees');
    expectNear(measured.gainNs, 100 + 2 * COLD_NS, 25);
    expectNear(measured.gainNs, 100, 1.2 * measured.uncertaintyNs);
  });
});

describe('what the temperatures cannot tell', () => {
  test('a steady room gives no coefficient, however much its thermometer scatters', () => {
    for (const scatterK of [0, 0.05, 0.5]) {
      const { outcome } = measure({ weather: weatherOf({ swingK: 0 }), scatterK });
      expect(outcome.message).toMatch(/too little change of temperature at home .*--tempco/);
    }
  });

  test('a log of the trip alone is used, and the doubt about home is warned of and counted', () => {
    const weather = weatherOf({ swingK: 0 });
    const measured = measure({ weather, tempco: { perK: 2e-13, sigmaPerK: 0 }, logged: (s) => s >= 0 && s <= 3 * DAY });
    expectNear(measured.gainNs, 100, 15);
    expect(codesOf(measured, 'warning')).toContain('temperature-gaps');
    expectNear(lineOf(measured, 'temperatureGaps').uncertaintyNs, 2e-13 * 3 * 3 * DAY * 1e9, 1);
  });

  test('a log that misses the trip is refused', () => {
    const { outcome } = measure({ tempco: { perK: 2e-13 }, logged: (s) => s < DAY || s > 3 * DAY });
    expect(outcome.message).toMatch(/case.csv covers only 23 h 40 min of the 72 h away/);
  });
});

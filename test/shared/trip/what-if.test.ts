import { describe, expect, test } from 'vitest';
import { defaultLeg, planThrough, stopAt } from '../../../shared/plan/editing/defaults';
import { planPath } from '../../../shared/plan/plan-path';
import { AS_IT_IS } from '../../../shared/project/what-if';
import { analyze } from '../../../shared/trip/prediction';
import { trackOf } from '../../../shared/trip/track';
import { whatIf } from '../../../shared/trip/what-if';
import { whatIfCurve } from '../../../shared/trip/what-if-curve';
import { textOf } from '../../../src-main/formats/exports/pieces';
import { seriesCsv } from '../../../src-main/formats/exports/series-csv';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { readRecording } from '../../../src-main/formats/read-tracks';
import { normalSource } from '../../support/clocks';
import { expectNear } from '../../support/numbers';

const MASTER = { name: 'Lab', latDeg: 40, lonDeg: 0, heightM: 500, heightSigmaM: 1 };
const STAY_S = 7200;
const imagine = (real, factors) => whatIf(real, { ...AS_IT_IS, ...factors }).prediction;
const share = ({ budget }, cause) => budget.find((line) => line.cause === cause).uncertaintyNs;

/** Fast and high, eastward, with a stay on the way. Its height runs straight from place to place, so it scales exactly. */
function journey({ height = 1, speed = 1 } = {}) {
  const at = (lonDeg, overM, stayS) => stopAt('Place', { latDeg: 40, lonDeg, heightM: 500 + height * overM }, stayS);
  const leg = { ...defaultLeg('drive'), pace: { speedMS: 250 * speed } };
  const plan = planThrough([at(0, 0), at(40, 9000, STAY_S), at(70, 2000)], leg, '2025-03-01T00:00:00Z');
  return analyze(planPath(plan), MASTER);
}

const recorded = (fixes, geoid) =>
  analyze({ ...journey().path, track: trackOf(fixes, geoid), sections: [], doubts: [] }, MASTER);

test.each([{ height: 3 }, { height: 0 }, { speed: 0.4 }, { height: 0.5, speed: 2.5 }])(
  '%o gives what the trip gives when it is planned that way',
  (factors) => {
    const [imagined, planned] = [imagine(journey(), factors), journey(factors).prediction];
    for (const term of Object.keys(planned.terms)) expectNear(imagined.terms[term], planned.terms[term], 1e-3);
    expectNear(imagined.durationS, planned.durationS, 1e-3);
    planned.sections.forEach(({ durationS, gainNs }, index) => {
      expectNear(imagined.sections[index].durationS, durationS, 1e-3);
      expectNear(imagined.sections[index].gainNs, gainNs, 1e-3);
    });
  },
);

test('the spin scales the Sagnac term alone, is marked, and leaves the real trip as it was', () => {
  const real = journey();
  const before = structuredClone([real.prediction, real.series]);
  const { terms, gainNs, uncertaintyNs } = real.prediction;
  const imagined = imagine(real, { spin: -2 });
  expect(imagined.terms).toEqual({ ...terms, sagnacNs: -2 * terms.sagnacNs });
  expect(imagined.whatIf).toEqual({ height: 1, speed: 1, spin: -2, real: { gainNs, uncertaintyNs, terms } });
  expect(imagined.notes[0]).toMatchObject({ code: 'what-if', text: expect.stringContaining('spin × −2') });
  imagine(real, { height: 2, speed: 2 });
  expect([real.prediction, real.series]).toEqual(before);
});

test('the uncertainty grows with the terms', () => {
  const real = journey();
  expectNear(imagine(real, {}).uncertaintyNs, real.prediction.uncertaintyNs, 1e-9);
  expectNear(share(imagine(real, { height: 3 }), 'height'), 3 * share(real.prediction, 'height'), 1e-9);
  for (const cause of ['height', 'speed', 'masterHeight'])
    expectNear(share(imagine(real, { speed: 0.5 }), cause), share(journey({ speed: 0.5 }).prediction, cause), 1e-6);
});

test('a stay that a receiver recorded through, scatter and all, keeps its length; a walk does not', () => {
  const normal = normalSource(3);
  const [walkS, metreDeg] = [3600, 1 / 111_000];
  const fixes = Array.from({ length: (walkS + STAY_S) / 5 + 1 }, (_, i) => ({
    timeS: 5 * i,
    latDeg: 40 + (Math.min(5 * i, walkS) + 3 * normal()) * metreDeg,
    lonDeg: 3 * normal() * metreDeg,
    heightM: 2000 + 6 * normal(),
  }));
  expectNear(imagine(recorded(fixes), { speed: 0.5 }).durationS, 2 * walkS + STAY_S, 150);
});

test('heights above the ellipsoid are multiplied over the master, not over the ellipsoid', () => {
  const day = (heightM) => [0, 86_400].map((timeS) => ({ timeS, latDeg: 40, lonDeg: 0, heightM }));
  const real = recorded(day(1550), () => 50);
  expectNear(imagine(real, { height: 2 }).gainNs, recorded(day(2500)).prediction.gainNs, 1e-3);
  expect(() => imagine(recorded(day(0)), { height: 100 })).toThrow(/100 times its height over the master/);
});

describe('the curve', () => {
  const held = { height: 1.5, speed: 1.2, spin: 0.8 };
  test.each(['height', 'speed', 'spin'])('against %s is the what-if at each point, and zero at its zero', (varied) => {
    const real = journey();
    const { factor, gainNs, zeros } = whatIfCurve(real, held, varied, [0.25, 4]);
    const gainAt = (value) => imagine(real, { ...held, [varied]: value }).gainNs;
    for (const i of [0, 7, factor.length - 1]) expectNear(gainNs[i], gainAt(factor[i]), 1e-6);
    expect(zeros).toHaveLength(1);
    expectNear(gainAt(zeros[0]), 0, 1e-4);
  });

  test('has no zero where the gain only starts from nothing', () => {
    const day = (heightM) => [0, 86_400].map((timeS) => ({ timeS, latDeg: 40, lonDeg: 0, heightM }));
    for (const heightM of [100, 900])
      expect(whatIfCurve(recorded(day(heightM)), AS_IT_IS, 'height', [0, 4]).zeros).toEqual([]);
  });
});

test("a what-if's series file says so, and still reads as a track", async () => {
  const imagined = whatIf(journey(), { ...AS_IT_IS, height: 1.2, spin: 0 });
  const [real, text] = [journey(), imagined].map((analysis) => [...textOf(seriesCsv(analysis))].join(''));
  expect(real).toMatch(/^time,/);
  expect(text).toMatch(/^# What-if, not the real trip: height × 1.2 spin × 0\ntime,/);
  const { altitudeM } = await readRecording(memorySource('series.csv', Buffer.from(text)), {});
  expectNear(Math.max(...altitudeM), 500 + 1.2 * 9000, 0.01);
});

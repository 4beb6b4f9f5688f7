import { describe, expect, test } from 'vitest';
import { measureCampaign } from '../../../../shared/clocks/campaign/measure-campaign';
import { planPath } from '../../../../shared/plan/plan-path';
import { toGeodetic } from '../../../../shared/earth/ellipsoid';
import { parseUtc } from '../../../../shared/time/utc';
import { analyze, gainOver } from '../../../../shared/trip/prediction';
import { timeRangeOf, trackOf } from '../../../../shared/trip/track';
import { DAY, normalSource, shareWithin, simulateClock, threeSitePlan } from '../../../support/clocks';
import { expectNear } from '../../../support/numbers';

const recordOf = (timeS, values) => ({
  name: 'log',
  format: 'Table',
  kind: 'phase',
  dated: true,
  timeS,
  values,
  notes: [],
});
const follow = (record, analysis) =>
  measureCampaign([record], { analysis, trip: timeRangeOf(analysis.series.track) }).clocks[0];

describe('a clock that is read all through a round trip', () => {
  const tolerances = { altitudeM: 0, stopHeightM: 0, routeFraction: 0, speedFraction: 0, timingFraction: 0 };
  const analysis = analyze(planPath({ ...threeSitePlan(), tolerances }));
  const { fromS, toS } = timeRangeOf(analysis.series.track);
  const timeS = Float64Array.from({ length: 16 * 12 }, (_, i) => fromS + 7200 * i - 7 * DAY);
  const gainsNs = timeS.map((atS) => gainOver(analysis, { fromS, toS: atS }).gainNs);
  const logOf = (normal, times = 1, level = 2e-12) =>
    recordOf(
      timeS,
      simulateClock({ whiteFrequencyAt1s: level, whitePhaseNs: 0.1 }, timeS.length, 7200, normal).map(
        (ns, i) => 40 + 2 * i + ns + times * gainsNs[i],
      ),
    );
  const cut = (record, wanted) =>
    recordOf(
      record.timeS.filter(wanted),
      record.values.filter((_, i) => wanted(record.timeS[i])),
    );

  test('follows the prediction, with residuals and a ratio that 1σ covers about 68 % of', () => {
    const normal = normalSource(9);
    const runs = Array.from({ length: 100 }, () => follow(logOf(normal), analysis).running);
    const residuals = runs.flatMap(({ points }) => points.map(({ residualNs, expectedNs }) => residualNs / expectedNs));
    expectNear(shareWithin(residuals, 1), 0.683, 0.1);
    expectNear(
      shareWithin(
        runs.map(({ ratio }) => (ratio.value - 1) / ratio.uncertainty),
        1,
      ),
      0.683,
      0.12,
    );
    expect(runs.filter(({ warnings }) => warnings.length > 0).length).toBeLessThan(3);
    expect(runs[0].rmsWithoutNs).toBeGreaterThan(10 * runs[0].rmsResidualNs);
  });

  test('with the wrong sign is warned of', () => {
    const { running } = follow(logOf(normalSource(1), -1), analysis);
    expectNear(running.ratio.value, -1, 0.1);
    expect(running.notes).toContainEqual(expect.objectContaining({ code: 'running-gain-differs', level: 'warning' }));
  });

  test('can be followed before it is back, and by its shape alone with no readings at home', () => {
    const log = logOf(normalSource(2));
    expect(
      follow(
        cut(log, (atS) => atS < toS - DAY),
        analysis,
      ),
    ).toMatchObject({ gain: null, running: { lineFrom: 'home' } });
    const { running } = follow(
      cut(log, (atS) => atS > fromS && atS < toS),
      analysis,
    );
    expect(running.notes.map(({ code }) => code)).toEqual(['running-shape-only']);
    expectNear(running.ratio.value, 1, 3 * running.ratio.uncertainty);
  });
});

describe('a satellite on a Kepler ellipse like that of Galileo 5', () => {
  const [GM, C, OMEGA, A, E, TILT] = [3.986004418e14, 299_792_458, 7.292115e-5, 27_977e3, 0.162, 0.87];
  const startS = parseUtc('2020-06-25');
  const anomalyAt = (s) => Array.from({ length: 40 }).reduce((e) => Math.sqrt(GM / A ** 3) * s + E * Math.sin(e), 0);
  const fixes = Array.from({ length: 8641 }, (_, i) => {
    const [s, e] = [10 * i, anomalyAt(10 * i)];
    const [p, q] = [A * (Math.cos(e) - E), A * Math.sqrt(1 - E * E) * Math.sin(e)];
    const [y, turn] = [q * Math.cos(TILT), OMEGA * s];
    const fixed = {
      x: p * Math.cos(turn) + y * Math.sin(turn),
      y: y * Math.cos(turn) - p * Math.sin(turn),
      z: q * Math.sin(TILT),
    };
    return { timeS: startS + s, ...toGeodetic(fixed) };
  });
  const analysis = analyze({ ...planPath(threeSitePlan()), track: trackOf(fixes), sections: [], doubts: [] });
  const timeS = Float64Array.from({ length: 2880 }, (_, i) => startS + 30 * i);
  const published = simulateClock({ whiteFrequencyAt1s: 5e-13 }, 2880, 30, normalSource(5)).map(
    (ns, i) => 1e6 - 0.4 * i + ns,
  );

  test('has the periodic term put back, which is −2√(GMa) e sin E / c², and is told that this is circular', () => {
    const { gain, running } = follow({ ...recordOf(timeS, published), periodicRemoved: true }, analysis);
    expect(gain).toBeNull();
    expect(running.rmsResidualNs).toBeLessThan(0.3);
    expect(running.rmsWithoutNs).toBeGreaterThan(230);
    expectNear(running.ratio.value, 1, 0.002);
    expect(running.assumptions.join()).toMatch(/taken out by convention.*put back.*partly circular/);
    const kepler = ({ elapsedS }) => (-2e9 * Math.sqrt(GM * A) * E * Math.sin(anomalyAt(elapsedS))) / C ** 2;
    const bend = (valueOf) =>
      [0, 60, 120].reduce((sum, at) => sum + (at === 60 ? -2 : 1) * valueOf(running.points[at]), 0);
    expectNear(
      bend(({ measuredNs }) => measuredNs),
      bend(kepler),
      0.5,
    );
  });

  test('gives no gain without its orbit', () => {
    const [refusal] = measureCampaign([{ ...recordOf(timeS, published), periodicRemoved: true }]).clocks;
    expect(refusal.message).toMatch(/satellite's clock.*--along/);
  });
});

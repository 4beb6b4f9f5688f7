import { describe, expect, test } from 'vitest';
import { degreesOfFreedom } from '../../../../shared/clocks/stability/confidence';
import { ESTIMATORS } from '../../../../shared/clocks/stability/deviations';
import { allanDeviation } from '../../../../shared/clocks/noise/noise-model';
import { stabilityOf } from '../../../../shared/clocks/stability/stability';
import { fromUnix } from '../../../../shared/time/utc';
import { DAY, normalSource, QUIET, simulateCampaign, simulateClock } from '../../../support/clocks';
import { expectNear } from '../../../support/numbers';

function recordOf(values, { kind = 'phase', stepS = 1, keep = () => true } = {}) {
  const indices = [...values.keys()].filter(keep);
  const [timeS, kept] = [(i) => i * stepS, (i) => values[i]].map((pick) => Float64Array.from(indices, pick));
  return { name: 'log', format: 'Table', kind, dated: false, timeS, values: kept, notes: [] };
}

/** The 1000-point test set of NIST SP 1065, from its generator. */
function nistSet() {
  let state = 1234567890;
  return Array.from({ length: 1000 }, (_, i) => (i > 0 ? (state = (16807 * state) % 2147483647) : state) / 2147483647);
}

const NIST_RESULTS = {
  adev: [0.2922319, 0.09965736, 0.03897804],
  oadev: [0.2922319, 0.09159953, 0.03241343],
  mdev: [0.2922319, 0.06172376, 0.02170921],
  tdev: [0.1687202, 0.3563623, 1.253382],
};

describe('the test set of NIST SP 1065', () => {
  const frequency = nistSet();
  let sumNs = 0;
  const phase = [0, ...frequency.map((value) => (sumNs += value * 1e9))];

  test.each([
    ['frequency', frequency],
    ['phase', phase],
  ])('gives the published deviations as %s', (kind, values) => {
    const { points } = stabilityOf(recordOf(values, { kind }), { tausS: [1, 10, 100] });
    for (const [name, expected] of Object.entries(NIST_RESULTS)) {
      expected.forEach((value, i) => expectNear(points[i][name] / value, 1, 1e-6));
    }
  });

  test('HDEV is that of second differences of mean frequencies, and is blind to drift', () => {
    const means = Array.from(
      { length: 100 },
      (_, k) => frequency.slice(10 * k, 10 * k + 10).reduce((a, b) => a + b) / 10,
    );
    const squares = means.slice(2).map((mean, k) => (mean - 2 * means[k + 1] + means[k]) ** 2);
    const drifting = frequency.map((value, i) => value + 0.01 * i);
    const [point] = stabilityOf(recordOf(drifting, { kind: 'frequency' }), { tausS: [10] }).points;
    expectNear(point.hdev, Math.sqrt(squares.reduce((a, b) => a + b) / 98 / 6), 1e-12);
  });
});

describe('confidence intervals', () => {
  test('the plain Allan variance has its known degrees of freedom', () => {
    const freedom = (noise) =>
      degreesOfFreedom(ESTIMATORS.adev, { ...QUIET, ...noise }, { factor: 10, intervalS: 1, terms: 9000 }) / 9000;
    expectNear(freedom({ whitePhaseNs: 1 }), 18 / 35, 1e-3);
    expectNear(freedom({ whiteFrequencyAt1s: 1 }), 2 / 3, 1e-3);
    expectNear(freedom({ randomWalkAt1d: 1 }), 8 / 9, 1e-3);
  });

  test.each([
    ['white frequency', { whiteFrequencyAt1s: 1e-9 }, (m) => [1 / m, (m * m + 1) / (2 * m ** 3), 1 / m]],
    ['white phase', { whitePhaseNs: 1 }, (m) => [3 / m ** 2, 3 / m ** 3, 10 / 3 / m ** 2]],
  ])('cover the true deviation 68 times in 100, under %s noise', (_, noise, variancesAt) => {
    const normal = normalSource(1065);
    const [allan, modified, hadamard] = variancesAt(64).map((variance) => 1e-9 * Math.sqrt(variance));
    const truth = { adev: allan, oadev: allan, mdev: modified, hdev: hadamard, ohdev: hadamard };
    const points = Array.from({ length: 250 }, () => {
      return stabilityOf(recordOf(simulateClock(noise, 700, 1, normal)), { tausS: [64] }).points[0];
    });
    for (const [name, value] of Object.entries(truth)) {
      const covered = points.filter(({ intervals }) => intervals[name][0] <= value && value <= intervals[name][1]);
      expectNear(covered.length / points.length, 0.683, 0.09);
    }
  });
});

describe('gaps', () => {
  const phase = simulateClock({ whiteFrequencyAt1s: 1e-11 }, 20_000, 10, normalSource(5)).map((ns, i) => ns + 3 * i);
  const frequency = phase.subarray(1).map((ns, i) => (ns - phase[i]) / 1e10);
  const keep = (i) => i % 97 !== 50 && (i < 8000 || i > 9000);

  test.each([
    ['phase', phase],
    ['frequency', frequency],
  ])('in %s hardly move the deviations', (kind, values) => {
    const settings = { tausS: [10, 100, 2000] };
    const whole = stabilityOf(recordOf(values, { kind, stepS: 10 }), settings);
    const holed = stabilityOf(recordOf(values, { kind, stepS: 10, keep }), settings);
    expect(holed.warnings.join()).toMatch(/readings missing/);
    whole.points.forEach((point, i) => {
      for (const name of ['oadev', 'mdev', 'ohdev']) expectNear(holed.points[i][name] / point[name], 1, 0.05);
    });
  });

  test('times that jitter give the round interval', () => {
    const record = recordOf(phase, { stepS: 10 });
    const jitter = normalSource(1);
    expect(stabilityOf({ ...record, timeS: record.timeS.map((atS) => atS + 0.05 * jitter()) }).intervalS).toBe(10);
  });

  test.each([
    ['phase', 1],
    ['phase', 1e9],
    ['frequency', 20],
  ])('a log of %s refuses an interval of %d s that it does not have', (kind, intervalS) => {
    const record = recordOf(phase.subarray(0, 50), { kind, stepS: 10 });
    expect(() => stabilityOf(record, { intervalS })).toThrow(/the readings are 10 s apart/);
  });

  test('a τ that is too long has no value, and one off the grid is refused', () => {
    const record = recordOf(phase.subarray(0, 50), { stepS: 10 });
    for (const point of stabilityOf(record, { tausS: [1000, 1e15] }).points)
      expect(point).toMatchObject({ adev: null, tdev: null });
    expect(() => stabilityOf(record, { tausS: [15] })).toThrow(/not a multiple of the interval, 10 s/);
  });
});

test('an outlier and a step are flagged, and stay in unless the log is cleaned', () => {
  const phase = simulateClock({ whiteFrequencyAt1s: 1e-11 }, 2000, 1, normalSource(9));
  const spoilt = recordOf(phase.map((ns, i) => ns + (i === 500 ? 20 : 0) + (i >= 1500 ? 30 : 0)));
  const raw = stabilityOf(spoilt);
  expect(raw.flags).toMatchObject([
    { kind: 'outlier', timeS: 500 },
    { kind: 'step', timeS: 1500 },
  ]);
  expect(raw.points[0].oadev).toBeGreaterThan(1e-10);
  expectNear(stabilityOf(spoilt, { clean: true }).points[0].oadev / 1e-11, 1, 0.05);
  expectNear(raw.noise.whiteFrequencyAt1s / 1e-11, 1, 0.1);
});

test.each(['phase', 'frequency'])(
  "a flag in a log of %s has its reading's own time, after a leap second too",
  (kind) => {
    const values = simulateClock({ whitePhaseNs: 1 }, 100, 3600, normalSource(3)).map((ns, i) => (i === 60 ? 99 : ns));
    const record = recordOf(values, { kind, stepS: 3600 });
    const timeS = record.timeS.map((atS) => fromUnix(Date.parse('2016-12-30') / 1000 + atS));
    expect(stabilityOf({ ...record, timeS, dated: true }).flags).toMatchObject([{ utc: '2017-01-01T12:00:00Z' }]);
  },
);

test.each([
  { whitePhaseNs: 0.5, whiteFrequencyAt1s: 2e-11 },
  { whiteFrequencyAt1s: 2e-11, flickerFloor: 1e-12 },
  { whiteFrequencyAt1s: 2e-11, randomWalkAt1d: 5e-12 },
])('the fitted model is the one that was put in: %o', (noise) => {
  const fitted = stabilityOf(recordOf(simulateClock(noise, 30_000, 30, normalSource(11)), { stepS: 30 })).noise;
  for (const [key, value] of Object.entries(noise)) expectNear(fitted[key] / value, 1, 0.2);
});

test('a drift is fitted, and not taken for random walk', () => {
  const phase = simulateClock({ whiteFrequencyAt1s: 2e-11 }, 5000, 100, normalSource(4));
  const drifting = phase.map((ns, i) => ns + (2e-3 * (100 * i) ** 2) / 2 / 86_400);
  const { noise } = stabilityOf(recordOf(drifting, { stepS: 100 }));
  expectNear(noise.driftPerDay / 2e-12, 1, 0.05);
  expect(noise.randomWalkAt1d).toBeLessThan(2e-13);
});

test("a trip's gain, hidden in a long gap, is not fitted as noise", () => {
  const { noise } = stabilityOf(simulateCampaign({ whiteFrequencyAt1s: 1e-11 }, normalSource(2), { gainNs: 200 }));
  expect(allanDeviation(noise, 3 * DAY) / (1e-11 / Math.sqrt(3 * DAY))).toBeLessThan(1.5);
});

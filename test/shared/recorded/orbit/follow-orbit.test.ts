import { describe, expect, test } from 'vitest';
import { OMEGA, RAD_PER_DEG } from '../../../../shared/earth/constants';
import { wrapLongitude } from '../../../../shared/earth/ellipsoid';
import { destination } from '../../../../shared/earth/geodesic';
import { recordedPath } from '../../../../shared/recorded/recorded-path';
import { analyze } from '../../../../shared/trip/prediction';
import { Stretch } from '../../../../shared/trip/track';
import { expectNear } from '../../../support/numbers';
import { noise, orbit, predict, recordingOf, sample, SEA_LEVEL, told } from '../../../support/recordings';
import { flyOrbit } from '../../../support/true-orbits';

const HOUR_S = 3600;
const LOW = flyOrbit({ perigeeM: 420_000, durationS: 12 * HOUR_S });
const ORBITS = {
  low: LOW,
  retrograde: flyOrbit({ perigeeM: 700_000, inclination: 1.75, durationS: 6 * HOUR_S }),
  Molniya: flyOrbit({ perigeeM: 600_000, eccentricity: 0.73, inclination: 1.1, durationS: 24 * HOUR_S }),
  eccentric: flyOrbit({ perigeeM: 17_200_000, eccentricity: 0.16, durationS: 24 * HOUR_S, stepS: 60 }),
  geostationary: flyOrbit({ perigeeM: 35_786_000, inclination: 0, durationS: 48 * HOUR_S, stepS: 300 }),
};

const every = (stepS, fixes) => fixes.filter(({ t }) => t % stepS === 0);
const codesOf = ({ notes }) => notes.filter(({ level }) => level === 'warning').map(({ code }) => code);

/** The prediction, with its error and the part of its uncertainty that is the interpolation's own. */
async function judge(fixes) {
  const result = await predict(fixes);
  const own = result.budget.filter(({ cause }) => ['route', 'gaps', 'timing'].includes(cause));
  const errorNs = Math.abs(result.gainNs - (fixes.at(-1).gainNs - fixes[0].gainNs));
  return { ...result, errorNs, ownNs: Math.hypot(...own.map((line) => line.uncertaintyNs)) };
}

test.each([
  ['low', 10],
  ['low', 300],
  ['low', 1800],
  ['low', 3600],
  ['retrograde', 900],
  ['Molniya', 300],
  ['Molniya', 3600],
  ['eccentric', 900],
  ['eccentric', 4 * HOUR_S],
  ['geostationary', 6 * HOUR_S],
])('a %s orbit with a fix every %d s has its true gain, and is left alone', async (name, stepS) => {
  const { errorNs, ownNs, changes, warnings } = await judge(every(stepS, ORBITS[name]));
  expectNear(errorNs, 0, 0.003);
  expectNear(ownNs, 0, 0.005);
  expect({ changes, warnings }).toEqual({ changes: [], warnings: [] });
});

test('an orbit made on a point mass is followed as one', async () => {
  const motion = orbit(6.78e6, 0.001, 1.7);
  const [sparse, dense] = await Promise.all([900, 10].map((stepS) => predict(sample(18_000, stepS, motion))));
  expectNear(sparse.gainNs, dense.gainNs, 0.001);
  expectNear(sparse.uncertaintyNs, dense.uncertaintyNs, 0.001);
});

test('two fixes are an orbit if one joins them, and a geostationary clock may stand still', async () => {
  expectNear((await judge([LOW[0], LOW[30]])).errorNs, 0, 0.001);
  const still = await predict([0, 86_400].map((t) => ({ t, latDeg: 0, lonDeg: 10, heightM: 35_786_000 })));
  expect(still.warnings).toEqual([]);
  expectNear(still.gainNs, 46_580, 10);
});

describe('a gap', () => {
  test.each([20, 46.4, 92.8, 200, 500])('of %d min is flown along the orbit, and dashed', async (minutes) => {
    const result = await judge(every(60, LOW).filter(({ t }) => t <= HOUR_S || t >= HOUR_S + 60 * minutes));
    expectNear(result.errorNs, 0, 0.003);
    expectNear(result.ownNs, 0, 0.005);
    expect(told(result)).toMatch(/^Filled 1 gap of .* along the orbit\.$/);
    expect(result.path.track.stretch).toContain(Stretch.Gap);
    expect(result.warnings).toEqual([]);
  });

  test('that hides a burn counts in the uncertainty', async () => {
    const thrust = (t) => (t >= 9000 && t < 9100 ? 0.3 : 0);
    const fixes = every(60, flyOrbit({ perigeeM: 420_000, durationS: 6 * HOUR_S, thrust }));
    const { errorNs, ownNs } = await judge(fixes.filter(({ t }) => t <= HOUR_S || t >= 5 * HOUR_S));
    expect(errorNs).toBeGreaterThan(0.005);
    expect(errorNs).toBeLessThan(2 * ownNs);
    expect(ownNs).toBeLessThan(0.5);
  });

  test('after which the orbit is another is warned of', async () => {
    const other = ORBITS.retrograde.filter(({ t }) => t >= 5 * HOUR_S);
    expect(codesOf(await judge(every(60, [...LOW.slice(0, 361), ...other])))).toEqual(['orbit-lost']);
  });

  test('between two daily files is a step like any other', async () => {
    const fixes = every(900, ORBITS.eccentric);
    for (const shared of [0, 1]) {
      const files = [recordingOf(fixes.slice(48), { name: 'b' }), recordingOf(fixes.slice(0, 48 + shared))];
      const { gainNs, sections, changes } = analyze(await recordedPath(files), SEA_LEVEL).prediction;
      expectNear(gainNs, fixes.at(-1).gainNs, 0.003);
      expect([sections.map(({ name }) => name), changes]).toEqual([['a', 'b'], []]);
    }
  });
});

describe('a spoilt record', () => {
  test.each([
    [10, 30, 0.02],
    [10, 2000, 0.6],
    [300, 2000, 0.6],
  ])('with a fix every %d s and %d m of noise is within its uncertainty', async (stepS, noiseM, mostNs) => {
    for (const seed of [1, 2, 3]) {
      const random = noise(seed);
      const fixes = every(stepS, LOW.slice(0, 1500)).map((fix) => ({
        ...fix,
        ...destination(fix, 180 * random(), noiseM * random()),
        heightM: fix.heightM + noiseM * random(),
      }));
      const { errorNs, ownNs, warnings } = await judge(fixes);
      expect(errorNs).toBeLessThan(3 * ownNs);
      expect(ownNs).toBeLessThan(mostNs);
      expect(warnings).toEqual([]);
    }
  });

  test.each([[[50]], [[50, 51, 52]], [[1]], [[0]], [[119]], [[120]], [[20, 40, 60]]])(
    'loses its false fixes %j',
    async (wrong) => {
      const fixes = every(60, LOW).slice(0, 121);
      const result = await judge(
        fixes.map((fix, i) => (wrong.includes(i) ? { ...fix, ...destination(fix, 10, 3e5) } : fix)),
      );
      expectNear(result.errorNs, 0, 0.003);
      expect(result.path.changes.map(({ code, count }) => [code, count])).toEqual([['off-orbit', wrong.length]]);
    },
  );

  test('loses the fixes whose heights are zero or missing', async () => {
    const result = await judge(
      every(300, LOW).map((fix, i) => ({ ...fix, heightM: [fix.heightM, 0, NaN][i === 9 ? 1 : i === 20 ? 2 : 0] })),
    );
    expectNear(result.errorNs, 0, 0.003);
    expect(told(result)).toContain('Dropped 2 fixes with no height in space');
  });

  test('whose clock is set by 18 s is warned of', async () => {
    const result = await judge(
      every(60, LOW.slice(0, 1500)).map((fix) => ({ ...fix, t: fix.t + (fix.t > 6000 ? 18 : 0) })),
    );
    expect(codesOf(result)).toEqual(['orbit-jumps']);
    expect(result.errorNs).toBeLessThan(2 * result.ownNs);
  });
});

test.each([10, 300])('a burn of 300 m/s, with a fix every %d s, is kept and covered', async (stepS) => {
  const thrust = (t) => (t >= 3100 && t < 3200 ? 3 : 0);
  const { errorNs, ownNs, changes } = await judge(every(stepS, flyOrbit({ perigeeM: 3e5, durationS: 9000, thrust })));
  expect(errorNs).toBeLessThan(2 * ownNs);
  expect(ownNs).toBeLessThan(stepS < 60 ? 0.005 : 0.2);
  expect(changes).toEqual([]);
});

test('a record that starts on the ground follows its orbit once it is in space', async () => {
  const coast = every(300, LOW.slice(0, 1500)).map((fix) => ({ ...fix, t: fix.t + 1200 }));
  const climb = [0, 300, 600, 900].map((t) => ({
    t,
    ...destination(coast[0], 220, 3e6 - 3.6 * t * t),
    heightM: t * 100,
  }));
  const { analysis } = await predict([...climb, ...coast]);
  const { track, gravityNs, speedNs, sagnacNs } = analysis.series;
  const sumAt = (i) => gravityNs.at(i) + speedNs.at(i) + sagnacNs.at(i);
  expectNear(sumAt(-1) - sumAt(track.timeS.indexOf(track.timeS[0] + 1200)), coast.at(-1).gainNs, 0.003);
});

test('fixes in space that do not fall are joined as they are, with a warning', async () => {
  const result = await predict(sample(3600, 300, () => ({ latDeg: 0, lonDeg: 0, heightM: 400_000 })));
  expect(codesOf(result)).toContain('no-orbit');
  expectNear(result.terms.speedNs, 0, 1e-6);
});

test.each(['low', 'eccentric'])('a %s orbit whose longitudes do not turn with the Earth is put right', async (name) => {
  const fixes = every(60, ORBITS[name].slice(0, 700));
  const result = await judge(
    fixes.map((fix) => ({ ...fix, lonDeg: wrapLongitude(fix.lonDeg + (OMEGA * fix.t) / RAD_PER_DEG) })),
  );
  expectNear(result.errorNs, 0, 0.003);
  expect(codesOf(result)).toEqual(['celestial-axes']);
});

test.each([
  ['heights in feet', (fix) => ({ heightM: fix.heightM / 0.3048 })],
  ['heights 100 km too low', (fix) => ({ heightM: fix.heightM - 1e5 })],
  ['geocentric latitudes', ({ latDeg }) => ({ latDeg: latDeg - 0.18 * Math.sin(2 * latDeg * RAD_PER_DEG) })],
])('an orbit with %s is warned of', async (_, spoil) => {
  const result = await judge(LOW.slice(0, 1500).map((fix) => ({ ...fix, ...spoil(fix) })));
  expect(codesOf(result).join()).toMatch(/no-orbit|orbit-pushed/);
});

test('a crop keeps its part of the orbit', async () => {
  const crop = { cropFromUtc: '2025-03-01T01:01:00Z', cropToUtc: '2025-03-01T02:02:00Z' };
  expectNear((await predict(every(900, LOW), {}, crop)).gainNs, LOW[732].gainNs - LOW[366].gainNs, 0.003);
});

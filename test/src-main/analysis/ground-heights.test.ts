import { expect, test } from 'vitest';
import { resolvePlace } from '../../../shared/places/resolve';
import { defaultLeg, planThrough, stopAt } from '../../../shared/plan/editing/defaults';
import { waypointAt } from '../../../shared/plan/editing/edits';
import { NS_PER_METRE_SECOND } from '../../../shared/trip/budget';
import { analyzeTrip } from '../../../src-main/analysis/analyze-trip';
import { sketchPlan } from '../../../src-main/analysis/route-plan';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { expectNear } from '../../support/numbers';
import { srtmTile } from '../../support/terrain-files';

const DAY_S = 86_400;
const NS_PER_METRE_DAY = NS_PER_METRE_SECOND * DAY_S;
const FILES = {
  'N46W122.hgt': srtmTile(46, -122, () => 1650),
  'N52E010.hgt': srtmTile(52, 10, () => 2000),
  'aloft.csv': Buffer.from(
    'time,lat,lon,alt_m\n2024-05-01T10:00:00Z,46.786,-121.735,9000\n2024-05-01T10:01:00Z,46.786,-121.6,9000\n',
  ),
};
const workspace = {
  open: ({ name }) => memorySource(name, FILES[name]),
  report() {},
  remember: (_, compute) => compute(),
};
const file = (name) => ({ id: name, name });
const predict = async (path, more = {}) =>
  (await analyzeTrip({ path, atmosphere: 'standard', ...more }, workspace)).prediction;
const drive = (...waypoints) => planThrough(waypoints, defaultLeg('drive'), '2030-01-01T00:00:00Z');
const click = (latDeg, lonDeg, stayS = 0) => ({ ...waypointAt({ latDeg, lonDeg }), stayS });
const share = ({ budget }, cause) => budget.find((line) => line.cause === cause)?.uncertaintyNs ?? 0;
const codes = ({ notes }, level = 'warning') => notes.filter((note) => note.level === level).map(({ code }) => code);

const SEATTLE = stopAt('Seattle', { latDeg: 47.45, lonDeg: -122.31, heightM: 132 });
const WEEKEND = drive(SEATTLE, click(46.786, -121.735, 2 * DAY_S), SEATTLE);

test('a click on a mountain is a guess, with a σ that covers the truth and the places nearby', async () => {
  const prediction = await predict(WEEKEND);
  expectNear(prediction.gainNs, 29.5, 2 * prediction.uncertaintyNs);
  expect(prediction.uncertaintyNs).toBeGreaterThan(5);
  expect(prediction.warnings).toEqual([
    expect.stringMatching(/a guess.*Paradise, Mt Rainier \(1647 m, model-recalled/),
  ]);
});

test('an elevation file settles it', async () => {
  const prediction = await predict(WEEKEND, { terrain: [file('N52E010.hgt'), file('N46W122.hgt')] });
  expectNear(prediction.gainNs, 29.5, 0.3);
  expect(prediction.uncertaintyNs).toBeLessThan(1);
  expect(prediction.warnings).toEqual([]);
});

test('a file that misses the place, or that the grid belies, is warned of', async () => {
  const terrain = [file('N52E010.hgt')];
  expect(codes(await predict(WEEKEND, { terrain }))).toContain('terrain-does-not-cover');
  expect(codes(await predict(drive(click(52.3, 10.46, DAY_S)), { terrain }))).toEqual(['terrain-far-from-grid']);
});

test('clicks on a plain are told of without a warning', async () => {
  const prediction = await predict(drive(click(52.296, 10.46), click(52.5, 11, DAY_S)));
  expect(codes(prediction)).toEqual([]);
  expect(codes(prediction, 'assumption')).toContain('height-source');
  expect(prediction.master).toMatchObject({ heightSource: 'grid', heightM: expect.closeTo(80, -1.5) });
});

test("a stay at the master's own place has no doubt of height, and one elsewhere has that of both", async () => {
  const home = click(46.3, 7.3, DAY_S);
  expect((await predict(drive(home))).uncertaintyNs).toBeLessThan(0.01);
  const master = await resolvePlace('46.6,9.5');
  const away = await predict(drive(home), { master });
  expectNear(share(away, 'masterHeight'), master.heightSigmaM * NS_PER_METRE_DAY, 1e-6);
  expectNear(share(away, 'height'), (await resolvePlace('46.3,7.3')).heightSigmaM * NS_PER_METRE_DAY, 1e-6);
});

test('two stays at one place, or close together, add up; two far apart do not', async () => {
  const master = await resolvePlace('0,0,0');
  const heightNs = async (...stays) => {
    const plan = drive(
      ...stays.map(([latDeg, lonDeg]) =>
        stopAt('', { latDeg, lonDeg, heightM: 500, heightSigmaM: 100, heightSource: 'grid' }, DAY_S),
      ),
    );
    return share(
      await predict({ ...plan, legs: plan.legs.map((leg) => ({ ...leg, pace: { durationS: 1 } })) }, { master }),
      'height',
    );
  };
  const oneNs = 100 * NS_PER_METRE_DAY;
  expectNear(await heightNs([45, 7], [45, 7]), 2 * oneNs, 0.001);
  expectNear(await heightNs([45, 7], [45.001, 7]), 2 * oneNs, 0.01);
  expectNear(await heightNs([45, 7], [46, 7]), Math.SQRT2 * oneNs, 0.001);
});

test('a drive over mountains is less sure of its height than one over a plain', async () => {
  const meanSigmaM = async (...names) => {
    const prediction = await predict(
      drive(...(await Promise.all(names.map((name) => resolvePlace(name)))).map((at) => stopAt(at.name, at))),
    );
    return share(prediction, 'height') / prediction.durationS / NS_PER_METRE_SECOND;
  };
  expect(await meanSigmaM('MUC', 'LIN')).toBeGreaterThan(300);
  expect(await meanSigmaM('HAM', 'HAJ')).toBeLessThan(30);
});

test("an old plan's click at sea level keeps its number, and is warned of", async () => {
  const old = { ...click(46.786, -121.735, 2 * DAY_S), heightSource: undefined };
  const prediction = await predict(drive(SEATTLE, old, SEATTLE));
  expectNear(prediction.gainNs, -2.6, 0.1);
  expect(codes(prediction)).toEqual(['height-is-not-the-ground']);
});

test("a route's points without heights lie on the ground", async () => {
  const points = [39.74, 39.9].map((latDeg) => ({ name: '', latDeg, lonDeg: -104.9 }));
  const { waypoints } = await sketchPlan({ name: '', format: 'GPX', points, notes: [] });
  expectNear((await predict(drive(...waypoints))).master.heightM, 1620, 60);
});

test('the master under a record that starts in the air stands on the ground there', async () => {
  const path = { kind: 'recorded', legs: [{ file: file('aloft.csv'), options: {} }] };
  const { master } = await predict(path);
  expectNear(master.heightM, 1650, 2 * master.heightSigmaM);
  expect((await predict(path, { terrain: [file('N46W122.hgt')] })).master).toMatchObject({
    heightM: 1650,
    heightSource: 'terrain',
  });
});

import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { geodesic } from '../../../shared/earth/geodesic';
import { defaultLeg, planThrough, stopAt } from '../../../shared/plan/editing/defaults';
import * as edits from '../../../shared/plan/editing/edits';
import { scheduleOf } from '../../../shared/plan/editing/schedule';
import { planPath } from '../../../shared/plan/plan-path';
import { MODES, Plan } from '../../../shared/project/plan';
import { analyze, gainOver } from '../../../shared/trip/prediction';
import { expectNear, SEEDED } from '../../support/numbers';

const START = '2030-01-01T00:00:00Z';
const stop = (name, latDeg, lonDeg, heightM = 0, stayS = 0) => stopAt(name, { latDeg, lonDeg, heightM }, stayS);
const [A, B, C] = [stop('A', 0, 0), stop('B', 0, 40), stop('C', 0, 80)];
const FLIGHT = { ...defaultLeg('flight'), altitudeM: 10_000, flightLevel: false, pace: { speedMS: 250 } };
const flight = (...waypoints) => planThrough(waypoints, FLIGHT, START);
const heights = (plan) => [...planPath(plan).track.heightM].map(Math.round);
const predict = (plan) => analyze(planPath(plan)).prediction;

describe('paths', () => {
  test('a flight climbs, cruises and descends, and takes its distance over its speed', () => {
    const { timeS, heightM } = planPath(flight(A, B)).track;
    const durationS = geodesic(A, B).lengthM / 250;
    const at = (elapsedS) => heightM[timeS.findIndex((t) => Math.abs(t - timeS[0] - elapsedS) < 1e-3)];
    expect([0, 1000, durationS - 1250, durationS].map(at).map(Math.round)).toEqual([0, 10_000, 10_000, 0]);
  });

  test('a short hop turns down before it reaches cruise', () => {
    const durationS = geodesic(A, stop('', 0, 2)).lengthM / 250;
    expectNear(Math.max(...heights(flight(A, stop('B', 0, 2)))), durationS / (1 / 10 + 1 / 8), 1);
  });

  test('an overflown waypoint is passed at altitude and changes nothing on a straight route', () => {
    const over = flight(A, { ...B, stop: false, stayS: 3600 }, C);
    expectNear(predict(over).gainNs, predict(flight(A, C)).gainNs, 1e-6);
    expect(predict(flight(A, B, C)).terms.gravityNs).toBeLessThan(predict(over).terms.gravityNs - 1);
  });

  test('a stay up a mountain gains gh/c²', () => {
    const hut = stop('Hut', 45, 7, 3000, 86_400);
    const plan = planThrough([stop('Lab', 45, 7.5, 0), hut], defaultLeg('drive'), START);
    expectNear(predict(plan).sections[1].gainNs, (9.8016 * 3000 * 86_400 * 1e9) / 299_792_458 ** 2, 0.002);
  });

  test('the long way round and the short way back make one lap', () => {
    const lap = edits.changeLeg(flight(A, B, A), 0, { longWay: true });
    expectNear(predict(lap).terms.sagnacNs, 208, 0.1);
    expect(predict(lap).direction).toBe('west');
  });

  test('a flight level lies at its geopotential height', () => {
    const level = edits.changeLeg(flight(A, B), 0, { flightLevel: true });
    expectNear(Math.max(...heights(level)), 10_043, 1);
  });

  test('a balloon without the time to reach its altitude, and a flight below the ground, are warned of', () => {
    const balloon = planThrough([A, stop('B', 0, 1)], { ...defaultLeg('balloon'), pace: { durationS: 3600 } }, START);
    expect(predict(balloon).warnings).toEqual([expect.stringMatching(/too short to reach 30\u202f000 m/)]);
    const low = edits.changeLeg(flight(A, stop('B', 0, 9, 4000)), 0, { altitudeM: 3000 });
    expect(predict(low).warnings).toEqual([expect.stringMatching(/below the ground at 4000 m/)]);
  });

  test('a plan that takes no time is refused', () => {
    for (const plan of [flight(), flight(A)]) expect(() => planPath(plan)).toThrow(/two waypoints, or one with a stay/);
  });

  test('any plan gives a finite gain, to which its sections add up', () => {
    const int = (min, max) => fc.integer({ min, max });
    const waypoint = fc.record({
      name: fc.constant('W'),
      latDeg: fc.constantFrom(-90, 0, 0.001, 45, 90),
      lonDeg: fc.constantFrom(-180, 0, 7, 180),
      heightM: int(-400, 5000),
      stop: fc.boolean(),
      stayS: fc.constantFrom(0, 1, 86_400),
    });
    const pace = fc.oneof(fc.record({ speedMS: int(5, 600) }), fc.record({ durationS: int(1, 1e5) }));
    const leg = fc.record({
      mode: fc.constantFrom(...MODES),
      altitudeM: int(0, 35_000),
      flightLevel: fc.boolean(),
      pace,
      longWay: fc.boolean(),
    });
    fc.assert(
      fc.property(waypoint, fc.array(fc.tuple(leg, waypoint), { minLength: 1, maxLength: 4 }), (first, rest) => {
        const plan = { ...flight(), waypoints: [first, ...rest.map(([, to]) => to)], legs: rest.map(([by]) => by) };
        const { gainNs, uncertaintyNs, sections } = predict(plan);
        expect(uncertaintyNs).toBeLessThan(Infinity);
        expectNear(
          sections.reduce((sum, part) => sum + part.gainNs, 0),
          gainNs,
          1e-9 * (1 + Math.abs(gainNs)),
        );
      }),
      SEEDED,
    );
  });
});

describe('uncertainty', () => {
  const share = (plan, cause) => predict(plan).budget.find((line) => line.cause === cause).uncertaintyNs;

  test('an error of altitude adds up over the legs, and is what flying that much higher gives', () => {
    const higher = planThrough([A, B, C], { ...FLIGHT, altitudeM: 10_300 }, START);
    expectNear(share(flight(A, B, C), 'height'), 2 * share(flight(A, B), 'height'), 1e-6);
    expectNear(predict(higher).gainNs - predict(flight(A, B, C)).gainNs, share(flight(A, B, C), 'height'), 0.2);
  });

  test("the route's share is what a detour of that size does to the Sagnac term", () => {
    const [from, to] = [stop('A', 50, -20), stop('B', 50, 20)];
    const course = geodesic(from, to);
    // A corner four thirds as far out encloses the same area as the parabola.
    const corner = { ...from, ...course.at(0.5), stop: false };
    corner.latDeg += ((4 / 3) * 0.03 * course.lengthM) / 111_250;
    const detourNs = predict(flight(from, corner, to)).terms.sagnacNs - predict(flight(from, to)).terms.sagnacNs;
    expectNear(detourNs / share(flight(from, to), 'route'), 1, 0.03);
  });

  test('a range beyond the trip is cut to it', () => {
    const analysis = analyze(planPath(flight(A, B)));
    expect(analysis.prediction).toMatchObject(gainOver(analysis, { fromS: 0, toS: 1e12 }));
  });
});

describe('edits', () => {
  const names = ({ waypoints }) => waypoints.map(({ name }) => name).join('');

  test('they keep a plan valid and leave the old one as it was', () => {
    const plan = Object.freeze(flight(A, B, C));
    const results = {
      ABCA: edits.closeLoop(plan),
      CBA: edits.reversePlan(plan),
      BC: edits.removeWaypoint(plan, 0),
      AC: edits.removeWaypoint(plan, 1),
      AB: edits.removeWaypoint(plan, 2),
      ACBC: edits.insertWaypoint(plan, 0, C),
      '': edits.removeWaypoint(flight(A), 0),
      A: edits.appendWaypoint(flight(), A),
    };
    for (const [route, result] of Object.entries(results)) expect(names(v.parse(Plan, result))).toBe(route);
    expect(plan).toEqual(flight(A, B, C));
  });

  test('the two ends of a closed loop move together, and keep their own stays', () => {
    const loop = flight({ ...A, stayS: 60 }, B, A);
    const { waypoints } = edits.changePlace(loop, 2, { latDeg: 5 });
    expect(waypoints.map(({ latDeg, stayS }) => [latDeg, stayS])).toEqual([
      [5, 60],
      [0, 0],
      [5, 0],
    ]);
    expect(edits.changePlace(flight(A, B), 0, { latDeg: 5 }).waypoints[1]).toEqual(B);
  });

  test('halving a leg changes nothing, on the long way round too', () => {
    for (const longWay of [false, true]) {
      const plan = edits.changeLeg(flight(stop('A', 40, -70), stop('B', 50, 10)), 0, { longWay });
      expectNear(predict(edits.halveLeg(plan, 0)).gainNs, predict(plan).gainNs, longWay ? 1 : 1e-3);
    }
  });

  test('a leg with a set arrival keeps it when it is split and joined again', () => {
    const timed = edits.changeLeg(flight(A, C), 0, { pace: { durationS: 36_000 } });
    const split = edits.insertWaypoint(timed, 0, { ...stop('B', 10, 20), stop: false });
    for (const plan of [split, edits.removeWaypoint(split, 1)])
      expectNear(scheduleOf(plan).at(-1).toS, scheduleOf(timed)[0].toS, 1e-3);
  });

  test('a reversed round trip flips the Sagnac term and keeps the others', () => {
    const east = edits.closeLoop(flight(stop('A', 39, -77), stop('B', 51, 0), stop('C', 22, 114), stop('D', 34, -118)));
    const [out, back] = [predict(east), predict(edits.reversePlan(east))];
    expect([out.direction, back.direction]).toEqual(['east', 'west']);
    expectNear(back.terms.sagnacNs, -out.terms.sagnacNs, 0.01);
    expectNear(back.terms.speedNs, out.terms.speedNs, 0.001);
    expectNear(back.terms.gravityNs, out.terms.gravityNs, 0.01);
  });
});

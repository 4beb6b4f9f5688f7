import fc from 'fast-check';
import { describe, test } from 'vitest';
import { C, EQUATORIAL_RADIUS_M, OMEGA } from '../../../shared/earth/constants';
import { loadGeoid } from '../../../shared/earth/geoid';
import { integrate } from '../../../shared/trip/equation22';
import { motionOver, trackOf } from '../../../shared/trip/track';
import { literalGainNs } from '../../support/literal-equation22';
import { expectNear, SEEDED } from '../../support/numbers';

const HOUR = 3600;
const SEA = { latDeg: 0, lonDeg: 0, heightM: 0 };
const fix = (timeS, latDeg, lonDeg, heightM) => ({ timeS, latDeg, lonDeg, heightM });
/** The gain that a rate error of 1e-17 builds up over a trip. */
const toleranceNs = (fixes) => 1e-8 * (fixes.at(-1).timeS - fixes[0].timeS);

function terms(fixes, master = SEA, geoid = undefined) {
  const series = integrate(trackOf(fixes, geoid), master);
  const [gravity, speed, sagnac] = [series.gravityNs, series.speedNs, series.sagnacNs].map((column) => column.at(-1));
  return { gravity, speed, sagnac, gain: gravity + speed + sagnac };
}

const within = (least, most) => fc.integer({ min: least * 1000, max: most * 1000 }).map((n) => n / 1000);
const place = fc.record({ latDeg: within(-90, 90), lonDeg: within(-180, 180), heightM: within(-430, 20_000) });
const trips = fc
  .array(fc.tuple(place, within(12, 30)), { minLength: 2, maxLength: 4 })
  .map((stops) =>
    stops.map(([at], i) => ({ ...at, timeS: HOUR * stops.slice(0, i).reduce((sum, [, h]) => sum + h, 0) })),
  )
  // Between antipodes the geodesic, and so the trip, is not defined.
  .filter((fixes) => fixes.every((to, i) => i === 0 || Math.abs(to.latDeg + fixes[i - 1].latDeg) > 1));

describe('against the literal equation', () => {
  test.each([
    [
      'a 14-hour leg over the date line, as two points',
      [fix(0, 33.94, -118.41, 11000), fix(14 * HOUR, -33.95, 151.18, 12000)],
    ],
    ['over the north pole', [fix(0, 70, 20, 10000), fix(5 * HOUR, 70, -160, 10000)]],
    ['just past the south pole', [fix(0, -80, 0, 9000), fix(3 * HOUR, -80, 179.9, 9000)]],
    ['from the pole itself', [fix(0, 90, 0, 0), fix(4 * HOUR, 60, 100, 8000)]],
    ['parked by the Dead Sea', [fix(0, 31.5, 35.5, -430), fix(24 * HOUR, 31.5, 35.5, -430)]],
    ['straight up', [fix(0, 45, 7, 0), fix(2 * HOUR, 45, 7, 35_000)]],
    ['a stretch of low orbit', [fix(0, -30, 10, 410_000), fix(1200, 25, 70, 425_000)]],
    ['geostationary', [fix(0, 0, 75, 35_786_000), fix(24 * HOUR, 0, 75, 35_786_000)]],
    ['up to the navigation satellites', [fix(0, 5, -50, 1e6), fix(4 * HOUR, 50, 40, 2e7)]],
  ])('%s', (_, fixes) => {
    const master = { latDeg: 38.92, lonDeg: -77.07, heightM: 80 };
    expectNear(terms(fixes, master).gain, literalGainNs(fixes, master, 256), toleranceNs(fixes));
  });

  test('any trip, against any master', () => {
    const agrees = (fixes, master) =>
      expectNear(terms(fixes, master).gain, literalGainNs(fixes, master), toleranceNs(fixes));
    fc.assert(fc.property(trips, place, agrees), SEEDED);
  });
});

describe('properties', () => {
  test('reversing a path flips the Sagnac term alone', () => {
    fc.assert(
      fc.property(trips, (fixes) => {
        const [out, back] = [terms(fixes), terms(fixes.toReversed().map((at) => ({ ...at, timeS: -at.timeS })))];
        expectNear(back.gravity, out.gravity, 1e-6);
        expectNear(back.speed, out.speed, 1e-6);
        expectNear(back.sagnac, -out.sagnac, 1e-6);
      }),
      SEEDED,
    );
  });

  test('splitting a trip anywhere changes nothing', () => {
    fc.assert(
      fc.property(trips, within(0.01, 0.99), (fixes, fraction) => {
        const middle = motionOver(trackOf(fixes), 0)(fraction);
        const parts = terms([fixes[0], middle]).gain + terms([middle, ...fixes.slice(1)]).gain;
        expectNear(parts, terms(fixes).gain, toleranceNs(fixes));
      }),
      SEEDED,
    );
  });

  test('resampling a leg changes nothing', () => {
    fc.assert(
      fc.property(trips, fc.integer({ min: 2, max: 3000 }), ([from, to], steps) => {
        const motion = motionOver(trackOf([from, to]), 0);
        const fine = terms(Array.from({ length: steps + 1 }, (_, step) => motion(step / steps)));
        for (const [term, ns] of Object.entries(terms([from, to]))) expectNear(fine[term], ns, toleranceNs([from, to]));
      }),
      SEEDED,
    );
  });

  test('a sea-level clock gains nothing at any latitude', () => {
    fc.assert(
      fc.property(place, place, (clock, master) => {
        const parked = [0, 96 * HOUR].map((timeS) => ({ ...clock, heightM: 0, timeS }));
        expectNear(terms(parked, { ...master, heightM: 0 }).gain, 0, 1e-6);
      }),
      SEEDED,
    );
  });
});

test('once round the equator eastward, the Sagnac term is −2ωA/c² however long it takes', () => {
  for (const hours of [40, 4000]) {
    const lap = [0, 120, -120, 0].map((lonDeg, i) => fix((i * hours * HOUR) / 3, 0, lonDeg, 0));
    expectNear(terms(lap).sagnac, (-2e9 * OMEGA * Math.PI * EQUATORIAL_RADIUS_M ** 2) / C ** 2, 1e-6);
  }
});

test('with ellipsoid heights the geoid is followed along a leg, however it is sampled', async () => {
  const geoid = await loadGeoid();
  const leg = [fix(0, 30, 40, 0), fix(24 * HOUR, -8, 147, 0)];
  const motion = motionOver(trackOf(leg), 0);
  const fine = Array.from({ length: 5001 }, (_, step) => motion(step / 5000));
  expectNear(terms(leg, SEA, geoid).gravity, terms(fine, SEA, geoid).gravity, toleranceNs(leg));
  const meanUndulationM = fine.reduce((sum, { latDeg, lonDeg }) => sum + geoid(latDeg, lonDeg), 0) / fine.length;
  expectNear(terms(leg, SEA, geoid).gravity, (-9.785e9 * meanUndulationM * 24 * HOUR) / C ** 2, 5e-4);
});

import fc from 'fast-check';
import { test } from 'vitest';
import { heightOfPressureAltitude } from '../../../shared/earth/atmosphere';
import { toEarthFixed, toGeodetic } from '../../../shared/earth/ellipsoid';
import { geodesic, longWayRound } from '../../../shared/earth/geodesic';
import { loadGeoid, seaLevelHeight } from '../../../shared/earth/geoid';
import { geopotential, normalGravity } from '../../../shared/earth/potential';
import { expectNear, SEEDED } from '../../support/numbers';

const at = (latDeg, lonDeg = 0, heightM = 0) => ({ latDeg, lonDeg, heightM });

test('the potential and gravity at sea level are those that WGS 84 derives', () => {
  for (const latDeg of [-90, -33, 0, 45, 90]) expectNear(geopotential(at(latDeg)), 62_636_851.7146, 1e-3);
  expectNear(normalGravity(at(0)), 9.7803253359, 1e-7);
  expectNear(normalGravity(at(90)), 9.8321849378, 1e-7);
});

test('Earth-fixed coordinates convert back, from the sea floor to beyond geostationary height', () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(number(-90, 90), number(-179, 179), number(-11_000, 5e7), (latDeg, lonDeg, heightM) => {
      const back = toGeodetic(toEarthFixed(latDeg, lonDeg, heightM));
      expectNear(back.latDeg, latDeg, 1e-10);
      expectNear(back.heightM, heightM, 1e-6);
    }),
    SEEDED,
  );
});

test('the geoid counts in full on the ground, at the poles and the date line too, and fades with height', async () => {
  const geoid = await loadGeoid();
  expectNear(seaLevelHeight(geoid, 4.7, 78.8, -107), 0, 0.1);
  expectNear(seaLevelHeight(geoid, 90, 0, 0), -13.6, 0.1);
  expectNear(seaLevelHeight(geoid, -90, 0, 0), 29.5, 0.1);
  expectNear(geoid(10, 180), geoid(10, -180), 1e-9);
  expectNear(seaLevelHeight(geoid, 4.7, 78.8, 35_786_000) - 35_786_000, 107 / 6.6, 0.2);
});

test('a pressure altitude has the same potential at every latitude, and rises 0.4 % for each kelvin', () => {
  for (const latDeg of [0, 45, 90]) {
    const heightM = heightOfPressureAltitude(11_000, latDeg);
    expectNear(geopotential(at(0)) - geopotential(at(latDeg, 0, heightM)), 9.80665 * 11_000, 0.05);
  }
  // The standard atmosphere's table has 11 019 m for its tropopause.
  expectNear(heightOfPressureAltitude(11_000, 45.54), 11_019, 1);
  const warmerM = heightOfPressureAltitude(11_000, 45, 10) - heightOfPressureAltitude(11_000, 45);
  expectNear(warmerM, (10 * Math.log(288.15 / 216.65)) / 0.0065, 2);
});

test.each([
  ['New York to London', at(40.64, -73.78), at(51.47, -0.46)],
  ['along the equator', at(0, 10), at(0, 50)],
  ['along a meridian', at(10, 30), at(60, 30)],
  ['nearly antipodal', at(10, 0), at(-10.2, 179)],
  ['coincident', at(38, -77), at(38, -77)],
])('the long way round completes a lap: %s', (_, from, to) => {
  const long = longWayRound(from, to);
  expectNear(long.lengthM + geodesic(from, to).lengthM, 40_040_000, 45_000);
  expectNear(geodesic(long.at(0), from).lengthM, 0, 1e-3);
  expectNear(geodesic(long.at(1), to).lengthM, 0, 1e-3);
});

import fc from 'fast-check';
import { test } from 'vitest';
import { Angle } from '../../../shared/earth/angle';
import { earthFixedAt, toEarthFixed } from '../../../shared/earth/ellipsoid';
import { expectNear, SEEDED } from '../../support/numbers';

test('an angle that creeps or leaps keeps the sine and cosine of Math', () => {
  const degrees = (most) => fc.double({ min: -most, max: most, noNaN: true });
  const steps = fc.array(fc.oneof(degrees(0.12), degrees(0.001), degrees(90)), { minLength: 20 });
  const property = fc.property(degrees(180), steps, (start, moves) => {
    const angle = new Angle();
    let at = start;
    for (const move of moves) {
      angle.set((at += move));
      expectNear(angle.sin, Math.sin(at * (Math.PI / 180)), 3e-16);
      expectNear(angle.cos, Math.cos(at * (Math.PI / 180)), 3e-16);
    }
  });
  fc.assert(property, SEEDED);
});

test('a place from angles is the place from degrees', () => {
  const [lat, lon] = [new Angle(), new Angle()];
  for (let degrees = -90; degrees <= 90; degrees += 0.09) {
    lat.set(degrees);
    lon.set(2 * degrees);
    const [found, expected] = [
      earthFixedAt(lat, lon, 9000, { x: 0, y: 0, z: 0 }),
      toEarthFixed(degrees, 2 * degrees, 9000),
    ];
    expectNear(Math.hypot(found.x - expected.x, found.y - expected.y, found.z - expected.z), 0, 1e-8);
  }
});

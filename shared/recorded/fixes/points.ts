import { Angle } from '../../earth/angle';
import { MEAN_RADIUS_M } from '../../earth/constants';
import { sampleOf, type Fixes } from './fixes';

/**
 * Timed points in a flat space, in metres, where fixes are compared with their neighbours. Positions and heights fail
 * in different ways and by different amounts, so each gets a space of its own.
 */
export interface Points {
  timeS: Float64Array;
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
}

/** Above this, nothing but free fall and rockets. */
export const SPACE_M = 100_000;

/** The positions on a sphere, which has no seam at the date line or the poles. */
export function positionPoints({ timeS, latDeg, lonDeg }: Fixes): Points {
  const [x, y, z] = [0, 1, 2].map(() => new Float64Array(timeS.length));
  const [lat, lon] = [new Angle(), new Angle()];
  for (let i = 0; i < timeS.length; i++) {
    lat.set(latDeg[i]);
    lon.set(lonDeg[i]);
    x[i] = MEAN_RADIUS_M * lat.cos * lon.cos;
    y[i] = MEAN_RADIUS_M * lat.cos * lon.sin;
    z[i] = MEAN_RADIUS_M * lat.sin;
  }
  return { timeS, x, y, z };
}

/** The heights along the x axis. */
export function heightPoints(timeS: Float64Array, heightM: Float64Array): Points {
  const zeros = new Float64Array(timeS.length);
  return { timeS, x: heightM, y: zeros, z: zeros };
}

export function distanceM({ x, y, z }: Points, i: number, j: number): number {
  const dx = x[j] - x[i];
  const dy = y[j] - y[i];
  const dz = z[j] - z[i];
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}

export function speedMS(points: Points, i: number, j: number): number {
  return distanceM(points, i, j) / Math.abs(points.timeS[j] - points.timeS[i]);
}

/** The change of velocity at fix `i`, on the way from fix `before` to fix `after`. */
export function kickMS({ timeS, x, y, z }: Points, before: number, i: number, after: number): number {
  const perInS = 1 / (timeS[i] - timeS[before]);
  const perOutS = 1 / (timeS[after] - timeS[i]);
  const dx = (x[after] - x[i]) * perOutS - (x[i] - x[before]) * perInS;
  const dy = (y[after] - y[i]) * perOutS - (y[i] - y[before]) * perInS;
  const dz = (z[after] - z[i]) * perOutS - (z[i] - z[before]) * perInS;
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}

/** Whether a good part of the fixes is in space. */
export function inSpace({ heightM }: Fixes): boolean {
  const sample = sampleOf(heightM, 100);
  return sample.filter((height) => height > SPACE_M).length > sample.length / 5;
}

import geographicLib from 'geographiclib-geodesic';
import { EQUATORIAL_RADIUS_M, FLATTENING, MEAN_RADIUS_M } from './constants';
import type { LatLon } from './ellipsoid';

const wgs84 = new geographicLib.Geodesic.Geodesic(EQUATORIAL_RADIUS_M, FLATTENING);
const CIRCUMFERENCE_M = 2 * Math.PI * MEAN_RADIUS_M;

/** A way over the WGS 84 ellipsoid. */
export interface Course {
  lengthM: number;
  /** The point at a fraction of the length, from 0 to 1. */
  at(fraction: number): LatLon;
}

/** The mean over a course of something that changes slowly along it, from the middles of its quarters. */
export function meanAlong(course: Course, valueAt: (point: LatLon, fraction: number) => number): number {
  const fractions = [0.125, 0.375, 0.625, 0.875];
  return fractions.reduce((sum, fraction) => sum + valueAt(course.at(fraction), fraction), 0) / fractions.length;
}

function along(line: ReturnType<typeof wgs84.InverseLine>): Course {
  return {
    lengthM: line.s13,
    at(fraction) {
      const { lat2 = NaN, lon2 = NaN } = line.Position(fraction * line.s13);
      return { latDeg: lat2, lonDeg: lon2 };
    },
  };
}

/** The shortest geodesic between two points. */
export function geodesic(from: LatLon, to: LatLon): Course {
  return along(wgs84.InverseLine(from.latDeg, from.lonDeg, to.latDeg, to.lonDeg));
}

/** The point reached from `from` on a bearing, clockwise from north. */
export function destination(from: LatLon, bearingDeg: number, distanceM: number): LatLon {
  return along(wgs84.DirectLine(from.latDeg, from.lonDeg, bearingDeg, distanceM)).at(1);
}

/**
 * The other way round the Earth; between coincident points, one lap that sets out westward. On an ellipsoid a geodesic
 * does not close, so this is three of them, joined with kinks of a fraction of a degree.
 */
export function longWayRound(from: LatLon, to: LatLon): Course {
  const short = wgs84.InverseLine(from.latDeg, from.lonDeg, to.latDeg, to.lonDeg);
  const thirdM = (CIRCUMFERENCE_M - short.s13) / 3;
  const [outDeg, backDeg] = short.s13 === 0 ? [270, 90] : [short.azi1 + 180, short.Position(short.s13).azi2 ?? NaN];
  const corners = [from, destination(from, outDeg, thirdM), destination(to, backDeg, thirdM), to];
  const parts = corners.slice(1).map((corner, index) => geodesic(corners[index], corner));
  const lengthM = parts.reduce((sum, part) => sum + part.lengthM, 0);
  return {
    lengthM,
    at(fraction) {
      let leftM = fraction * lengthM;
      let index = 0;
      while (index < parts.length - 1 && leftM > parts[index].lengthM) leftM -= parts[index++].lengthM;
      return parts[index].at(leftM / parts[index].lengthM);
    },
  };
}

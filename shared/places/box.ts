import { MEAN_RADIUS_M, RAD_PER_DEG } from '../earth/constants';
import type { LatLon } from '../earth/ellipsoid';

/** Its longitudes may run past ±180°. */
export interface Box {
  southDeg: number;
  northDeg: number;
  westDeg: number;
  eastDeg: number;
}

/** A box that holds every point within a distance. */
export const boxAround = (centre: LatLon, reachM: number): Box =>
  boxWithin(centre, reachM / MEAN_RADIUS_M / RAD_PER_DEG);

/** A box that holds every point within an arc. */
export function boxWithin({ latDeg, lonDeg }: LatLon, reachDeg: number): Box {
  const asideDeg = Math.min(180, reachDeg / Math.cos(Math.min(90, Math.abs(latDeg) + reachDeg) * RAD_PER_DEG));
  return {
    southDeg: latDeg - reachDeg,
    northDeg: latDeg + reachDeg,
    westDeg: lonDeg - asideDeg,
    eastDeg: lonDeg + asideDeg,
  };
}

export function isInBox({ southDeg, northDeg, westDeg, eastDeg }: Box, latDeg: number, lonDeg: number): boolean {
  return latDeg >= southDeg && latDeg <= northDeg && (((lonDeg - westDeg) % 360) + 360) % 360 <= eastDeg - westDeg;
}

/** The distance on a sphere, which is quick, and within 0.6 % of the geodesic's length. */
export function roughDistanceM(a: LatLon, b: LatLon): number {
  const halfSine = (degrees: number): number => Math.sin((degrees * RAD_PER_DEG) / 2) ** 2;
  const cosines = Math.cos(a.latDeg * RAD_PER_DEG) * Math.cos(b.latDeg * RAD_PER_DEG);
  const haversine = halfSine(b.latDeg - a.latDeg) + cosines * halfSine(b.lonDeg - a.lonDeg);
  return 2 * MEAN_RADIUS_M * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

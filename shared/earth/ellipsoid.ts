import type { Vector } from '../numbers/vector';
import { ECCENTRICITY_SQUARED as E2, EQUATORIAL_RADIUS_M as A, RAD_PER_DEG } from './constants';

export interface LatLon {
  latDeg: number;
  lonDeg: number;
}

/** A point with its height above sea level, unless the code that holds it says otherwise. */
export interface Place extends LatLon {
  heightM: number;
}

interface SineCosine {
  sin: number;
  cos: number;
}

/** `toEarthFixed` from the sines and cosines of its angles, written into `out`, for the fixes of a track one after another. */
export function earthFixedAt(lat: SineCosine, lon: SineCosine, ellipsoidHeightM: number, out: Vector): Vector {
  const primeVerticalM = A / Math.sqrt(1 - E2 * lat.sin * lat.sin);
  const fromAxisM = (primeVerticalM + ellipsoidHeightM) * lat.cos;
  out.x = fromAxisM * lon.cos;
  out.y = fromAxisM * lon.sin;
  out.z = (primeVerticalM * (1 - E2) + ellipsoidHeightM) * lat.sin;
  return out;
}

function sineCosineOf(degrees: number): SineCosine {
  return { sin: Math.sin(degrees * RAD_PER_DEG), cos: Math.cos(degrees * RAD_PER_DEG) };
}

/** The Earth-fixed position of a point above the WGS 84 ellipsoid. */
export function toEarthFixed(latDeg: number, lonDeg: number, ellipsoidHeightM: number): Vector {
  return earthFixedAt(sineCosineOf(latDeg), sineCosineOf(lonDeg), ellipsoidHeightM, { x: NaN, y: NaN, z: NaN });
}

/** The inverse of `toEarthFixed`: `heightM` is above the ellipsoid. Each pass gains two digits. */
export function toGeodetic({ x, y, z }: Vector): Place {
  const fromAxisM = Math.hypot(x, y);
  let lat = Math.atan2(z, fromAxisM * (1 - E2));
  for (let pass = 0; pass < 6; pass++) {
    const sinLat = Math.sin(lat);
    lat = Math.atan2(z + (E2 * A * sinLat) / Math.sqrt(1 - E2 * sinLat * sinLat), fromAxisM);
  }
  const sinLat = Math.sin(lat);
  const heightM = fromAxisM * Math.cos(lat) + z * sinLat - A * Math.sqrt(1 - E2 * sinLat * sinLat);
  return { latDeg: lat / RAD_PER_DEG, lonDeg: Math.atan2(y, x) / RAD_PER_DEG, heightM };
}

/** A longitude, or a difference of two, within ±180°. */
export function wrapLongitude(lonDeg: number): number {
  return lonDeg >= -180 && lonDeg <= 180 ? lonDeg : lonDeg - 360 * Math.round(lonDeg / 360);
}

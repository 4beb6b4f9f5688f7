// The coordinates that elevation files mostly come in. Their datums are all within 2 m of WGS 84.
import { EQUATORIAL_RADIUS_M, FLATTENING, RAD_PER_DEG } from '../../../shared/earth/constants';
import { wrapLongitude, type LatLon } from '../../../shared/earth/ellipsoid';

export type Projection = (point: LatLon) => [x: number, y: number];

/** The EPSG code that zone 0 would have, the zones that exist, and whether they count from the south. */
const UTM_SERIES: [zero: number, first: number, last: number, south: boolean][] = [
  [32_600, 1, 60, false], // WGS 84
  [32_700, 1, 60, true],
  [26_900, 1, 23, false], // NAD83
  [6329, 1, 19, false], // NAD83(2011)
  [25_800, 28, 38, false], // ETRS89
  [28_300, 48, 58, true], // GDA94
  [7800, 46, 59, true], // GDA2020
];
const WEB_MERCATOR = 3857;

/** Krüger's series to the second order in the third flattening, which is good to a few centimetres. */
function utm(zone: number, south: boolean): Projection {
  const n = FLATTENING / (2 - FLATTENING);
  const eccentricity = (2 * Math.sqrt(n)) / (1 + n);
  const scaleM = ((0.9996 * EQUATORIAL_RADIUS_M) / (1 + n)) * (1 + (n * n) / 4);
  const alphas = [n / 2 - (2 * n * n) / 3, (13 * n * n) / 48];
  return ({ latDeg, lonDeg }) => {
    const [sinLat, lon] = [Math.sin(latDeg * RAD_PER_DEG), wrapLongitude(lonDeg - (6 * zone - 183)) * RAD_PER_DEG];
    const t = Math.sinh(Math.atanh(sinLat) - eccentricity * Math.atanh(eccentricity * sinLat));
    const [xi, eta] = [Math.atan2(t, Math.cos(lon)), Math.atanh(Math.sin(lon) / Math.hypot(1, t))];
    const series = (term: (k: number) => number): number => alphas[0] * term(2) + alphas[1] * term(4);
    return [
      500_000 + scaleM * (eta + series((k) => Math.cos(k * xi) * Math.sinh(k * eta))),
      (south ? 1e7 : 0) + scaleM * (xi + series((k) => Math.sin(k * xi) * Math.cosh(k * eta))),
    ];
  };
}

export function projectionOf(epsg: number): Projection | undefined {
  if (epsg === WEB_MERCATOR) {
    return ({ latDeg, lonDeg }) => [
      EQUATORIAL_RADIUS_M * lonDeg * RAD_PER_DEG,
      EQUATORIAL_RADIUS_M * Math.atanh(Math.sin(latDeg * RAD_PER_DEG)),
    ];
  }
  const series = UTM_SERIES.find(([zero, first, last]) => epsg >= zero + first && epsg <= zero + last);
  return series && utm(epsg - series[0], series[3]);
}

import { ECCENTRICITY_SQUARED as E2, EQUATORIAL_RADIUS_M as A, FLATTENING, GM, OMEGA } from './constants';
import { toEarthFixed, type Place } from './ellipsoid';
import { type Vector } from '../numbers/vector';

/** J₂ of the level ellipsoid (Heiskanen and Moritz, Physical Geodesy, eq. 2-92′). */
function dynamicFormFactor(): number {
  const e = Math.sqrt(E2) / (1 - FLATTENING);
  const m = (OMEGA ** 2 * A ** 3 * (1 - FLATTENING)) / GM;
  // q₀ as a series: its closed form loses five digits to cancellation.
  let q0 = 0;
  for (let k = 1; k <= 10; k++) q0 += ((-1) ** (k + 1) * 2 * k * e ** (2 * k + 1)) / ((2 * k + 1) * (2 * k + 3));
  return (E2 / 3) * (1 - (2 * m * e) / (15 * q0));
}

export const J2 = dynamicFormFactor();
const [J4, J6, J8] = [2, 3, 4].map(
  (n) => (((-1) ** (n + 1) * 3 * E2 ** n) / ((2 * n + 1) * (2 * n + 3))) * (1 - n + (5 * n * J2) / E2),
);

/**
 * The WGS 84 normal potential in m²/s²: attraction plus centrifugal, positive, falling with height.
 * The zonal series holds from below sea level outwards; the first term left out, J₁₀, is under 1e-6 m²/s².
 */
export function normalPotential({ x, y, z }: Vector): number {
  const fromAxis2 = x * x + y * y;
  const inverseR2 = 1 / (fromAxis2 + z * z);
  const s = z * z * inverseR2;
  const q = A * A * inverseR2;
  const p2 = (3 * s - 1) / 2;
  const p4 = ((35 * s - 30) * s + 3) / 8;
  const p6 = (((231 * s - 315) * s + 105) * s - 5) / 16;
  const p8 = ((((6435 * s - 12012) * s + 6930) * s - 1260) * s + 35) / 128;
  const flattening = q * (J2 * p2 + q * (J4 * p4 + q * (J6 * p6 + q * J8 * p8)));
  return GM * Math.sqrt(inverseR2) * (1 - flattening) + (OMEGA * OMEGA * fromAxis2) / 2;
}

/** The geopotential W of a place: the normal potential at its height above sea level, m²/s². */
export function geopotential({ latDeg, lonDeg, heightM }: Place): number {
  return normalPotential(toEarthFixed(latDeg, lonDeg, heightM));
}

/** Normal gravity, −dW/dh, in m/s². */
export function normalGravity(place: Place): number {
  const below = geopotential({ ...place, heightM: place.heightM - 5 });
  const above = geopotential({ ...place, heightM: place.heightM + 5 });
  return (below - above) / 10;
}

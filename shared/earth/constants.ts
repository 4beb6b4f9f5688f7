/** Speed of light, m/s (SI, exact). */
export const C = 299_792_458;
/** Turns an integral of potential or squared speed (m²/s) into nanoseconds: 1e9 / c². */
export const NS_PER_C2 = 1e9 / (C * C);
/** Standard gravity, m/s² (exact by convention). */
export const STANDARD_GRAVITY = 9.80665;
export const RAD_PER_DEG = Math.PI / 180;

// The four defining parameters of WGS 84 (NIMA TR8350.2, table 3.1).
/** Equatorial radius, m. */
export const EQUATORIAL_RADIUS_M = 6_378_137;
export const FLATTENING = 1 / 298.257223563;
/** Geocentric gravitational constant, atmosphere included, m³/s². */
export const GM = 3.986004418e14;
/** Earth's rate of spin, rad/s. */
export const OMEGA = 7.292115e-5;

export const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
export const MEAN_RADIUS_M = EQUATORIAL_RADIUS_M * (1 - FLATTENING / 3);

import { GM, RAD_PER_DEG } from '../earth/constants';

/** The astronomical unit, m (exact; ERFA's DAU). */
export const AU_M = 149_597_870_700;
export const RAD_PER_ARCSEC = RAD_PER_DEG / 3600;
/** The obliquity of the ecliptic at J2000 (ERFA's obl06), in radians. */
export const OBLIQUITY = 84_381.406 * RAD_PER_ARCSEC;
export const J2000_MJD = 51_544.5;
export const JD_OF_MJD_0 = 2_400_000.5;

// In m³/s². The Sun's is the one that goes with TDB, and that ERFA uses; the Moon's mass ratio is that of the IERS's
// routine for solid tides.
export const SUN_GM = 1.32712440041e20;
export const MOON_GM = 0.0123000371 * GM;

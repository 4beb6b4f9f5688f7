import { GM, RAD_PER_DEG } from '../earth/constants';

/** The astronomical unit, m (IAU 2012, exact). */
export const AU_M = 149_597_870_700;
export const RAD_PER_ARCSEC = RAD_PER_DEG / 3600;
/** The obliquity of the ecliptic at J2000 (IAU 2006), in radians. */
export const OBLIQUITY = 84_381.406 * RAD_PER_ARCSEC;
export const J2000_MJD = 51_544.5;
export const JD_OF_MJD_0 = 2_400_000.5;

// IERS Conventions 2010, table 1.1, in m³/s². The Sun's is the one that goes with TDB.
export const SUN_GM = 1.32712440041e20;
export const MOON_GM = 0.0123000371 * GM;

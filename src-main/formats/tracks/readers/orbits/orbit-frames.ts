import { earthOrientation } from '../../../../../shared/ephemeris/orientation';
import { meanSiderealAngle, roughDays } from '../../../../../shared/ephemeris/spin';
import { dot, turnAboutZ, type Vector } from '../../../../../shared/numbers/vector';
import { SECONDS_PER_DAY } from '../../../../../shared/units/quantities';

/** Puts a position that a file gives for a steady time on the Earth's own axes. */
export type Frame = (position: Vector, timeS: number) => Vector;

// The names are those of the CCSDS registry of frames, with a few that programs write instead.
const EARTH_FIXED = /^(ITRF?[-_ ]?\d*|ITRS|GRC|TDR|GTOD|EFG|PEF|TIRF|TIRS|ECEF|ECF|FIXED(_EARTH)?|WGS[-_ ]?84)$/;
const CELESTIAL = /^([IG]CRF\d?|[IG]CRS|EME(2000|00|2K)|J2000A?(_ECI)?|J2K|MJ2000(EQ)?)$/;
/** True and mean equators and equinoxes of the date are under 20″ apart, which does nothing to a gain. */
const OF_DATE = /^(TEME(OFDATE)?|TOD(_EARTH)?|MOD(_EARTH)?)$/;

/**
 * UT1 is taken as UTC at the first time, and runs on evenly through a leap second. That and polar motion may put the
 * map off by 15″. The gain does not depend on them, since the Earth's field is the same all round its axis.
 */
function evenDays(): (timeS: number) => number {
  let originDays: number | undefined;
  return (timeS) => timeS / SECONDS_PER_DAY + (originDays ??= roughDays(timeS) - timeS / SECONDS_PER_DAY);
}

/** A frame by its name in capitals, if it is known. */
export function frameOf(name: string): Frame | undefined {
  const daysAt = evenDays();
  if (EARTH_FIXED.test(name)) return (position) => position;
  if (OF_DATE.test(name)) return (position, timeS) => turnAboutZ(position, -meanSiderealAngle(daysAt(timeS)));
  if (!CELESTIAL.test(name)) return undefined;
  return (position, timeS) => {
    // Precession and nutation are too slow to tell TT from UT1.
    const place = earthOrientation({ ttDays: daysAt(timeS), ut1Days: daysAt(timeS) });
    const along = (x: number, y: number, z: number): number => dot(place({ x, y, z }).positionM, position);
    return { x: along(1, 0, 0), y: along(0, 1, 0), z: along(0, 0, 1) };
  };
}

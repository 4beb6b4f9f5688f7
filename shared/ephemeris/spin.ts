import { OMEGA, RAD_PER_DEG } from '../earth/constants';
import { SECONDS_PER_DAY } from '../units/quantities';
import type { Vector } from '../numbers/vector';
import { toUnix } from '../time/utc';

/** 2000-01-01T12:00:00, the epoch J2000, as a Unix time. */
const J2000_UNIX_S = 946_728_000;

/** UTC days since J2000 of a steady time: good for all that needs no better than a minute of TT or a second of UT1. */
export function roughDays(timeS: number): number {
  return (toUnix(timeS) - J2000_UNIX_S) / SECONDS_PER_DAY;
}

/** Greenwich mean sidereal time in radians, to an arcsecond: the angle from the equinox of date to longitude 0. */
export function meanSiderealAngle(days: number): number {
  return ((280.46061837 + 360.98564736629 * days) % 360) * RAD_PER_DEG;
}

/** ω × x: the velocity that the Earth's spin gives a point fixed to it, m/s. */
export function spinVelocity({ x, y }: Vector): Vector {
  return { x: -OMEGA * y, y: OMEGA * x, z: 0 };
}

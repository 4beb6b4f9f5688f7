// Eq. (13) of Thomas, solved for coordinate time:   t − τ̃ = −Δt̃_s + v_e · x_j / c²,   that is TDB − TT.
//                                                           common     site

import { NS_PER_C2 } from '../earth/constants';
import { toEarthFixed, type Place } from '../earth/ellipsoid';
import { earthOrientation, type Epoch } from '../ephemeris/orientation';
import { solarSystemAt } from '../ephemeris/solar-system';
import { dot } from '../numbers/vector';
import type { TimeScale } from '../time/time-scales';
import { commonTermNs } from './common-term';
import { L_B, L_G, T0, TDB0_S } from './constants';
import { addSeconds, daysSinceJ2000, secondsBetween, type Instant } from './instant';
import { epochOf, taiToTt, taiToUtc, ttToTai, utcToTai } from './tai';

/** v_e · x_j / c². The geoid (0.03 ns), UT1 − UTC (0.14 ns) and polar motion are left out. */
export function siteTermNs(epoch: Epoch, site?: Place): number {
  if (!site) return 0;
  const { positionM } = earthOrientation(epoch)(toEarthFixed(site.latDeg, site.lonDeg, site.heightM));
  return dot(solarSystemAt(epoch.ttDays).earthVelocityMS, positionM) * NS_PER_C2;
}

function tdbMinusTtS(tt: Instant, site?: Place): number {
  return (commonTermNs(daysSinceJ2000(tt)) + siteTermNs(epochOf(taiToUtc(ttToTai(tt))), site)) * 1e-9;
}

// TT and TDB are TCG and TCB slowed by a fixed fraction, from T0 on.
const slowed = (time: Instant, fraction: number): Instant => addSeconds(time, -fraction * secondsBetween(T0, time));
const hastened = (time: Instant, fraction: number): Instant => slowed(time, -fraction / (1 - fraction));

/** The TT of a reading on any scale. */
export function toTt(scale: TimeScale, reading: Instant, site?: Place): Instant {
  switch (scale) {
    case 'utc':
      return taiToTt(utcToTai(reading));
    case 'tai':
      return taiToTt(reading);
    case 'tt':
      return reading;
    case 'tcg':
      return slowed(reading, L_G);
    case 'tdb':
      // Taken at TDB in place of TT, 2 ms away, the difference is off by 1 ps.
      return addSeconds(reading, -tdbMinusTtS(reading, site));
    case 'tcb':
      return toTt('tdb', addSeconds(slowed(reading, L_B), TDB0_S), site);
  }
}

/** The readings of all scales at one event. */
export function fromTt(tt: Instant, site?: Place): Record<TimeScale, Instant> {
  const tai = ttToTai(tt);
  const tdb = addSeconds(tt, tdbMinusTtS(tt, site));
  return { utc: taiToUtc(tai), tai, tt, tcg: hastened(tt, L_G), tdb, tcb: hastened(addSeconds(tdb, -TDB0_S), L_B) };
}

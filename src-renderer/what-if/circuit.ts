import { wrapLongitude } from '../../shared/earth/ellipsoid';
import { defaultLeg, planThrough, stopAt } from '../../shared/plan/editing/defaults';
import type { Trip } from '../../shared/project/project';
import { formatNumber } from '../../shared/units/format';

export interface Circuit {
  latDeg: number;
  heightM: number;
  speedMS: number;
}

/** Legs are geodesics. At this length they hold the Sagnac term to 0.05 % of the parallel's at any latitude. */
const LEG_DEG = 3;
const EXACT = { altitudeM: 0, stopHeightM: 0, routeFraction: 0, speedFraction: 0, timingFraction: 0 };

/** The textbook case, east and then west: once round a parallel at one height and speed, over a master at sea level. */
export function circuitTrips({ latDeg, heightM, speedMS }: Circuit, startUtc: string): Omit<Trip, 'id'>[] {
  const parallel = latDeg === 0 ? 'equator' : `${Math.abs(latDeg)}° ${latDeg > 0 ? 'N' : 'S'}`;
  const leg = { ...defaultLeg('flight'), altitudeM: heightM, flightLevel: false, pace: { speedMS } };
  return Object.entries({ Eastward: 1, Westward: -1 }).map(([way, sign]) => {
    const waypoints = Array.from({ length: 360 / LEG_DEG + 1 }, (_, step) => {
      const lonDeg = wrapLongitude(sign * step * LEG_DEG) + 0;
      const name = lonDeg === 0 ? 'Longitude 0°' : `${formatNumber(Math.abs(lonDeg))}° ${lonDeg > 0 ? 'E' : 'W'}`;
      return { ...stopAt(name, { latDeg, lonDeg, heightM }), stop: lonDeg === 0 };
    });
    return {
      name: `${way}, ${parallel}`,
      path: { ...planThrough(waypoints, leg, startUtc), tolerances: EXACT },
      master: { name: 'Sea level, below the start', latDeg, lonDeg: 0, heightM: 0, heightSigmaM: 0 },
      notes: ['An idealised circuit: one latitude, height and speed throughout, with no climb, stop or wind.'],
    };
  });
}

import type { Place } from '../../earth/ellipsoid';
import { DEFAULT_TOLERANCES, type Leg, type Mode, type Plan, type Waypoint } from '../../project/plan';
import { M_PER_FT, MS_PER_KT } from '../../units/quantities';

export const DEFAULT_LAYOVER_S = 2 * 3600;

/** Typical mean rates of climb and descent, m/s: a jet airliner, and a weather balloon that falls by parachute. */
export const VERTICAL_SPEEDS = { flight: { upMS: 10, downMS: 8 }, balloon: { upMS: 5, downMS: 12 } };

const LEGS: Record<Mode, Pick<Leg, 'altitudeM' | 'flightLevel' | 'pace'>> = {
  flight: { altitudeM: 35_000 * M_PER_FT, flightLevel: true, pace: { speedMS: 480 * MS_PER_KT } },
  drive: { altitudeM: 0, flightLevel: false, pace: { speedMS: 15 } },
  ship: { altitudeM: 0, flightLevel: false, pace: { speedMS: 18 * MS_PER_KT } },
  balloon: { altitudeM: 30_000, flightLevel: false, pace: { durationS: 2.5 * 3600 } },
};

export function defaultLeg(mode: Mode): Leg {
  return { mode, ...LEGS[mode], longWay: false };
}

export function stopAt(
  name: string,
  place: Place & Pick<Waypoint, 'heightSigmaM' | 'heightSource'>,
  stayS = 0,
): Waypoint {
  const { latDeg, lonDeg, heightM, heightSigmaM, heightSource } = place;
  return { name, latDeg, lonDeg, heightM, ...(heightSource && { heightSigmaM, heightSource }), stop: true, stayS };
}

/** A plan through waypoints, with every leg alike. */
export function planThrough(waypoints: Waypoint[], leg: Leg, startUtc: string): Plan {
  return { kind: 'plan', startUtc, waypoints, legs: waypoints.slice(1).map(() => leg), tolerances: DEFAULT_TOLERANCES };
}

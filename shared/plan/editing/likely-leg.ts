import { geodesic } from '../../earth/geodesic';
import type { Leg, Mode, Plan, Waypoint } from '../../project/plan';
import { defaultLeg } from './defaults';
import { isAirportCode } from './names';

/** About a day on the road. */
const LONGEST_DRIVE_M = 600_000;
/** Whoever names two airports means to fly, unless they serve one city. */
const SHORTEST_FLIGHT_M = 100_000;

function likelyMode(from: Waypoint, to: Waypoint): Mode {
  const betweenAirports = isAirportCode(from.name) && isAirportCode(to.name);
  return geodesic(from, to).lengthM < (betweenAirports ? SHORTEST_FLIGHT_M : LONGEST_DRIVE_M) ? 'drive' : 'flight';
}

/**
 * The leg from a plan's end to a new waypoint. A short one is a drive and a long one a flight, unless the user has
 * chosen otherwise for the leg before. It takes the altitude and speed of the latest leg of its mode.
 */
export function likelyLeg({ legs, waypoints }: Plan, to: Waypoint): Leg {
  const [before, end] = [waypoints.at(-2), waypoints[waypoints.length - 1]];
  const last = legs.at(-1);
  const mode = last && before && last.mode !== likelyMode(before, end) ? last.mode : likelyMode(end, to);
  const like = legs.findLast((leg) => leg.mode === mode) ?? defaultLeg(mode);
  return { ...like, longWay: false, pace: 'speedMS' in like.pace ? like.pace : defaultLeg(mode).pace };
}

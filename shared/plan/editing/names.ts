import type { Waypoint } from '../../project/plan';
import { formatLatLon } from '../../units/format';

export const isAirportCode = (name: string): boolean => /^[A-Z\d]{3,4}$/.test(name);

export function isNamedByPosition(waypoint: Waypoint): boolean {
  return waypoint.name === formatLatLon(waypoint);
}

/** Whether the name is the user's own, which moves with the waypoint. A position or an airport's code does not. */
export function hasOwnName(waypoint: Waypoint): boolean {
  return !isNamedByPosition(waypoint) && !isAirportCode(waypoint.name);
}

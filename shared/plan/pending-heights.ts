// An edit that puts a place somewhere new marks its height as pending. These find such places, and fill them in.
import type { LatLon } from '../earth/ellipsoid';
import type { HeightSource, Master } from '../project/basics';
import type { Plan, Waypoint } from '../project/plan';
import type { Project } from '../project/project';
import { formatLatLon } from '../units/format';
import { hasOwnName, isNamedByPosition } from './editing/names';
import { isOverflown } from './editing/schedule';

type Spot = Master | Waypoint;

/** Every master and waypoint of a project's trips. */
export function spotsOf({ trips }: Project): Spot[] {
  return trips.flatMap(({ master, path }) => [
    ...(master ? [master] : []),
    ...(path.kind === 'plan' ? path.waypoints : []),
  ]);
}

/** A project with some of its masters and waypoints changed. A trip in which none changes stays the same object. */
export function changeSpots(project: Project, changeOf: (spot: Spot) => Partial<Master> | undefined): Project {
  const changed = <T extends Spot>(spot: T): T => {
    const change = changeOf(spot);
    return change ? { ...spot, ...change } : spot;
  };
  const trips = project.trips.map((trip) => {
    const { master, path } = trip;
    const withMaster = master && changeOf(master) ? { ...trip, master: changed(master) } : trip;
    if (path.kind !== 'plan' || !path.waypoints.some(changeOf)) return withMaster;
    return { ...withMaster, path: { ...path, waypoints: path.waypoints.map(changed) } };
  });
  return trips.every((trip, index) => trip === project.trips[index]) ? project : { ...project, trips };
}

/** In a plan of format 1, a click on the map was put at sea level, or at the height of the waypoint before it. */
export function mayLackItsHeight(plan: Plan, index: number): boolean {
  const waypoint = plan.waypoints[index];
  if (waypoint.heightSource || !isNamedByPosition(waypoint) || isOverflown(plan, index)) return false;
  return waypoint.heightM === 0 || waypoint.heightM === plan.waypoints[index - 1]?.heightM;
}

const LISTED: (HeightSource | undefined)[] = ['town', 'station', 'surveyed', 'recalled'];

/** A waypoint's name once it has moved to a bare position: the user's own stays, and that of a place does not. */
export function nameAt(waypoint: Waypoint, point: LatLon): string {
  return hasOwnName(waypoint) && !LISTED.includes(waypoint.heightSource) ? waypoint.name : formatLatLon(point);
}

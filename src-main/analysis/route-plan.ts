import type { Route } from '../../shared/api/import-calls';
import { geodesic } from '../../shared/earth/geodesic';
import { assumption, type Note } from '../../shared/notes';
import { loadAirports, nearestAirport } from '../../shared/places/airports';
import { defaultLeg } from '../../shared/plan/editing/defaults';
import { waypointAt } from '../../shared/plan/editing/edits';
import type { Leg, Waypoint } from '../../shared/project/plan';
import { AT_AIRPORT_M } from '../../shared/recorded/heights/ground';
import { formatCount, formatQuantity } from '../../shared/units/format';
import { MS_PER_KT } from '../../shared/units/quantities';

/**
 * A flight passes over the points between its ends, and an end with no height is at its airport's. Any other point with
 * none is on the ground, unless its neighbours have heights, which may be in the air: then it is left out.
 */
export async function waypointsOf({ points }: Route, flown: boolean, notes: Note[]): Promise<Waypoint[]> {
  const airports = await loadAirports();
  const hasHeights = points.some(({ heightM }) => heightM !== undefined);
  const waypoints = points.flatMap((point, index): Waypoint[] => {
    const isEnd = index === 0 || index === points.length - 1;
    const waypoint = { ...waypointAt({ latDeg: point.latDeg, lonDeg: point.lonDeg }), stop: isEnd || !flown };
    if (point.name) waypoint.name = point.name;
    // The height of a point that is flown over is not that of its ground.
    if (!waypoint.stop) return [waypoint];
    if (point.heightM !== undefined) return [{ ...waypoint, heightM: point.heightM, heightSource: 'track' }];
    const airport = flown && nearestAirport(airports, point, AT_AIRPORT_M);
    if (airport) return [{ ...waypoint, heightM: airport.heightM, heightSource: 'airport' }];
    return isEnd || !hasHeights ? [waypoint] : [];
  });
  const lost = points.length - waypoints.length;
  if (lost > 0)
    notes.push(assumption('points-left-out', `The plan leaves out ${formatCount(lost, 'point')} with no height.`));
  return waypoints;
}

/** A route with no heights that is shorter than this is more likely on the ground. */
const SHORTEST_FLIGHT_M = 100_000;
/** Roads and light aircraft stay below this. */
const JET_ALTITUDE_M = 6000;
const LIGHT_AIRCRAFT_MS = 130 * MS_PER_KT;

/** A first guess at how a route is travelled, for the user to edit. */
function likelyLeg({ points, cruiseM }: Route): Leg {
  const [flight, drive] = [defaultLeg('flight'), defaultLeg('drive')];
  if (cruiseM !== undefined) {
    const pace = cruiseM < JET_ALTITUDE_M ? { speedMS: LIGHT_AIRCRAFT_MS } : flight.pace;
    return { ...flight, altitudeM: cruiseM, flightLevel: false, pace };
  }
  const heightsM = points.flatMap(({ heightM }) => heightM ?? []);
  // A drive goes from each point's height to the next, so it also serves a flight whose points have theirs.
  if (heightsM.length > 0) return Math.max(...heightsM) < JET_ALTITUDE_M ? drive : { ...drive, pace: flight.pace };
  const lengthM = points.slice(1).reduce((sum, point, index) => sum + geodesic(points[index], point).lengthM, 0);
  return lengthM < SHORTEST_FLIGHT_M ? drive : flight;
}

/** What a plan along a route needs, with what was assumed for it. */
export async function sketchPlan(route: Route): Promise<{ waypoints: Waypoint[]; leg: Leg; notes: Note[] }> {
  const leg = likelyLeg(route);
  const flown = leg.mode === 'flight';
  const speed = 'speedMS' in leg.pace ? formatQuantity(leg.pace.speedMS, 'speed') : '';
  const altitude = flown && route.cruiseM === undefined ? ` at ${formatQuantity(leg.altitudeM, 'height')}` : '';
  const notes = [
    assumption(
      'route-as-plan',
      `The file is a route with no times. Its plan was begun with a guess of ${speed}${altitude}.`,
    ),
    ...route.notes,
  ];
  return { waypoints: await waypointsOf(route, flown, notes), leg, notes };
}

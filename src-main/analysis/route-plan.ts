import type { Route } from '../../shared/api/import-calls';
import { geodesic } from '../../shared/earth/geodesic';
import { assumption, type Note } from '../../shared/notes';
import { loadAirports, nearestAirport } from '../../shared/places/airports';
import { defaultLeg, stopAt } from '../../shared/plan/editing/defaults';
import type { Leg, Waypoint } from '../../shared/project/plan';
import { AT_AIRPORT_M } from '../../shared/recorded/heights/ground';
import { formatLatLon, formatQuantity } from '../../shared/units/format';
import { MS_PER_KT } from '../../shared/units/quantities';

/** A flight passes over the points between its ends. An end with no height is at its airport's, or at sea level. */
export async function waypointsOf({ points }: Route, flown: boolean, notes: Note[]): Promise<Waypoint[]> {
  const airports = await loadAirports();
  const hasHeights = points.some(({ heightM }) => heightM !== undefined);
  return points.flatMap((point, index) => {
    const name = point.name || formatLatLon(point);
    if (index > 0 && index < points.length - 1) {
      if (!flown && hasHeights && point.heightM === undefined) return [];
      return { ...stopAt(name, { ...point, heightM: point.heightM ?? 0 }), stop: !flown };
    }
    const heightM = point.heightM ?? (flown ? nearestAirport(airports, point, AT_AIRPORT_M)?.heightM : undefined);
    if (heightM === undefined) notes.push(assumption('sea-level-taken', `${name} has no height: sea level was taken.`));
    return stopAt(name, { ...point, heightM: heightM ?? 0 });
  });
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

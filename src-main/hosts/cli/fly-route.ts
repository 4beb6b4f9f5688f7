import type { Route } from '../../../shared/api/import-calls';
import { InputError } from '../../../shared/errors';
import { loadAirports, nearestAirport } from '../../../shared/places/airports';
import { planThrough, stopAt } from '../../../shared/plan/editing/defaults';
import type { Master } from '../../../shared/project/basics';
import type { Waypoint } from '../../../shared/project/plan';
import { AT_AIRPORT_M } from '../../../shared/recorded/ground';
import type { Analysis } from '../../../shared/trip/prediction';
import { formatLatLon } from '../../../shared/units/format';
import type { UntimedRoute } from '../../formats/tracks/route';
import { analyzeTrip } from '../../service/analyze-trip';
import { DEFAULT_START_UTC, legOf, type LegFlags } from './flight-flags';
import { diskWorkspace } from './workspace';

/** A flight passes over the points between its ends. An end with no height is at its airport's, or at sea level. */
async function waypointsOf({ points }: Route, flown: boolean, notes: string[]): Promise<Waypoint[]> {
  const airports = await loadAirports();
  return points.flatMap((point, index) => {
    const name = point.name || formatLatLon(point);
    if (index > 0 && index < points.length - 1) {
      if (!flown && point.heightM === undefined) return [];
      return { ...stopAt(name, { ...point, heightM: point.heightM ?? 0 }), stop: !flown };
    }
    const heightM = point.heightM ?? nearestAirport(airports, point, AT_AIRPORT_M)?.heightM;
    if (heightM === undefined) notes.push(`${name} has no height and is at no listed airport: sea level was taken.`);
    return stopAt(name, { ...point, heightM: heightM ?? 0 });
  });
}

/** Flies a route as a plan: at `--cruise` or the file's cruising altitude, or else through the heights of its points. */
export async function flyRoute(untimed: UntimedRoute, flags: LegFlags, master?: Master): Promise<Analysis> {
  const { route } = untimed;
  const cruise = flags.cruise ?? (route.cruiseM === undefined ? undefined : `${route.cruiseM}m`);
  const hasHeights = route.points.some(({ heightM }) => heightM !== undefined);
  if (flags.speed === undefined || (cruise === undefined && !hasHeights)) throw new InputError(untimed.message);

  const notes = ['The file is a route with no times, so it was flown as a plan.', ...route.notes];
  const leg = legOf({ mode: cruise === undefined ? 'drive' : 'flight', cruise, speed: flags.speed });
  const waypoints = await waypointsOf(route, cruise !== undefined, notes);
  const path = planThrough(waypoints, leg, route.startUtc ?? DEFAULT_START_UTC);
  const analysis = await analyzeTrip({ path, master }, diskWorkspace);
  const assumptions = [...notes, ...analysis.prediction.assumptions];
  return { ...analysis, prediction: { ...analysis.prediction, assumptions } };
}

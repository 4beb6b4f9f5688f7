import { assumption } from '../../../../../shared/notes';
import { planThrough } from '../../../../../shared/plan/editing/defaults';
import type { Master } from '../../../../../shared/project/basics';
import type { Analysis } from '../../../../../shared/trip/prediction';
import type { UntimedRoute } from '../../../../formats/tracks/recording/route';
import { analyzeTrip } from '../../../../analysis/analyze-trip';
import { waypointsOf } from '../../../../analysis/route-plan';
import { atmosphereOf, type AtmosphereFlags } from '../../common/atmosphere-flag';
import { DEFAULT_START_UTC, legOf, type LegFlags } from '../../common/flight-flags';
import type { TerrainFlags } from '../../common/place-flags';
import { withNotes } from '../../common/place-reader';
import { diskWorkspace, fileOnDisk } from '../../common/workspace';

/** Flies a route as a plan: at `--cruise` or the file's cruising altitude, or else through the heights of its points. */
export async function flyRoute(
  untimed: UntimedRoute,
  flags: LegFlags & AtmosphereFlags & TerrainFlags,
  master?: Master,
): Promise<Analysis> {
  const { route } = untimed;
  const cruise = flags.cruise ?? (route.cruiseM === undefined ? undefined : `${route.cruiseM}m`);
  const hasHeights = route.points.some(({ heightM }) => heightM !== undefined);
  if (flags.speed === undefined || (cruise === undefined && !hasHeights)) throw untimed;

  const notes = [
    assumption('route-as-plan', 'The file is a route with no times, so it was flown as a plan.'),
    ...route.notes,
  ];
  const leg = legOf({ mode: cruise === undefined ? 'drive' : 'flight', cruise, speed: flags.speed });
  const waypoints = await waypointsOf(route, cruise !== undefined, notes);
  const path = { ...planThrough(waypoints, leg, route.startUtc ?? DEFAULT_START_UTC), undated: !route.startUtc };
  const inputs = { path, master, atmosphere: atmosphereOf(flags), terrain: flags.terrain?.map(fileOnDisk) };
  return withNotes(await analyzeTrip(inputs, diskWorkspace), notes);
}

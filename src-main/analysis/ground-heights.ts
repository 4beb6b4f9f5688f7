// Puts a trip's waypoints and master on the ground, and says where their heights are from.
import type { Terrain } from '../../shared/ground/terrain';
import { warning, type Note } from '../../shared/notes';
import { groundHeight, terrainHeight } from '../../shared/places/ground-height';
import { heightNotes } from '../../shared/places/height-notes';
import { describeHeight } from '../../shared/places/labels';
import { isSite } from '../../shared/places/named-place';
import { isOverflown } from '../../shared/plan/editing/schedule';
import { mayLackItsHeight } from '../../shared/plan/pending-heights';
import { roadDoubt } from '../../shared/plan/road-doubt';
import { siteOfStop } from '../../shared/plan/stop-heights';
import type { Master } from '../../shared/project/basics';
import type { Plan, Waypoint } from '../../shared/project/plan';
import type { TripInputs } from '../../shared/project/trip-inputs';
import { notesAgainstMaster } from '../../shared/recorded/audit/against-master';
import type { Path } from '../../shared/trip/path';
import { formatQuantity } from '../../shared/units/format';
import { openTerrain } from './terrain';
import type { Workspace } from './workspace';

/** A pending height is looked up, and one from the grid gives way to an elevation file. */
async function grounded<T extends Master | Waypoint>(place: T, terrain?: Terrain): Promise<T> {
  if (place.heightSource === 'pending') return { ...place, ...(await groundHeight(place, terrain)) };
  const isCoarse = place.heightSource === 'grid' || place.heightSource === 'sea';
  return isCoarse ? { ...place, ...(await terrainHeight(place, terrain)) } : place;
}

async function groundedPlan(plan: Plan, terrain?: Terrain): Promise<Plan> {
  const waypoints: Waypoint[] = [];
  for (const [i, waypoint] of plan.waypoints.entries())
    waypoints.push(isOverflown(plan, i) ? waypoint : await grounded(waypoint, terrain));
  return { ...plan, waypoints };
}

const FAR_OFF_M = 100;

/** Names the first waypoint of an old plan whose height was never given, and is not the ground's. */
async function notesOnOldClicks(plan: Plan, terrain?: Terrain): Promise<Note[]> {
  for (const [i, waypoint] of plan.waypoints.entries()) {
    if (!mayLackItsHeight(plan, i)) continue;
    const ground = await groundHeight(waypoint, terrain);
    if (Math.abs(ground.heightM - waypoint.heightM) < Math.max(FAR_OFF_M, ground.heightSigmaM)) continue;
    const given = `${waypoint.name} is at ${formatQuantity(waypoint.heightM, 'height')}, a height that may never have been set`;
    return [warning('height-is-not-the-ground', `${given}. The ground there is at ${describeHeight(ground)}.`)];
  }
  return [];
}

/** The path that `build` makes once the trip's heights are settled, with notes on them, and the master with its own. */
export async function onTheGround(
  trip: TripInputs,
  workspace: Workspace,
  build: (path: TripInputs['path']) => Promise<Path>,
): Promise<[Path, Master | undefined]> {
  const terrain = await openTerrain(trip.terrain, workspace);
  const plan = trip.path.kind === 'plan' ? await groundedPlan(trip.path, terrain) : undefined;
  const built = await build(plan ?? trip.path);
  const defaultMaster = await grounded(built.defaultMaster, terrain);
  const master = trip.master && (await grounded(trip.master, terrain));
  const stops = plan?.waypoints.flatMap((at, i) => (isOverflown(plan, i) ? [] : siteOfStop(at, plan.tolerances))) ?? [];
  const notes = [
    ...built.notes,
    ...(master && trip.path.kind === 'recorded' ? notesAgainstMaster(built.track, master) : []),
    ...(await heightNotes([...stops, master ?? defaultMaster].filter(isSite), terrain)),
    ...(plan ? await notesOnOldClicks(plan, terrain) : []),
  ];
  const doubts = plan ? [...built.doubts, await roadDoubt(plan)] : built.doubts;
  return [{ ...built, defaultMaster, doubts, notes }, master];
}

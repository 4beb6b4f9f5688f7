import { InputError } from '../errors';
import { resolvePlace } from '../places/resolve';
import type { Waypoint } from '../project/plan';
import { stopAt } from './editing/defaults';

const NUMBER = String.raw`[-−+]?[\d.]+`;
const PLACE = String.raw`${NUMBER},${NUMBER}(?:,${NUMBER}(?:km|m|ft)?)?|[\p{L}\d]+`;
// A dash with a space before it and none after is a minus sign.
const SEPARATOR = String.raw`\s*(?:->|[>→,;–])\s*|\s*-\s+|\s+-(?=\p{L})|-|\s+|$`;
const STEP = new RegExp(`(${PLACE})(?:${SEPARATOR})`, 'guy');

/** The stops of a route such as `IAD-LHR-HKG` or `BOS 44.27,-71.30,1917 BOS`, with a layover at each on the way. */
export async function resolveRoute(route: string, layoverS: number): Promise<Waypoint[]> {
  const steps = [...route.trim().matchAll(STEP)];
  if (steps.length < 2 || steps.map(([whole]) => whole).join('') !== route.trim()) {
    throw new InputError(`"${route}" is not a route. Join two or more airport codes or places, like IAD-LHR-IAD.`);
  }
  const places = await Promise.all(steps.map(([, place]) => resolvePlace(place)));
  return places.map((place, index) => stopAt(place.name, place, index > 0 && index < places.length - 1 ? layoverS : 0));
}

import type { Place } from '../../shared/earth/ellipsoid';
import { geodesic } from '../../shared/earth/geodesic';
import { resolvePlace } from '../../shared/places/resolve';
import { defaultLeg, stopAt } from '../../shared/plan/editing/defaults';
import type { Plan, Tolerances, Waypoint } from '../../shared/project/plan';
import { parseUtc } from '../../shared/time/utc';
import { withMeanAltitude } from './cruise-level';
import type { ExperimentData, Itinerary, Step } from './schema';

type Site = Place & { name: string };
type Sites = (key: string) => Site;

/** One leg of the plan, and the waypoint that it reaches. */
interface Hop {
  to: Waypoint;
  durationS: number;
}

async function sitesOf({ from, steps }: Itinerary, { master, places }: ExperimentData): Promise<Sites> {
  const sites = new Map<string, Site>(Object.entries({ ...places, master }));
  for (const key of [from, ...steps.flatMap(({ to, andBackTo = to }) => [to, andBackTo])]) {
    if (!sites.has(key)) sites.set(key, await resolvePlace(key));
  }
  return (key) => sites.get(key) as Site;
}

/** To and fro between two turning points, until the time is up. */
function shuttle(from: Place, turns: readonly Site[], speedMS: number, durationS: number): Hop[] {
  const hops: Hop[] = [];
  for (let leftS = durationS; leftS >= 1;) {
    const turn = turns[hops.length % turns.length];
    const course = geodesic(hops.at(-1)?.to ?? from, turn);
    const wholeS = course.lengthM / speedMS;
    const to = wholeS <= leftS ? turn : { ...turn, ...course.at(leftS / wholeS), name: 'Change of level' };
    hops.push({ to: { ...stopAt(to.name, to), stop: false }, durationS: Math.min(wholeS, leftS) });
    leftS -= wholeS;
  }
  return hops;
}

/** The seconds that a step takes by its own account. */
function ownDurationS({ leaves, arrives, takes, speed }: Step, lengthM: number): number | undefined {
  if (leaves && arrives) return parseUtc(arrives) - parseUtc(leaves);
  return takes ?? (speed === undefined ? undefined : lengthM / speed);
}

/** The ground speed at which the steps that have no pace of their own fill the itinerary's `flightTime`. */
function sharedSpeedMS({ from, steps, flightTime = NaN }: Itinerary, sites: Sites): number {
  const lengthsM = steps.map((step, index) => {
    const { lengthM } = geodesic(sites(steps[index - 1]?.to ?? from), sites(step.to));
    return ownDurationS(step, lengthM) === undefined ? lengthM : 0;
  });
  return lengthsM.reduce((a, b) => a + b, 0) / flightTime;
}

function hopsOf(step: Step, from: Place, sites: Sites, sharedMS: number): Hop[] {
  const to = sites(step.to);
  const { lengthM } = geodesic(from, to);
  const durationS = ownDurationS(step, lengthM) ?? lengthM / sharedMS;
  if (step.andBackTo && step.speed) return shuttle(from, [to, sites(step.andBackTo)], step.speed, durationS);
  return [{ to: stopAt(step.name ?? to.name, to, step.stay), durationS }];
}

/** The ordinary plan that an experiment's itinerary describes. */
export async function planOf(itinerary: Itinerary, data: ExperimentData, tolerances: Tolerances): Promise<Plan> {
  const sites = await sitesOf(itinerary, data);
  const sharedMS = sharedSpeedMS(itinerary, sites);
  const start = sites(itinerary.from);
  const waypoints = [stopAt(start.name, start, itinerary.stay)];
  const plan: Plan = { kind: 'plan', startUtc: itinerary.start, waypoints, legs: [], tolerances };

  let arrivedS = parseUtc(itinerary.start);
  for (const step of itinerary.steps) {
    const here = waypoints[waypoints.length - 1];
    const hops = hopsOf(step, here, sites, sharedMS);
    const durationS = hops.reduce((sum, hop) => sum + hop.durationS, 0);
    if (step.arrives) here.stayS = parseUtc(step.arrives) - durationS - arrivedS;
    else if (step.leaves) here.stayS = parseUtc(step.leaves) - arrivedS;
    arrivedS += here.stayS + durationS;
    for (const hop of hops) {
      waypoints.push(hop.to);
      const pace = { durationS: hop.durationS };
      plan.legs.push({ ...defaultLeg(step.by), altitudeM: step.altitude ?? 0, flightLevel: false, pace });
    }
  }
  return itinerary.meanAltitude === undefined ? plan : withMeanAltitude(plan, itinerary.meanAltitude);
}

import { loadGrid } from '../ground/grid';
import type { Plan, Waypoint } from '../project/plan';
import { NS_PER_METRE_SECOND, type Doubt } from '../trip/budget';
import { overlapS } from '../trip/track';
import { scheduleOf, type ScheduledLeg } from './editing/schedule';
import { roadSigmaM } from './plan-doubts';

const SAMPLES = 16;

/** A track's points may be in the air, and a plan of format 1 keeps the uncertainty that it had. */
const isOnGround = ({ heightSource }: Waypoint): boolean => heightSource !== undefined && heightSource !== 'track';

/** How far the valleys along a leg lie, on the whole, above or below the even slope between those at its ends. */
async function bulgeM({ course }: ScheduledLeg): Promise<number> {
  const points = Array.from({ length: SAMPLES + 1 }, (_, step) => course.at(step / SAMPLES));
  const latitudesDeg = points.map(({ latDeg }) => latDeg);
  const grid = await loadGrid(Math.min(...latitudesDeg), Math.max(...latitudesDeg));
  const valleysM = points.map((point) => grid.at(point)).map(({ heightM, lowestM }) => (heightM + lowestM) / 2);
  const endsM = (valleysM[0] + valleysM[SAMPLES]) / 2;
  return (valleysM.reduce((a, b) => a + b, 0) - endsM) / SAMPLES - endsM;
}

/** A drive is planned on an even slope, but may cross mountains. This is what its climb alone does not allow for. */
export async function roadDoubt(plan: Plan): Promise<Doubt> {
  const drives: { leg: ScheduledLeg; sigmaM: number }[] = [];
  for (const leg of scheduleOf(plan)) {
    if (leg.leg.mode !== 'drive' || ![leg.from, leg.to].every(isOnGround)) continue;
    drives.push({ leg, sigmaM: Math.sqrt(Math.max(0, (await bulgeM(leg)) ** 2 - roadSigmaM(leg) ** 2)) });
  }
  return {
    cause: 'height',
    basis: 'A drive may follow the ground between its ends, and not an even slope.',
    sigmaNs: (range) =>
      drives.reduce((sum, { leg, sigmaM }) => sum + sigmaM * overlapS(leg, range), 0) * NS_PER_METRE_SECOND,
  };
}

import { scheduleOf } from '../../shared/plan/editing/schedule';
import { planPath } from '../../shared/plan/plan-path';
import type { Plan } from '../../shared/project/plan';

const CLOSE_ENOUGH_M = 0.5;
const MOST_PASSES = 20;

/** The time-mean height from each take-off to its landing. */
function meanFlightAltitudeM(plan: Plan): number {
  const flights = scheduleOf(plan).filter(({ leg }) => leg.mode === 'flight');
  const { timeS, heightM } = planPath(plan).track;
  let [areaMS, durationS] = [0, 0];
  for (let i = 1; i < timeS.length; i++) {
    const middleS = (timeS[i - 1] + timeS[i]) / 2;
    if (!flights.some(({ fromS, toS }) => fromS < middleS && middleS < toS)) continue;
    areaMS += ((heightM[i - 1] + heightM[i]) / 2) * (timeS[i] - timeS[i - 1]);
    durationS += timeS[i] - timeS[i - 1];
  }
  return areaMS / durationS;
}

/** The plan with every flight at the one cruise level, in whole metres, that gives a time-mean altitude in flight. */
export function withMeanAltitude(plan: Plan, meanM: number): Plan {
  // The mean rises by a little less than the level does, so adding what is missing closes in from below.
  for (let [altitudeM, pass] = [Math.round(meanM), 0]; pass < MOST_PASSES; pass++) {
    const legs = plan.legs.map((leg) => (leg.mode === 'flight' ? { ...leg, altitudeM } : leg));
    const missingM = meanM - meanFlightAltitudeM({ ...plan, legs });
    if (Math.abs(missingM) <= CLOSE_ENOUGH_M) return { ...plan, legs };
    altitudeM += Math.round(missingM);
  }
  throw new Error(`These flights are too short for a mean altitude of ${meanM} m.`);
}

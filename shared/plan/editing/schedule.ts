import { geodesic, longWayRound, type Course } from '../../earth/geodesic';
import type { Leg, Mode, Plan, Waypoint } from '../../project/plan';
import { parseUtc } from '../../time/utc';
import type { TimeRange } from '../../trip/track';

/** A leg with its course, and the times at which it leaves and arrives. */
export interface ScheduledLeg extends TimeRange {
  leg: Leg;
  from: Waypoint;
  to: Waypoint;
  course: Course;
}

export function isAirborne(mode: Mode): boolean {
  return mode === 'flight' || mode === 'balloon';
}

/** Whether the clock could pass a waypoint overhead: it arrives and leaves by air. */
export function canOverfly({ legs }: Plan, index: number): boolean {
  return index > 0 && index < legs.length && isAirborne(legs[index - 1].mode) && isAirborne(legs[index].mode);
}

export function isOverflown(plan: Plan, index: number): boolean {
  return !plan.waypoints[index].stop && canOverfly(plan, index);
}

export function stayS(plan: Plan, index: number): number {
  return isOverflown(plan, index) ? 0 : plan.waypoints[index].stayS;
}

export function courseOf({ waypoints, legs }: Plan, index: number): Course {
  return (legs[index].longWay ? longWayRound : geodesic)(waypoints[index], waypoints[index + 1]);
}

export function scheduleOf(plan: Plan): ScheduledLeg[] {
  let timeS = parseUtc(plan.startUtc);
  return plan.legs.map((leg, index) => {
    const [from, to] = plan.waypoints.slice(index, index + 2);
    const course = courseOf(plan, index);
    // A ride in a lift has no ground distance, but takes time.
    const wayM = Math.max(course.lengthM, Math.abs(to.heightM - from.heightM));
    const fromS = timeS + stayS(plan, index);
    timeS = fromS + ('durationS' in leg.pace ? leg.pace.durationS : Math.max(1, wayM / leg.pace.speedMS));
    return { leg, from, to, course, fromS, toS: timeS };
  });
}

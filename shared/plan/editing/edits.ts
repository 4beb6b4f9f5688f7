// Every edit returns a new plan and leaves the old one as it was, which is what undo keeps.
import type { LatLon } from '../../earth/ellipsoid';
import type { Leg, Plan, Waypoint } from '../../project/plan';
import { formatLatLon } from '../../units/format';
import { DEFAULT_LAYOVER_S } from './defaults';
import { likelyLeg } from './likely-leg';
import { courseOf, scheduleOf } from './schedule';

export function changeWaypoint(plan: Plan, index: number, change: Partial<Waypoint>): Plan {
  return { ...plan, waypoints: plan.waypoints.with(index, { ...plan.waypoints[index], ...change }) };
}

/** Moves or renames a waypoint. The two ends of a closed loop are one place, and change together. */
export function changePlace(plan: Plan, index: number, change: Partial<Omit<Waypoint, 'stayS'>>): Plan {
  const ends = [0, plan.legs.length];
  const together = isClosed(plan) && plan.legs.length > 1 && ends.includes(index) ? ends : [index];
  return together.reduce((changed, each) => changeWaypoint(changed, each, change), plan);
}

export function changeLeg(plan: Plan, index: number, change: Partial<Leg>): Plan {
  return { ...plan, legs: plan.legs.with(index, { ...plan.legs[index], ...change }) };
}

export function changeAllLegs(plan: Plan, change: (leg: Leg) => Partial<Leg>): Plan {
  return { ...plan, legs: plan.legs.map((leg) => ({ ...leg, ...change(leg) })) };
}

/** Adds a waypoint at the end. A stop that was the end, and had no stay, gets a layover. */
export function appendWaypoint(plan: Plan, waypoint: Waypoint): Plan {
  const end = plan.waypoints.length - 1;
  if (end < 0) return { ...plan, waypoints: [waypoint] };
  const { stop, stayS } = plan.waypoints[end];
  const { waypoints } = end > 0 && stop && stayS === 0 ? changeWaypoint(plan, end, { stayS: DEFAULT_LAYOVER_S }) : plan;
  return { ...plan, waypoints: [...waypoints, waypoint], legs: [...plan.legs, likelyLeg(plan, waypoint)] };
}

/** Splits a leg at a new waypoint. A leg with a set duration shares it out by distance. */
export function insertWaypoint(plan: Plan, legIndex: number, waypoint: Waypoint): Plan {
  const leg = { ...plan.legs[legIndex], longWay: false };
  const split = {
    ...plan,
    waypoints: plan.waypoints.toSpliced(legIndex + 1, 0, waypoint),
    legs: plan.legs.toSpliced(legIndex, 1, leg, leg),
  };
  if (!('durationS' in leg.pace)) return split;
  const { durationS } = leg.pace;
  const [firstM, secondM] = [legIndex, legIndex + 1].map((index) => courseOf(split, index).lengthM + 1);
  const part = (lengthM: number): Leg => ({
    ...leg,
    pace: { durationS: Math.max(1, (durationS * lengthM) / (firstM + secondM)) },
  });
  return { ...split, legs: plan.legs.toSpliced(legIndex, 1, part(firstM), part(secondM)) };
}

/** A waypoint on the way, which a flight passes over. Its ground is yet to be looked up. */
export function waypointAt(point: LatLon): Waypoint {
  return { name: formatLatLon(point), ...point, heightM: 0, heightSource: 'pending', stop: false, stayS: 0 };
}

/** Splits a leg at its middle. */
export function halveLeg(plan: Plan, legIndex: number): Plan {
  return insertWaypoint(plan, legIndex, waypointAt(courseOf(plan, legIndex).at(0.5)));
}

/** Removes a waypoint. Its two legs become one like the first; a set duration becomes that of both. */
export function removeWaypoint(plan: Plan, index: number): Plan {
  const waypoints = plan.waypoints.toSpliced(index, 1);
  const shorter = { ...plan, waypoints, legs: plan.legs.toSpliced(Math.min(index, plan.legs.length - 1), 1) };
  if (index === 0 || index === plan.legs.length || 'speedMS' in plan.legs[index - 1].pace) return shorter;
  const [first, second] = scheduleOf(plan).slice(index - 1, index + 1);
  return changeLeg(shorter, index - 1, { pace: { durationS: first.toS - first.fromS + second.toS - second.fromS } });
}

export function reversePlan(plan: Plan): Plan {
  return { ...plan, waypoints: plan.waypoints.toReversed(), legs: plan.legs.toReversed() };
}

export function isClosed({ waypoints }: Plan): boolean {
  const [first, last] = [waypoints[0], waypoints.at(-1)];
  return waypoints.length > 1 && first.latDeg === last?.latDeg && first.lonDeg === last.lonDeg;
}

export function closeLoop(plan: Plan): Plan {
  if (plan.waypoints.length < 2 || isClosed(plan)) return plan;
  return appendWaypoint(plan, { ...plan.waypoints[0], stayS: 0 });
}

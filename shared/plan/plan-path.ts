import type { Air } from '../air/air';
import { standardAir } from '../air/standard-air';
import { InputError } from '../errors';
import { assumption, warning, type Note } from '../notes';
import type { Plan } from '../project/plan';
import { parseUtc } from '../time/utc';
import type { Path, Section } from '../trip/path';
import { trackOf, type Fix } from '../trip/track';
import { interpolate } from '../numbers/columns';
import { formatQuantity } from '../units/format';
import { VERTICAL_SPEEDS } from './editing/defaults';
import { isAirborne, isOverflown, scheduleOf, stayS, type ScheduledLeg } from './editing/schedule';
import { airOfPlan, cruiseHeightM } from './flight-levels';
import { planDoubts } from './plan-doubts';
import { siteOfStop, stopHeightDoubts, type Stay } from './stop-heights';
import { verticalProfile, type ProfilePoint } from './vertical-profile';

/** A track joins its fixes by the shortest way, so a leg that goes the long way needs fixes of its own. */
const LONG_WAY_PARTS = 48;
const SHORTEST_STEP_S = 1e-3;

const nameOf = ({ from, to }: ScheduledLeg): string => `${from.name} → ${to.name}`;

/** The corners of each leg's height profile. Legs joined at overflown waypoints share one climb and one descent. */
function profilesOf(plan: Plan, legs: readonly ScheduledLeg[], air: Air): ProfilePoint[][] {
  const profiles: ProfilePoint[][] = [];
  while (profiles.length < legs.length) {
    let end = profiles.length + 1;
    while (isOverflown(plan, end)) end++;
    const run = legs.slice(profiles.length, end);
    const [{ from, fromS, leg }, { to, toS }] = [run[0], legs[end - 1]];
    if (leg.mode === 'flight' || leg.mode === 'balloon') {
      const cruises = run.map((part) => ({ fromS: part.fromS, toS: part.toS, altitudeM: cruiseHeightM(part, air) }));
      profiles.push(...verticalProfile(cruises, from.heightM, to.heightM, VERTICAL_SPEEDS[leg.mode]));
    } else {
      profiles.push([
        { timeS: fromS, heightM: from.heightM },
        { timeS: toS, heightM: to.heightM },
      ]);
    }
  }
  return profiles;
}

function fixesOf({ leg, course, fromS, toS, from, to }: ScheduledLeg, profile: ProfilePoint[]): Fix[] {
  const [cornersS, heightsM] = [profile.map(({ timeS }) => timeS), profile.map(({ heightM }) => heightM)];
  const parts = leg.longWay ? LONG_WAY_PARTS : 1;
  const partsS = Array.from({ length: parts - 1 }, (_, part) => fromS + ((part + 1) / parts) * (toS - fromS));
  const inner = [...cornersS, ...partsS]
    .filter((timeS) => timeS < toS - SHORTEST_STEP_S)
    .sort((a, b) => a - b)
    .slice(1)
    .map((timeS) => ({
      ...course.at((timeS - fromS) / (toS - fromS)),
      timeS,
      heightM: interpolate(cornersS, heightsM, timeS),
    }));
  return [{ ...from, ...profile[0] }, ...inner, { ...to, ...profile[profile.length - 1] }];
}

function staysOf(plan: Plan, legs: readonly ScheduledLeg[]): Stay[] {
  return plan.waypoints
    .map((waypoint, index) => {
      const fromS = index === 0 ? parseUtc(plan.startUtc) : legs[index - 1].toS;
      return { waypoint, fromS, toS: fromS + stayS(plan, index) };
    })
    .filter(({ fromS, toS }) => toS > fromS);
}

function assumptionsOf({ legs }: Plan): Note[] {
  const rates = Object.entries(VERTICAL_SPEEDS)
    .filter(([mode]) => legs.some((leg) => leg.mode === mode))
    .map(([mode, { upMS, downMS }]) =>
      assumption('vertical-speeds', `A ${mode} climbs at ${upMS} m/s and descends at ${downMS} m/s.`),
    );
  return [
    ...(legs.length > 0
      ? [assumption('geodesic-legs', 'Each leg follows the WGS 84 geodesic at a constant ground speed.')]
      : []),
    ...rates,
  ];
}

function warningsOf(plan: Plan, legs: readonly ScheduledLeg[], profiles: ProfilePoint[][]): Note[] {
  return legs.flatMap((scheduled, index) => {
    const { leg, from, to } = scheduled;
    if (!isAirborne(leg.mode)) return [];
    const height = (heightM: number): string => formatQuantity(heightM, 'height');
    const groundM = Math.max(...[from, to].map((end, i) => (isOverflown(plan, index + i) ? -Infinity : end.heightM)));
    if (leg.altitudeM < groundM) {
      const text = `${nameOf(scheduled)} cruises at ${height(leg.altitudeM)}, below the ground at ${height(groundM)}.`;
      return [warning('cruise-below-ground', text)];
    }
    const topM = Math.max(...profiles[index].map(({ heightM }) => heightM));
    const alone = !isOverflown(plan, index) && !isOverflown(plan, index + 1);
    if (leg.mode !== 'balloon' || !alone || topM > 0.99 * leg.altitudeM) return [];
    const text = `${nameOf(scheduled)} is too short to reach ${height(leg.altitudeM)}: it turns down at ${height(topM)}.`;
    return [warning('altitude-not-reached', text)];
  });
}

/** The path that a plan describes, with its climbs, descents and stays. */
export function planPath(plan: Plan, air: Air = standardAir()): Path {
  const legs = scheduleOf(plan);
  const stays = staysOf(plan, legs);
  const profiles = profilesOf(plan, legs, air);
  const levels = airOfPlan(legs, profiles, air);
  const fixes: Fix[] = [];
  const candidates = [
    ...legs.flatMap((leg, index) => fixesOf(leg, profiles[index])),
    ...stays.flatMap(({ waypoint, fromS, toS }) => [fromS, toS].map((timeS) => ({ ...waypoint, timeS }))),
  ];
  for (const fix of candidates.sort((a, b) => a.timeS - b.timeS)) {
    if (fix.timeS - (fixes.at(-1)?.timeS ?? -Infinity) >= SHORTEST_STEP_S) fixes.push(fix);
  }
  if (fixes.length < 2) throw new InputError('A plan needs two waypoints, or one with a stay.');

  const sections: Section[] = [
    ...legs.map((leg) => ({ name: nameOf(leg), kind: 'leg' as const, fromS: leg.fromS, toS: leg.toS })),
    ...stays.map(({ waypoint, fromS, toS }) => ({ name: `At ${waypoint.name}`, kind: 'stop' as const, fromS, toS })),
  ];
  return {
    track: trackOf(fixes),
    defaultMaster: siteOfStop(plan.waypoints[0], plan.tolerances),
    dated: true,
    sections: sections.sort((a, b) => a.fromS - b.fromS),
    doubts: [...planDoubts(legs, plan.tolerances), ...levels.doubts],
    heightDoubtsAgainst: (master) => stopHeightDoubts(legs, stays, plan.tolerances, master),
    changes: [],
    notes: [...assumptionsOf(plan), ...levels.notes, ...warningsOf(plan, legs, profiles)],
  };
}

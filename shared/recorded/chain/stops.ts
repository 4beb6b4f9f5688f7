import { NS_PER_C2, STANDARD_GRAVITY } from '../../earth/constants';
import { geodesic } from '../../earth/geodesic';
import type { Geoid } from '../../earth/geoid';
import { Stretch, type Fix } from '../../trip/track';
import type { Ground } from '../heights/ground';
import type { Edge } from '../fixes/edge';
import { heightSpan, type Span } from '../fixes/doubt-spans';

/** One side of a stretch that was not recorded. */
export interface Side {
  edge: Edge;
  ground: Ground;
}

/** What happened between two fixes, if the clock came down and waited. */
export interface Stop {
  /** The fixes to put between the two. */
  fixes: Fix[];
  /** The stretch that the first of the two begins. */
  stretch: number;
  where: Ground;
  /** How far the clock was moved while it is taken to have been on the ground. */
  movedM: number;
  /** The doubt in the height of the ground, and in how the time was shared between the air and the ground. */
  groundSpan: Span;
  gapSpan: Span;
}

/** Mean rates of an airliner's climb and descent, its mean speed near an airport, and its slowest cruise. */
const VERTICAL_MS = 7;
const APPROACH_MS = 110;
const CRUISE_MS = 230;
const CRUISE_M = 10_500;
/** Time left over after flying is a stop only if it is this long, and this share of the gap: winds take the rest. */
const SHORTEST_STOP_S = 1200;
const LEAST_STOP_SHARE = 0.35;
/** A clock on the ground takes this long to go from a fix's height to the ground's. */
const SETTLING_S = 60;

/** The speed at which the way between two edges would be flown: an aircraft that flies high flies fast. */
function flyingSpeedMS(from: Edge, to: Edge, highestM: number): number {
  return Math.min(CRUISE_MS, Math.max(from.speedMS, to.speedMS, highestM / 50, 1));
}

/** Whether the time between two edges is too long to have been spent flying from one to the other. */
export function tooSlowToFly(from: Edge, to: Edge, highestM: number): boolean {
  const spanS = to.timeS - from.timeS;
  const spareS = spanS - geodesic(from, to).lengthM / flyingSpeedMS(from, to, highestM);
  return spareS > Math.max(SHORTEST_STOP_S, LEAST_STOP_SHARE * spanS);
}

/** The fixes between an edge and the ground where the clock waits, nearest the edge first, timed from the edge. */
function wayDown({ edge, ground }: Side, where: Ground, flyingMS: number): Fix[] {
  if (!ground.aloft) return [{ ...edge, heightM: ground.heightM, timeS: SETTLING_S }];
  const course = geodesic(edge, where);
  const descentS = Math.max(SETTLING_S, (edge.heightM - where.heightM) / VERTICAL_MS);
  const approachMS = Math.min(APPROACH_MS, flyingMS);
  const cruiseM = course.lengthM - descentS * approachMS * 1.5;
  if (cruiseM < flyingMS) return [{ ...where, timeS: Math.max(descentS, course.lengthM / flyingMS) }];
  const top = { ...course.at(cruiseM / course.lengthM), heightM: edge.heightM, timeS: cruiseM / flyingMS };
  return [top, { ...where, timeS: top.timeS + descentS }];
}

/** The clock waits where one side is on the ground, or else at the airport under the lower side. */
function placeOfStop(before: Side, after: Side): { where: Ground; aboveM: number } {
  const above = ({ edge, ground }: Side): number => (ground.aloft ? edge.heightM - ground.heightM : 0);
  const side = above(before) <= above(after) ? before : after;
  const { aloft, airport } = side.ground;
  const where = aloft && airport ? { ...side.ground, latDeg: airport.latDeg, lonDeg: airport.lonDeg } : side.ground;
  return { where, aboveM: above(side) };
}

/** Brings the clock down, parks it and takes it up again; nothing if there is no time for that. */
export function planStop(before: Side, after: Side, highestM: number, geoid?: Geoid): Stop | undefined {
  const [fromS, toS] = [before.edge.timeS, after.edge.timeS];
  const { where, aboveM } = placeOfStop(before, after);
  const flyingMS = flyingSpeedMS(before.edge, after.edge, highestM);
  const way = (side: Side, timeOf: (afterS: number) => number): Fix[] =>
    !side.ground.aloft && (side.ground.from === 'fix' || Math.abs(side.ground.heightM - side.edge.heightM) < 1)
      ? []
      : wayDown(side, where, flyingMS).map(({ latDeg, lonDeg, heightM, timeS }) => ({
          ...{ latDeg, lonDeg, timeS: timeOf(timeS), stretch: side.ground.aloft ? Stretch.Gap : Stretch.Stop },
          heightM: heightM + (geoid?.(latDeg, lonDeg) ?? 0),
        }));
  const down = way(before, (afterS) => fromS + afterS);
  const up = way(after, (beforeS) => toS - beforeS).reverse();
  const [arrival, departure] = [down.at(-1) ?? before.edge, up[0] ?? after.edge];
  const parkedS = departure.timeS - arrival.timeS;
  if (parkedS <= 0) return undefined;
  if (down.length > 0) arrival.stretch = Stretch.Stop;

  // The higher the clock was when last seen, the less sure it is when, or whether, it came down.
  const movedM = geodesic(arrival, departure).lengthM;
  const aloftS = [before, after].some(({ ground }) => ground.aloft) ? toS - fromS - parkedS : 0;
  const unseenS = 0.3 * parkedS * Math.min(1, aboveM / CRUISE_M) ** 3;
  const unrecordedFlightS = Math.min(parkedS, movedM / CRUISE_MS) * Math.min(1, movedM / 500_000);
  const doubtS = Math.hypot(0.3 * aloftS, unseenS, unrecordedFlightS);
  const cruiseRate = (STANDARD_GRAVITY * CRUISE_M - CRUISE_MS ** 2 / 2) * NS_PER_C2;
  const groundSigmaM = Math.hypot(where.sigmaM, Math.min(movedM / 500, 300), aboveM / 20);
  return {
    fixes: [...down, ...up],
    stretch: before.ground.aloft ? Stretch.Gap : Stretch.Stop,
    where,
    movedM,
    groundSpan: heightSpan(arrival.timeS, departure.timeS, groundSigmaM),
    gapSpan: { fromS, toS, sigmaNs: doubtS * cruiseRate },
  };
}

// How wrong the geodesic can be as a guess at an unrecorded stretch. docs/uncertainty.md gives the method by which the
// constants were checked, and test/calibration/gaps.ts repeats it.

import { GM, MEAN_RADIUS_M, NS_PER_C2, OMEGA, RAD_PER_DEG } from '../../earth/constants';
import { geodesic } from '../../earth/geodesic';
import type { Edge } from '../fixes/edge';
import { SPACE_M } from '../fixes/points';
import type { Span } from '../fixes/doubt-spans';

/** The mean distance of a real route from the geodesic, to one side, as a fraction of its length. */
const ROUTE_OFFSET = 0.025;
/** How far the mean of v² is from the square of the mean speed along the geodesic, as a fraction. */
const SPEED_EXCESS = 0.03;
/** The mean height's distance from that of the two ends, as a fraction of the length, and at most. */
const HEIGHT_WANDER = 0.02;
const MOST_WANDER_M = 130;
/** How long a climb or descent that is under way at an edge goes on, at the rate that it has there. */
const CLIMB_GOES_ON_S = 300;
/** The height at which a way is likely to be flown, for each metre of its length, and at most. */
const CRUISE_PER_M = 0.02;
const CRUISE_M = 9000;
const SLOWEST_JET_MS = 130;
/** Going down to the ground and up again takes a second for this many metres of height. */
const LANDING_MS = 3.5;

/** The doubt in the mean height over a gap, m. */
function heightSigmaM(from: Edge, to: Edge, lengthM: number): number {
  const spanS = to.timeS - from.timeS;
  const [lowM, highM] = [Math.min(from.heightM, to.heightM), Math.max(from.heightM, to.heightM)];
  const wanderM = Math.min(MOST_WANDER_M, HEIGHT_WANDER * lengthM);
  const slopeMS = (to.heightM - from.heightM) / spanS;
  const [outMS, inMS] = [from, to].map((edge) => (edge.dense || lowM > SPACE_M ? edge.climbMS - slopeMS : 0));
  // A change of level may come at any time, unless the fixes on both sides show it going on steadily.
  const unsteadyM = from.dense && to.dense ? (Math.abs(outMS) + Math.abs(inMS)) * spanS : Infinity;
  const stepM = Math.min(highM - lowM, unsteadyM) / Math.sqrt(12);
  const bendM = (outMS - inMS) * (lowM > SPACE_M ? spanS / 12 : Math.min(spanS / 12, CLIMB_GOES_ON_S));
  // Where the fixes are dense on both sides, a jet's gap between two low ends hides a cruise.
  const jet = from.dense && to.dense && lengthM > SLOWEST_JET_MS * spanS;
  const cruiseM = jet ? Math.max(0, Math.min(CRUISE_M, CRUISE_PER_M * lengthM) - highM) : 0;
  // An aircraft that goes into a slow gap descending, or comes out of it climbing, may have landed.
  const edgeMS = Math.min(from.speedMS, to.speedMS);
  const mayLand = from.dense && to.dense && edgeMS > 30 && lowM < SPACE_M && (from.climbMS < -1 || to.climbMS > 1);
  const landedM = mayLand ? lowM * Math.max(0, 1 - (lengthM / edgeMS + lowM / LANDING_MS) / spanS) : 0;
  return Math.hypot(stepM, wanderM, bendM, cruiseM / 2, landedM / 2);
}

/** The doubt in the gain over a stretch that is filled with the geodesic. `heightsNs` is that of heights put in along it. */
export function gapSpan(from: Edge, to: Edge, heightsNs?: number): Span {
  const spanS = to.timeS - from.timeS;
  const course = geodesic(from, to);
  const radiusM = MEAN_RADIUS_M + (from.heightM + to.heightM) / 2;
  const scale = radiusM / MEAN_RADIUS_M;
  const lengthM = course.lengthM * scale;
  const gravity =
    heightsNs === undefined ? (GM / radiusM ** 2) * heightSigmaM(from, to, lengthM) * spanS : heightsNs / NS_PER_C2;

  // A detour changes the Sagnac term by 2ω times the area that it encloses, as seen along the Earth's axis.
  const tilt = Math.hypot(Math.sin(course.at(0.5).latDeg * RAD_PER_DEG), course.lengthM / (4 * MEAN_RADIUS_M));
  const sagnac = 2 * OMEGA * ROUTE_OFFSET * lengthM ** 2 * Math.min(1, tilt);

  // A clock that is faster at both edges than the geodesic needs may have circled.
  const meanV2 = (lengthM / spanS) ** 2;
  const edgeV2 = from.dense && to.dense ? (Math.min(from.speedMS, to.speedMS) * scale) ** 2 : 0;
  const speed = (Math.hypot(SPEED_EXCESS * meanV2, Math.max(0, edgeV2 - 1.3 * meanV2) / 2) / 2) * spanS;
  return { fromS: from.timeS, toS: to.timeS, sigmaNs: Math.hypot(gravity, sagnac, speed) * NS_PER_C2 };
}

import { NS_PER_C2, OMEGA, RAD_PER_DEG } from '../earth/constants';
import { meanAlong, type Course } from '../earth/geodesic';
import type { Tolerances } from '../project/plan';
import { NS_PER_METRE_SECOND, type Doubt } from '../trip/budget';
import { growthOver } from '../trip/common-doubts';
import { overlapS, type TimeRange } from '../trip/track';
import { isAirborne, type ScheduledLeg } from './editing/schedule';

/** A road does not climb evenly: its time-mean height is taken to be known to this share of its climb. */
const ROAD_PROFILE_FRACTION = 0.15;
export const roadSigmaM = ({ from, to }: ScheduledLeg): number =>
  ROAD_PROFILE_FRACTION * Math.abs(to.heightM - from.heightM);

const percent = (fraction: number): string => `${Number((100 * fraction).toPrecision(2))} %`;
const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** The change in the Sagnac term when a course bulges 1 m sideways: 2ω/c² times the area seen from the pole. */
function sagnacNsPerMetre(course: Course): number {
  const meanArea = meanAlong(course, ({ latDeg }, f) => 4 * f * (1 - f) * Math.sin(latDeg * RAD_PER_DEG));
  return 2 * OMEGA * NS_PER_C2 * course.lengthM * meanArea;
}

/** How far a real trip's gain may stray from its plan's, apart from the heights of its stops. */
export function planDoubts(legs: readonly ScheduledLeg[], tolerances: Tolerances): Doubt[] {
  const inAir = legs.filter(({ leg }) => isAirborne(leg.mode));
  const onGround = legs.filter(({ leg }) => !isAirborne(leg.mode));
  const timeIn = (parts: readonly TimeRange[], range: TimeRange): number => sum(parts.map((p) => overlapS(p, range)));
  const bulgesNs = legs.map(({ course }) => tolerances.routeFraction * course.lengthM * sagnacNsPerMetre(course));

  return [
    {
      cause: 'height',
      basis: `Altitude in the air to ${Math.round(tolerances.altitudeM)} m, the same error on every leg.`,
      sigmaNs: (range) => tolerances.altitudeM * timeIn(inAir, range) * NS_PER_METRE_SECOND,
    },
    {
      cause: 'height',
      basis: `The mean height of a leg on the ground to ${percent(ROAD_PROFILE_FRACTION)} of its climb.`,
      sigmaNs: (range) => sum(onGround.map((leg) => roadSigmaM(leg) * overlapS(leg, range))) * NS_PER_METRE_SECOND,
    },
    {
      cause: 'route',
      basis: `Each leg strays from the geodesic by ${percent(tolerances.routeFraction)} of its length.`,
      sigmaNs: (range) =>
        Math.hypot(...legs.map((leg, i) => (bulgesNs[i] * overlapS(leg, range)) / (leg.toS - leg.fromS))),
    },
    {
      cause: 'speed',
      basis: `Detours and uneven speed change the mean of v² by ${percent(tolerances.speedFraction)}.`,
      sigmaNs: (range, series) => tolerances.speedFraction * Math.abs(growthOver(series, series.speedNs, range)),
    },
    {
      cause: 'timing',
      basis: `Durations are known to ${percent(tolerances.timingFraction)}.`,
      // Over a fixed route the gravity term grows with the time taken, and the speed term shrinks.
      sigmaNs: (range, series) =>
        tolerances.timingFraction *
        Math.abs(growthOver(series, series.gravityNs, range) - growthOver(series, series.speedNs, range)),
    },
  ];
}

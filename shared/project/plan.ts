import * as v from 'valibot';
import { between, Height, HeightSource, NonNegative, Place, Text, Utc } from './basics';

/** Ten years. */
export const LONGEST_S = 3.2e8;
export const SPEED_LIMITS_MS = { min: 0.01, max: 20_000 };

export const Waypoint = v.object({
  name: Text,
  ...Place.entries,
  /** The plan's tolerance for stops stands in where this is absent or smaller. */
  heightSigmaM: v.optional(NonNegative),
  heightSource: v.optional(HeightSource),
  /** False where a flight or balloon passes overhead, at its altitude. The first and last waypoint are always stops. */
  stop: v.boolean(),
  stayS: between(0, LONGEST_S),
});
export type Waypoint = v.InferOutput<typeof Waypoint>;

export const MODES = ['flight', 'drive', 'ship', 'balloon'] as const;
export type Mode = (typeof MODES)[number];

export const Leg = v.object({
  mode: v.picklist(MODES),
  /** The cruise or burst altitude. Drives and ships go from one waypoint's height to the next. */
  altitudeM: Height,
  /** Whether the altitude is a pressure altitude. */
  flightLevel: v.boolean(),
  /** Either sets the other. */
  pace: v.union([
    v.object({ speedMS: between(SPEED_LIMITS_MS.min, SPEED_LIMITS_MS.max) }),
    v.object({ durationS: between(1, LONGEST_S) }),
  ]),
  longWay: v.boolean(),
});
export type Leg = v.InferOutput<typeof Leg>;

/** How far the real trip may stray from the plan, as standard uncertainties. */
export const Tolerances = v.object({
  /** Of the altitude of flights and balloons, the same on every leg. */
  altitudeM: NonNegative,
  /** Of each stop's height. */
  stopHeightM: NonNegative,
  /** Of a leg's sideways bulge, as a fraction of its length. */
  routeFraction: NonNegative,
  /** Of the mean squared speed, as a fraction. */
  speedFraction: NonNegative,
  /** Of all durations together, as a fraction. */
  timingFraction: NonNegative,
});
export type Tolerances = v.InferOutput<typeof Tolerances>;

export const DEFAULT_TOLERANCES: Tolerances = {
  altitudeM: 300,
  stopHeightM: 5,
  routeFraction: 0.03,
  speedFraction: 0.08,
  timingFraction: 0,
};

/** Leg `i` runs from waypoint `i` to waypoint `i + 1`. The trip starts with the stay at the first waypoint. */
export const Plan = v.pipe(
  v.object({
    kind: v.literal('plan'),
    startUtc: Utc,
    /** True where the start only stands in for a date that was not given, so that the season is unknown. */
    undated: v.optional(v.boolean()),
    waypoints: v.pipe(v.array(Waypoint), v.maxLength(2000)),
    legs: v.array(Leg),
    tolerances: Tolerances,
  }),
  v.check(
    (plan) => plan.legs.length === Math.max(0, plan.waypoints.length - 1),
    'A plan needs one leg between each two waypoints',
  ),
);
export type Plan = v.InferOutput<typeof Plan>;

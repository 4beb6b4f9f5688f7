import * as v from 'valibot';
import { between, HeightSource, HIGHEST_M, LatLon, NonNegative, Place, Text, Utc } from './basics';

const Angle = between(-360, 360);
const Duration = between(1, 1e8);

/** A Keplerian ellipse, referred to the equator and equinox of the date. */
export const Elements = v.object({
  type: v.literal('elements'),
  semiMajorAxisM: between(1, HIGHEST_M),
  eccentricity: between(0, 0.999),
  inclinationDeg: between(0, 180),
  /** The right ascension of the ascending node. */
  ascendingNodeDeg: Angle,
  argumentOfPerigeeDeg: Angle,
  /** At the trip's start. */
  meanAnomalyDeg: Angle,
});
export type Elements = v.InferOutput<typeof Elements>;

/** One two-line element set, with or without its name line. */
const Tle = v.object({ type: v.literal('tle'), text: Text });

/**
 * Free fall from the launch site up to the apogee and down to the height of the launch. The arc ends at `landing`;
 * without one it sets out on `azimuthDeg`, just far enough to last `flightS`; without either it goes straight up.
 */
export const Ballistic = v.object({
  type: v.literal('ballistic'),
  launch: v.object({ ...Place.entries, heightSigmaM: v.optional(NonNegative), heightSource: v.optional(HeightSource) }),
  /** Above sea level. */
  apogeeM: between(1, HIGHEST_M),
  landing: v.optional(LatLon),
  flightS: v.optional(Duration),
  /** Clockwise from north; east if absent. */
  azimuthDeg: v.optional(Angle),
});
export type Ballistic = v.InferOutput<typeof Ballistic>;

/** A clock in free fall. */
export const Orbit = v.object({
  kind: v.literal('orbit'),
  motion: v.variant('type', [Elements, Tle, Ballistic]),
  /** Absent: a TLE starts at its epoch, and any other trip has no date. */
  startUtc: v.optional(Utc),
  /** Absent: one revolution, or the whole arc. */
  durationS: v.optional(Duration),
  /** The standard uncertainty of the semi-major axis or, for a ballistic arc, of the apogee. */
  heightSigmaM: v.optional(NonNegative),
});
export type Orbit = v.InferOutput<typeof Orbit>;

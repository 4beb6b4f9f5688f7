import * as v from 'valibot';
import { between, Id, Text, Utc } from './basics';
import { MOST_CLOCKS, MOST_DAYS } from './clock-choices';
import { ClockLog } from './clock-logs';

/** A clock's noise. The three frequency terms are Allan deviations, and add in quadrature. */
export const NoiseModel = v.object({
  /** The rms scatter of one reading. */
  whitePhaseNs: between(0, 1e12),
  /** Falls as 1/√τ. */
  whiteFrequencyAt1s: between(0, 1e3),
  /** The same at every τ. */
  flickerFloor: between(0, 1e3),
  /** Grows as √τ. */
  randomWalkAt1d: between(0, 1e6),
  /** The size of a steady change in fractional frequency, whose sign and exact value are unknown. */
  driftPerDay: between(0, 1e9),
});
export type NoiseModel = v.InferOutput<typeof NoiseModel>;

export const Clock = v.object({
  id: Id,
  name: Text,
  noise: NoiseModel,
  /** Where the figures come from. */
  source: Text,
  /** The figures that are model-recalled and unchecked. */
  recalled: v.optional(v.array(v.keyof(NoiseModel))),
});
export type Clock = v.InferOutput<typeof Clock>;

/** The clocks that go on a trip, and how they are compared with the master. A clock is named by its `id`. */
export const Campaign = v.object({
  clock: Id,
  count: v.pipe(between(1, MOST_CLOCKS), v.integer()),
  /** Absent: a master so much steadier that its noise does not count. */
  masterClock: v.optional(Id),
  daysBefore: between(0, MOST_DAYS),
  daysAfter: between(0, MOST_DAYS),
  /** The time from one reading to the next on those days. */
  intervalS: between(0.001, 1e7),
});
export type Campaign = v.InferOutput<typeof Campaign>;

/** The readings of the portable clocks against the master, before and after a trip. */
export const Comparisons = v.object({
  logs: v.array(ClockLog),
  /** Absent: the trip's own times, or else the longest gap in each log. */
  away: v.optional(v.object({ fromUtc: Utc, toUtc: Utc })),
  /** Whether the noise is estimated from each log, or is that of the campaign's clock. */
  noiseFrom: v.picklist(['log', 'clock']),
});
export type Comparisons = v.InferOutput<typeof Comparisons>;

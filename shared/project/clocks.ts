import * as v from 'valibot';
import { between, Id, Text, Utc } from './basics';
import { MOST_CLOCKS, MOST_DAYS } from './clock-choices';
import { MOST_COVERAGE, MOST_TEMPCO } from './measure-choices';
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

/** What the laboratory adds to an uncertainty, and how it states the whole. */
export const OwnBudget = v.object({
  lines: v.array(
    v.object({
      name: Text,
      /** A standard uncertainty; or, of a rectangular distribution, the limit either way. */
      sizeNs: between(0, 1e12),
      rectangular: v.optional(v.boolean()),
    }),
  ),
  /** The k of the expanded uncertainty. Absent: 2. */
  coverageFactor: v.optional(between(1, MOST_COVERAGE)),
});
export type OwnBudget = v.InferOutput<typeof OwnBudget>;

/** The change in a clock's fractional rate for each kelvin. */
export const Tempco = v.object({
  perK: between(-MOST_TEMPCO, MOST_TEMPCO),
  sigmaPerK: v.optional(between(0, MOST_TEMPCO)),
});
export type Tempco = v.InferOutput<typeof Tempco>;

/** Readings of one portable clock less another, made on the way. */
export const Intercomparison = v.object({
  log: ClockLog,
  /** The two clocks by name or number, like `cs1-cs2`. Absent: every pair that the headings or the file's name give. */
  pair: v.optional(Text),
});
export type Intercomparison = v.InferOutput<typeof Intercomparison>;

/** The readings of the portable clocks against the master, before and after a trip. */
export const Comparisons = v.object({
  logs: v.array(ClockLog),
  /** Absent: the trip's own times, or else the longest gap in each log. */
  away: v.optional(v.object({ fromUtc: Utc, toUtc: Utc })),
  /** Whether the noise is estimated from each log, or is that of the campaign's clock. */
  noiseFrom: v.picklist(['log', 'clock']),
  /** The portable clocks' temperature. Without a coefficient, each clock's is fitted to its readings at home. */
  temperature: v.optional(v.object({ log: ClockLog, tempco: v.optional(Tempco) })),
  between: v.optional(v.array(Intercomparison)),
  budget: v.optional(OwnBudget),
});
export type Comparisons = v.InferOutput<typeof Comparisons>;

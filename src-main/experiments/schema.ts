// The form of a file in data/. Amounts are written with their units, as users type them.

import * as v from 'valibot';
import { Finite, Master, NonNegative, Place, Positive, Text, Utc } from '../../shared/project/basics';
import { Orbit } from '../../shared/project/orbit';
import { MODES, Tolerances } from '../../shared/project/plan';
import { Provenance } from '../../shared/project/published';
import { parseDuration, parseHeight, parseSpeed } from '../../shared/units/quantities';

const amount = (parse: (text: string) => number): v.GenericSchema<string, number> =>
  v.pipe(
    v.string(),
    v.transform((text) => parse(text)),
  );
const [Duration, Altitude, Speed] = [parseDuration, parseHeight, parseSpeed].map(amount);

/**
 * One fact that the replay rests on. A plan's tolerances are those of its inputs, added in quadrature.
 * An orbit takes `altitudeM` as the uncertainty of its size.
 */
const Input = v.pipe(
  v.strictObject({ text: Text, provenance: Provenance, tolerances: v.optional(v.partial(Tolerances)) }),
  v.check(
    ({ provenance, tolerances = {} }) => provenance !== 'assumed' || Object.values(tolerances).some(Boolean),
    'An assumed input needs a tolerance',
  ),
);
export type Input = v.InferOutput<typeof Input>;

/** A move to an airport code, a key of `places`, or "master". It starts when the one before ends, unless it is timed. */
const Step = v.strictObject({
  by: v.picklist(MODES),
  to: Text,
  name: v.optional(Text),
  leaves: v.optional(Utc),
  arrives: v.optional(Utc),
  takes: v.optional(Duration),
  speed: v.optional(Speed),
  altitude: v.optional(Altitude),
  /** The flight shuttles between `to` and this place, at `speed`, for as long as it `takes`. */
  andBackTo: v.optional(Text),
  stay: v.optional(Duration),
});
export type Step = v.InferOutput<typeof Step>;

const Itinerary = v.strictObject({
  kind: v.literal('itinerary'),
  start: Utc,
  from: Text,
  stay: v.optional(Duration),
  /** The time-mean altitude in flight, from which one cruise level for all flights is solved. */
  meanAltitude: v.optional(Altitude),
  /** Shared, by distance, among the flights that have no pace of their own. */
  flightTime: v.optional(Duration),
  steps: v.optional(v.array(Step), []),
});
export type Itinerary = v.InferOutput<typeof Itinerary>;

/** Nanoseconds, nanoseconds a day, or a fractional rate in units of a power of ten. */
const Unit = v.pipe(v.string(), v.regex(/^(ns|ns\/day|e-\d+)$/));
/** "-40 ± 23" or "4.4647", with the digits that were published. */
const Digits = v.pipe(v.string(), v.regex(/^-?\d+(\.\d+)?( ± \d+(\.\d+)?)?$/));

const Stated = v.strictObject({
  value: Digits,
  /** Where it differs from the comparison's. */
  unit: v.optional(Unit),
  provenance: Provenance,
  /** How the source puts it, where the bare number would mislead. */
  wording: v.optional(Text),
  /** A round figure, which is not tested in σ. */
  rough: v.optional(v.boolean()),
});
export type Stated = v.InferOutput<typeof Stated>;

/** A measurement that was published as its fractional deviation from the authors' prediction. */
const Deviation = v.strictObject({
  deviation: Finite,
  uncertainty: NonNegative,
  /** The share of the predicted figure that the deviation applies to. */
  share: v.optional(Positive, 1),
  provenance: Provenance,
  wording: Text,
});

const Reported = v.strictObject({
  quantity: v.picklist(['gain', 'meanRate', 'peakRate', 'periodicAmplitude']),
  /** Where the trip's name does not say what is compared. */
  label: v.optional(Text),
  unit: Unit,
  predicted: v.optional(Stated),
  measured: v.optional(v.union([Stated, Deviation])),
  /** Parts of the prediction, and the single clocks behind the measurement, in nanoseconds. */
  gravity: v.optional(Digits),
  kinematic: v.optional(Digits),
  clocks: v.optional(v.record(Text, Finite)),
});
export type Reported = v.InferOutput<typeof Reported>;

export const ExperimentData = v.strictObject({
  name: v.pipe(v.string(), v.regex(/^[a-z0-9-]+$/)),
  title: Text,
  summary: Text,
  /** How ours stands to the published figures, and why. */
  discussion: Text,
  inputs: v.array(Input),
  sources: v.array(Text),
  master: Master,
  places: v.optional(v.record(Text, v.strictObject({ name: Text, ...Place.entries })), {}),
  trips: v.pipe(
    v.array(v.strictObject({ name: Text, path: v.variant('kind', [Itinerary, Orbit]), reported: v.array(Reported) })),
    v.nonEmpty(),
  ),
});
export type ExperimentData = v.InferOutput<typeof ExperimentData>;

import * as v from 'valibot';
import { between, Finite, Id, Master, NonNegative, Utc } from './basics';
import { ClockLog } from './clock-logs';
import { OwnBudget } from './clocks';

/** What was surveyed between the master and a site. It stands in place of the Earth model. */
export const Survey = v.object({
  /** W(master) − W(site): positive if the site is higher. */
  geopotentialM2S2: v.optional(Finite),
  geopotentialSigmaM2S2: v.optional(NonNegative),
  /** The mean gravity between the two heights. */
  gravityMS2: v.optional(between(5, 11)),
});
export type Survey = v.InferOutput<typeof Survey>;

/** One clock minus another, with its standard uncertainty. */
export const Reading = v.object({ offsetNs: Finite, uncertaintyNs: NonNegative });
export type Reading = v.InferOutput<typeof Reading>;

/** The member clock minus the master at `utc`, from VLBI delays. */
export const VlbiOffset = v.object({
  ...Reading.entries,
  utc: Utc,
  fractionalRate: v.optional(Finite),
  fractionalRateUncertainty: v.optional(NonNegative),
});
export type VlbiOffset = v.InferOutput<typeof VlbiOffset>;

/** The portable clock's call at a member clock. */
export const Visit = v.object({
  id: Id,
  site: Master,
  utc: Utc,
  /** Portable minus member. Absent until it has been read. */
  reading: v.optional(Reading),
  /** A log of portable minus member. It is read at `utc`, and stands in place of `reading`. */
  readingLog: v.optional(ClockLog),
  /** A log of member minus master over a link of their own, such as two stations in common view. */
  linkLog: v.optional(ClockLog),
  survey: v.optional(Survey),
  vlbi: v.optional(VlbiOffset),
});
export type Visit = v.InferOutput<typeof Visit>;

/** A trip that synchronizes member clocks with the master. */
export const Network = v.object({
  visits: v.array(Visit),
  /** Portable minus master at the trip's start. Absent: the portable clock was set to the master. */
  departure: v.optional(Reading),
  /** Portable minus master at the trip's end. Absent: the loop is not closed. */
  closing: v.optional(Reading),
  /** The portable clock's rate against the master over the campaign's days before the trip. Absent: zero. */
  rateNsPerDay: v.optional(Finite),
  /** Its lines count in each member's offset. */
  budget: v.optional(OwnBudget),
});
export type Network = v.InferOutput<typeof Network>;

/** Two Earth-fixed clocks and the link that compares them. */
export const SitePair = v.object({
  site: Master,
  master: Master,
  survey: v.optional(Survey),
  /** The `id` of the kind of clock at both ends. */
  clock: v.optional(Id),
  /** The uncertainty of one time comparison over the link. */
  linkNs: NonNegative,
  /** Site minus master, to be turned into a height. */
  measured: v.optional(v.object({ fractionalRate: between(-5e-10, 5e-10), uncertainty: between(0, 5e-10) })),
});
export type SitePair = v.InferOutput<typeof SitePair>;

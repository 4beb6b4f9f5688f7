import * as v from 'valibot';
import { FileRef, Positive, Text, Utc } from './basics';
import { LOG_KINDS, PHASE_UNITS } from './clock-choices';
import { TableOptions } from './read-options';

/** What the user has settled about a clock log. Whatever is absent is taken from the file. */
export const LogOptions = v.object({
  ...TableOptions.entries,
  kind: v.optional(v.picklist(LOG_KINDS)),
  unit: v.optional(v.picklist(PHASE_UNITS)),
  /** For a log without times. */
  intervalS: v.optional(Positive),
  /** The time of the first reading, for a log without dates. */
  startUtc: v.optional(Utc),
  /** For frequencies in hertz. */
  nominalHz: v.optional(Positive),
  /** The column or channel of the readings, by name or by number from 1. */
  column: v.optional(Text),
  /** The column of the times, or `none`. */
  timeColumn: v.optional(Text),
  /** The log holds master minus portable. */
  negate: v.optional(v.boolean()),
});
export type LogOptions = v.InferOutput<typeof LogOptions>;

export const ClockLog = v.object({ file: FileRef, options: LogOptions });
export type ClockLog = v.InferOutput<typeof ClockLog>;

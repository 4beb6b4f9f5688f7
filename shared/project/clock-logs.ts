import * as v from 'valibot';
import type { Cure } from '../notes';
import { FileRef, Finite, NonNegative, Positive, Text, Utc } from './basics';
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
  /** Whether the numbers as written are master minus portable. */
  negate: v.optional(v.boolean()),
  /** The period at which the readings wrap; 0 if they do not. */
  wrapNs: v.optional(NonNegative),
  /** Roughly what the clock gained, which tells the cycle of readings that wrap. */
  gainNearNs: v.optional(Finite),
  /** Logs of one name are joined, and logs of two names never are. */
  clockName: v.optional(Text),
});
export type LogOptions = v.InferOutput<typeof LogOptions>;

const LogFile = v.object({ file: FileRef, options: LogOptions });
export type LogFile = v.InferOutput<typeof LogFile>;

/** `minus` holds the files of one other log, to be taken from this one. They are read with its options unless they have their own. */
export const ClockLog = v.object({ ...LogFile.entries, minus: v.optional(v.array(LogFile)) });
export type ClockLog = v.InferOutput<typeof ClockLog>;

/** A log with a cure applied: to the files that are taken from it if the cure names one of them, and else to itself. */
export function curedLog(log: ClockLog, { setting, value, file }: Cure): ClockLog {
  const cured = <T extends LogFile>(each: T): T => ({ ...each, options: { ...each.options, [setting]: value } });
  const meant = (each: LogFile): boolean => Boolean(file?.includes(each.file.name));
  // The period holds for both logs.
  if (setting === 'wrapNs' || meant(log) || !log.minus?.some(meant)) return cured(log);
  return { ...log, minus: log.minus.map((each) => (meant(each) ? cured(each) : each)) };
}

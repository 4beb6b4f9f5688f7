import { InputError } from '../../errors';
import type { Note } from '../../notes';
import type { LogKind } from '../../project/clock-choices';

/** One clock's readings as a reader found them: finite, at strictly rising times, portable minus master. */
export interface ClockRecord {
  /** The file's name, with the column's if it holds several clocks. */
  name: string;
  /** The format as users call it, such as "TAPR TICC". */
  format: string;
  kind: LogKind;
  /** On the steady scale of `time/utc` if `dated`, and else in the log's own seconds. */
  timeS: Float64Array;
  dated: boolean;
  /** Nanoseconds of phase, or fractional frequency. */
  values: Float64Array;
  /** What the reader took for granted, such as the unit, and what it skipped or doubts. */
  notes: Note[];
}

/** Runs a computation on a log, and puts the log's name in front of whatever it refuses. */
export function withName<T>({ name }: ClockRecord, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name}: ${error.problem}`, error.details, `${name}: ${error.message}`);
  }
}

import { InputError } from '../../errors';
import type { Note } from '../../notes';
import type { LogKind } from '../../project/clock-choices';
import type { TimeRange } from '../../trip/track';

/** The period at which a counter's readings start again, as they do between two 10 MHz signals. */
export interface Wrap {
  periodNs: number;
  /** How far off the clock's rate may be, in ns a second, for cycles miscounted in the gaps at home. */
  rateDoubt?: number;
  /** The user's word on which cycle the gain is in. */
  gainNearNs?: number;
}

/** A station's clock less a satellite system's time, as one satellite showed it on one signal. */
export interface SkyTrack {
  timeS: number;
  satellite: string;
  /** With its system: "GPS L1C". */
  signal: string;
  offsetNs: number;
}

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
  /** Whether the sign of the numbers as written was switched. */
  negated?: boolean;
  /** What the file calls the clock. The files of two names are never joined. */
  clock?: string;
  /** What else would shift the readings if it changed between two files: the reference, or the delays. */
  setup?: string;
  /** Null where the readings are known not to wrap. */
  wrap?: Wrap | null;
  /** What a GNSS receiver's readings are the means of, and the signal that the user chose. */
  sky?: { tracks: SkyTrack[]; signal?: string };
  /** A satellite's clock, named by `clock`, from which −2 r·v/c² has been taken out by convention. */
  periodicRemoved?: true;
}

/** From the first reading to the last. */
export const spanOf = ({ timeS }: ClockRecord): TimeRange => ({ fromS: timeS[0], toS: timeS[timeS.length - 1] });

/** Runs a computation on a log, and puts the log's name in front of whatever it refuses. */
export function withName<T>({ name }: ClockRecord, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name}: ${error.problem}`, error.details, `${name}: ${error.message}`);
  }
}

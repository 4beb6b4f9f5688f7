import type { Note } from '../notes';
import type { AltitudeKind } from '../project/read-options';

/**
 * One vehicle's fixes as a reader found them: columns of equal length in SI units, oldest first as far as the file's
 * order goes, with finite times and positions. Repeated or backward times and wild fixes are still in it.
 */
export interface Recording {
  /** The file's name, for messages. */
  source: string;
  /** The flight or track's own name, or else the file's. */
  name: string;
  /** The format as users call it, such as "Flightradar24 CSV". */
  format: string;
  /** On the steady scale of `time/utc`. */
  timeS: Float64Array;
  /** False if the file has times but no date: they then start on 1970-01-01. */
  dated: boolean;
  latDeg: Float64Array;
  /** Within ±180°. */
  lonDeg: Float64Array;
  /** NaN where the file has none. */
  altitudeM: Float64Array;
  altitudeKind: AltitudeKind;
  /** The user said `msl`: altitudes stand as they are, on the ground too. */
  faceValue: boolean;
  /** NaN where the file has none. */
  groundSpeedMS?: Float64Array;
  /** 1 where the file says "on the ground" in place of a height: by a word, a flag or its format's altitude 0. */
  onGround?: Uint8Array;
  /** From flight tracking (ADS-B and the like), where a gap too slow to have been flown is a stop. */
  airliner: boolean;
  /** The positions are by dead reckoning from speeds and headings. */
  reckoned?: boolean;
  /** What the reader took for granted, such as the unit of altitude, and what it skipped or doubts. */
  notes: Note[];
}

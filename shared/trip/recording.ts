import type { Cure, Note } from '../notes';
import type { AltitudeKind } from '../project/read-options';

/** An answer that a reader did not take, and how the fixes would differ with it. */
export interface OtherReading {
  /** The option that reads the file this way, with a value and a label. */
  cure: Cure;
  /** The chance that it is the right answer, by what the file and its writer tell: 0.15 for "unlikely but known". */
  likelihood: number;
  altitudeKind?: AltitudeKind;
  /** What `altitudeM` would be multiplied by. */
  heightFactor?: number;
  /** What `latDeg` and `lonDeg` would be multiplied by. */
  positionFactor?: number;
}

/**
 * A datum or unit that the file leaves open. The audit settles it if physics or the ground can. Otherwise the other
 * answers count in the uncertainty, with a warning if one is likely (0.25 or more) and matters.
 */
export interface OpenReading {
  /** As a note's code. */
  code: string;
  /** One sentence that says what is open: "The file does not say whether its heights are above sea level." */
  text: string;
  others: OtherReading[];
  /** The file breaks its format's rules: if the effect matters it is warned of, even where the master settles it. */
  irregular?: boolean;
}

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
  /** The file has times of day only, whether or not a first day is known: a stop may hide whole days. */
  timesOfDay?: boolean;
  latDeg: Float64Array;
  /** Within ±180°. */
  lonDeg: Float64Array;
  /** NaN where the file has none. */
  altitudeM: Float64Array;
  altitudeKind: AltitudeKind;
  /** The unit in which the altitudes were read, and whether the user named it. Absent for metres, not so named. */
  altitudeUnit?: { sizeM: number; byUser: boolean };
  /** The file's own standard uncertainty of each altitude. NaN where it has none. */
  altitudeSigmaM?: Float64Array;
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
  guesses?: OpenReading[];
}

import type { Note } from '../../../shared/notes';
import type { AltitudeKind } from '../../../shared/project/read-options';
import type { OpenReading } from '../../../shared/trip/recording';

/** A column in the file's own unit. NaN where a fix has no value. */
export interface Measured {
  /** As messages call it. */
  label: string;
  /** A symbol of `unitOf`; absent if neither the file nor its format states one. */
  unit?: string;
  values: Float64Array;
}

export interface Heights extends Measured {
  /** Absent if neither the file nor its format tells. */
  kind?: AltitudeKind;
  /**
   * Where `kind` is only the likelier answer: the other, its chance, and a sentence that says why it is open.
   * An `irregular` file breaks its own format, so the doubt is voiced even where the heights seem right.
   */
  otherKind?: { kind: AltitudeKind; likelihood: number; why: string; irregular?: boolean };
  /** What the file's other columns are in, which hints at a unit that is not stated. */
  unitsBeside?: 'metric' | 'imperial';
}

/** What every reader makes: the file's fixes in its order and its units. `toRecording` makes it a `Recording`. */
export interface FileTrack {
  format: string;
  /** Absent for a route. */
  timeS?: Float64Array;
  dated: boolean;
  /** The fixes have only their times of day, whether or not a first day is known. */
  timesOfDay?: boolean;
  /** Whether the dates come straight from a receiver's count of weeks, which may have rolled over. Absent if unknown. */
  receiverDates?: boolean;
  latDeg: Float64Array;
  lonDeg: Float64Array;
  /** The best first. */
  heights: Heights[];
  /** The standard uncertainty of each GNSS height. With no unit it is in that of the heights. */
  heightSigma?: Measured;
  speed?: Measured;
  /** Clockwise from north. Only a log for dead reckoning has it, and then positions may be NaN. */
  headingDeg?: Float64Array;
  /** 1 on the ground. */
  onGround?: Float64Array;
  zeroIsGround?: boolean;
  faceValue?: boolean;
  airliner?: boolean;
  /** The tracks' names, which may be empty. */
  names: string[];
  /** For each fix, its index in `names`. Absent if there is one track. */
  track?: Float64Array;
  /** A route's own facts. */
  pointNames?: string[];
  cruiseM?: number;
  startUtc?: string;
  notes: Note[];
  /** What is left open besides the heights' unit and datum. */
  guesses?: OpenReading[];
}

export type TimedTrack = FileTrack & { timeS: Float64Array };

/** The track with the fixes at `rows` only, in that order. */
export function pickRows(fileTrack: FileTrack, rows: ArrayLike<number>): FileTrack {
  const pick = (values: Float64Array): Float64Array => {
    const picked = new Float64Array(rows.length);
    for (let index = 0; index < rows.length; index++) picked[index] = values[rows[index]];
    return picked;
  };
  const { timeS, heightSigma, speed, headingDeg, onGround, track, pointNames } = fileTrack;
  return {
    ...fileTrack,
    timeS: timeS && pick(timeS),
    latDeg: pick(fileTrack.latDeg),
    lonDeg: pick(fileTrack.lonDeg),
    heights: fileTrack.heights.map((heights) => ({ ...heights, values: pick(heights.values) })),
    heightSigma: heightSigma && { ...heightSigma, values: pick(heightSigma.values) },
    speed: speed && { ...speed, values: pick(speed.values) },
    headingDeg: headingDeg && pick(headingDeg),
    onGround: onGround && pick(onGround),
    track: track && pick(track),
    pointNames: pointNames && Array.from(rows, (row) => pointNames[row]),
  };
}

/** The indices below `count` that pass a test. */
export function rowsWhere(count: number, test: (row: number) => boolean): Uint32Array {
  const rows = new Uint32Array(count);
  let kept = 0;
  for (let row = 0; row < count; row++) if (test(row)) rows[kept++] = row;
  return rows.subarray(0, kept);
}

export const hasValues = (values: Float64Array): boolean => values.some((value) => !Number.isNaN(value));

export function countValues(values: Float64Array): number {
  let count = 0;
  for (let row = 0; row < values.length; row++) if (!Number.isNaN(values[row])) count++;
  return count;
}

export const isPosition = (latDeg: number, lonDeg: number): boolean =>
  Math.abs(latDeg) <= 90 && lonDeg >= -360 && lonDeg <= 360;

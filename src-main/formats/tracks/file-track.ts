import type { Note } from '../../../shared/notes';
import type { AltitudeKind } from '../../../shared/project/read-options';
import type { OpenReading } from '../../../shared/trip/recording';
import { MAX_ROWS } from '../input/limits';
import type { PlainCell, PlainSink } from '../table/plain-rows';
import { tooManyRows } from '../table/table';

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

/** Named columns that grow together. Those named as `unused` stay empty, and take no memory. */
export class Columns<Name extends string> {
  count = 0;
  data: Record<Name, Float64Array>;
  private capacity: number;

  constructor(
    private readonly file: string,
    private readonly names: readonly Name[],
    expectedRows: number,
    private readonly unused: readonly Name[] = [],
  ) {
    this.capacity = Math.min(MAX_ROWS, Math.ceil(expectedRows) + 64);
    this.data = this.each(() => new Float64Array(this.capacity));
  }

  private each(make: (name: Name) => Float64Array): Record<Name, Float64Array> {
    return Object.fromEntries(
      this.names.map((name) => [name, this.unused.includes(name) ? new Float64Array() : make(name)]),
    ) as Record<Name, Float64Array>;
  }

  /** Adds a row of zeros and returns its index. Take `data` after this. */
  add(): number {
    if (this.count === this.capacity) {
      if (this.count === MAX_ROWS) throw tooManyRows(this.file);
      this.capacity = Math.min(MAX_ROWS, 2 * this.capacity);
      this.data = this.each((name) => {
        const larger = new Float64Array(this.capacity);
        larger.set(this.data[name]);
        return larger;
      });
    }
    return this.count++;
  }

  /** A sink for rows of plain numbers, if each of the readers that there are takes such numbers as they stand. */
  sinkFor(readers: Partial<Record<Name, { plain?: PlainCell }>>): PlainSink | undefined {
    const names = this.names.filter((name) => readers[name]);
    const cells = names.flatMap((name) => readers[name]?.plain ?? []);
    if (cells.length < names.length) return undefined;
    let columns = names.map((name) => this.data[name]);
    const current = (): Float64Array[] =>
      columns[0].length === this.capacity ? columns : (columns = names.map((name) => this.data[name]));
    return { cells, rows: this, columns: current };
  }

  done(): Record<Name, Float64Array> {
    return this.each((name) => this.data[name].subarray(0, this.count));
  }
}

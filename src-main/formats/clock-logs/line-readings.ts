import { inOrder } from '../../../shared/clocks/readings/in-order';
import type { ClockRecord } from '../../../shared/clocks/readings/record';
import { fromUnix } from '../../../shared/time/utc';
import { SECONDS_PER_DAY } from '../../../shared/units/quantities';
import type { ByteSource } from '../input/byte-source';
import { MAX_ROWS } from '../input/limits';
import { Skips } from '../input/skips';
import { UNIX_DAY } from '../table/dates';
import { tooManyRows } from '../table/table';
import { forEachLine } from '../text/lines';

/** Counters write 9.91e37 for a reading that failed. */
export const FAILED = 1e30;
/** From 1955, when the first caesium clock ran, to 2100. */
const MJD_RANGE = [35_000, 88_000];

/** A day number's last digits are rounding, so it is taken to the millisecond. NaN if no clock was read then. */
export function timeOfMjd(mjd: number): number {
  if (!(mjd > MJD_RANGE[0] && mjd < MJD_RANGE[1])) return NaN;
  return fromUnix(Math.round((mjd - UNIX_DAY.mjd) * SECONDS_PER_DAY * 1e3) / 1e3);
}

/** A number as C or Fortran writes it; NaN for anything else. */
export function plainNumber(written = ''): number {
  if (!/^[-+]?(\d+\.?\d*|\.\d+)([ed][-+]?\d+)?$/i.test(written)) return NaN;
  const value = Number(written);
  return Number.isNaN(value) ? Number(written.replace(/d/i, 'e')) : value;
}

const exponentLength = (written: string): number => /[ed].*/i.exec(written)?.[0].length ?? 0;
const tailLength = (written: string): number => /\..*/.exec(written)?.[0].length ?? 0;

/** Gathers the readings of a format that has one on each line. */
export class LineReadings {
  readonly skips = new Skips('line');
  private readonly timesS: number[] = [];
  private readonly values: number[] = [];
  private text = '';
  private line = 0;
  private unended = false;
  private above = '';
  private twoAbove = '';

  constructor(private readonly source: ByteSource) {}

  get count(): number {
    return this.values.length;
  }

  /** Visits each line that is not empty, trimmed. */
  forEach(visit: (text: string, line: number) => void): void {
    forEachLine(this.source, (text, line, unended) => {
      this.text = text;
      this.line = line;
      this.unended = unended;
      if (text) visit(text, line);
    });
  }

  /** Passes over the line that is being visited. */
  skip(what = 'skipped for holding no readable time and reading'): void {
    if (this.unended) this.skips.cutOff(this.line);
    else this.skips.add(what, this.line, this.text);
  }

  /** Takes the reading of the line that is being visited, times `scale`. */
  add(timeS: number, written = '', scale = 1): void {
    const value = plainNumber(written);
    if (Number.isNaN(timeS) || !(Math.abs(value) < FAILED) || this.isCut(written)) return this.skip();
    if (this.count >= MAX_ROWS) throw tooManyRows(this.source.name);
    this.timesS.push(timeS);
    this.values.push(value * scale);
    this.twoAbove = this.above;
    this.above = written;
  }

  series(): Pick<ClockRecord, 'timeS' | 'values' | 'notes'> {
    const series = inOrder({ timeS: Float64Array.from(this.timesS), values: Float64Array.from(this.values) });
    return { ...series, notes: [...this.skips.notes(), ...series.notes] };
  }

  /** Whether the file ends in a number that is shorter than those above it. */
  private isCut(written: string): boolean {
    if (!this.unended || !this.text.endsWith(written)) return false;
    return [exponentLength, tailLength].some(
      (length) => length(this.above) === length(this.twoAbove) && length(written) < length(this.above),
    );
  }
}

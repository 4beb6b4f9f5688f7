// Most of a large log is rows of nothing but plain numbers. They go from the bytes straight into their columns, about
// twice as fast as cell by cell. Any other row is left for the general reader, so both give the same result.

import { CR, LF, POINT } from '../text/ascii';
import { scanDecimal } from '../text/decimal';
import type { Layout } from './layout';

/** A column whose reader takes a plain number from `least` to `most` as it stands. */
export interface PlainCell {
  index: number;
  least: number;
  most: number;
}

/** Where plain rows go. The first `count` rows of the `columns`, one for each of the `cells`, are filled. */
export interface PlainSink {
  cells: readonly PlainCell[];
  rows: { count: number };
  columns(): Float64Array[];
}

/** Rows to a call, since Node optimises a function better than a loop that is running. */
const BATCH = 128;

export class PlainRows {
  /** How many rows the last `read` took. */
  taken = 0;
  private readonly least: Float64Array;
  private readonly most: Float64Array;
  /** For each cell of a row, its place in the sink's columns, or −1. */
  private readonly places: Int32Array;
  private readonly value = new Float64Array(1);

  private constructor(
    private readonly sink: PlainSink,
    private readonly delimiter: number,
    width: number,
  ) {
    this.least = new Float64Array(width).fill(-Infinity);
    this.most = new Float64Array(width).fill(Infinity);
    this.places = new Int32Array(width).fill(-1);
    sink.cells.forEach(({ index, least, most }, place) => {
      [this.least[index], this.most[index], this.places[index]] = [least, most, place];
    });
  }

  /** A reader for the sink, if the table's first row suggests that it is worth trying. */
  static of({ delimiter, width, styles, sample }: Layout, sink: PlainSink): PlainRows | undefined {
    const plain = sample[0]?.length === width && sample[0].every((cell) => /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(cell));
    const distinct = new Set(sink.cells.map(({ index }) => index).filter((index) => index < width));
    const fits = plain && distinct.size === sink.cells.length && styles.every(({ mark }) => mark === '.');
    return fits ? new PlainRows(sink, delimiter, width) : undefined;
  }

  /** Takes plain rows that start before `limit`, as far as there is room, and returns where the next row starts. */
  read(bytes: Buffer, start: number, limit: number): number {
    const { delimiter, least, most, places, value, sink } = this;
    const columns = sink.columns();
    const first = sink.rows.count;
    const end = Math.min(first + BATCH, columns[0].length);
    const last = places.length - 1;
    let row = first;
    rows: for (; row < end && start < limit; row++) {
      let at = start;
      for (let index = 0; index <= last; index++) {
        at = scanDecimal(bytes, at, POINT, value, 0);
        const after = bytes[at++];
        if (index < last ? after !== delimiter : after !== LF && !(after === CR && bytes[at++] === LF)) break rows;
        if (!(value[0] >= least[index] && value[0] <= most[index])) break rows;
        if (places[index] >= 0) columns[places[index]][row] = value[0];
      }
      // A row that reaches the limit may be cut by the window's end.
      if (at > limit) break;
      start = at;
    }
    sink.rows.count = row;
    this.taken = row - first;
    return start;
  }
}

import { InputError } from '../../../shared/errors';
import type { Note } from '../../../shared/notes';
import { formatNumber } from '../../../shared/units/format';
import type { ByteSource } from '../input/byte-source';
import { MAX_LINE_BYTES, MAX_ROWS } from '../input/limits';
import { Skips } from '../input/skips';
import { CR, LF, SPACE } from '../text/ascii';
import { lineTooLong } from '../text/lines';
import { scanWindows } from '../text/windows';
import { judgeLastRow } from './cut-off';
import { UNIX_DAY } from './dates';
import type { Column } from './labels';
import { laterHeadings } from './later-headings';
import type { Layout } from './layout';
import { PlainRows, type PlainSink } from './plain-rows';
import { Row } from './row';

export function tooManyRows(name: string): InputError {
  return new InputError(`${name} has more than the limit of ${formatNumber(MAX_ROWS)} rows. Split or thin it.`);
}

/** Rows of cells under a header. Nothing but a sample is held in memory. */
export class Table {
  /** The file's name, for messages. */
  readonly name: string;
  readonly columns: readonly Column[];
  /** Whether a header names the columns. */
  readonly named: boolean;
  /** The lines above the header or, if there is none, above the data. */
  readonly preamble: readonly string[];
  /** The first rows of data, as text. */
  readonly sample: readonly (readonly string[])[];
  /** About how many rows there are. */
  readonly expectedRows: number;

  constructor(
    private readonly source: ByteSource,
    readonly layout: Layout,
    /** A spreadsheet's day number of 1970-01-01. A workbook may count from 1904, and not from 1900. */
    readonly unixSerial = UNIX_DAY.spreadsheet,
  ) {
    this.name = source.name;
    ({ columns: this.columns, named: this.named, preamble: this.preamble, sample: this.sample } = layout);
    this.expectedRows = Math.min(MAX_ROWS, Math.ceil(source.size / layout.rowBytes));
  }

  /** The sample's cells of one column that are not empty. */
  cellsOf({ index }: Column): string[] {
    return this.sample.map((cells) => cells[index] ?? '').filter(Boolean);
  }

  /** The sample's rows that pass a test, or if few do, as in a log that starts before its receiver, later rows. */
  sampleWhere(test: (text: (index: number) => string) => boolean): readonly (readonly string[])[] {
    const early = this.sample.filter((cells) => test((index) => cells[index] ?? ''));
    if (early.length >= Math.min(10, this.sample.length / 2)) return early;
    const rows: string[][] = [];
    this.forEachRow(
      (row) => rows.length < this.sample.length && test((index) => row.text(index)) && rows.push(row.texts()),
    );
    return rows;
  }

  /** The first rows that have a cell in a column. */
  sampleWith({ index }: Column): readonly (readonly string[])[] {
    return this.sampleWhere((text) => text(index) !== '');
  }

  /** The column that the user means by a name or a number from 1. */
  column(nameOrNumber: string): Column | undefined {
    const wanted = nameOrNumber.trim().toLowerCase();
    if (/^\d+$/.test(wanted)) return this.columns[Number(wanted) - 1];
    return (
      this.columns.find(({ label }) => label.toLowerCase() === wanted) ??
      this.columns.find(({ name }) => name === wanted)
    );
  }

  /**
   * Visits each row of data, and returns warnings. Empty rows, comments and repeated headings are passed over; so are
   * rows whose cells have slipped, and a last cell that was cut, with a warning. Rows of plain numbers may go to a `sink` instead.
   */
  forEachRow(visit: (row: Row) => void, sink?: PlainSink): Note[] {
    const { delimiter, styles, dataStart, dataLine, width } = this.layout;
    const row = new Row(delimiter, styles);
    const plain = sink && PlainRows.of(this.layout, sink);
    const skips = new Skips('row');
    const isHeading = laterHeadings(this.name, this.layout.headings, skips);
    const warnings: Note[] = [];
    // Where spaces part the cells, a missing one shifts the rest.
    const leastWidth = delimiter === SPACE ? this.layout.leastWidth : 0;
    let [line, count, toSkip] = [dataLine, 0, dataStart];
    scanWindows(this.source, (bytes, end, last) => {
      const wholeTo = end - MAX_LINE_BYTES - 1;
      const limit = last ? end : wholeTo;
      let [start, previous, beforePrevious] = [Math.min(toSkip, end), -1, -1];
      toSkip -= start;
      while (start < limit) {
        // The last lines are read row by row, to judge whether the file is cut off.
        if (plain && start < wholeTo) {
          start = plain.read(bytes, start, wholeTo);
          line += plain.taken;
          count += plain.taken;
          if (plain.taken > 0) continue;
        }
        const stop = row.split(bytes, start, end);
        if (stop - start > MAX_LINE_BYTES) throw lineTooLong(this.name, line);
        row.line = line;
        if (row.length > 0 && !isHeading(row) && !row.isComment()) {
          if (stop === end) warnings.push(...judgeLastRow(row, [beforePrevious, previous], this.layout));
          if (++count > MAX_ROWS) throw tooManyRows(this.name);
          if (row.length > width) skips.add('skipped for having more cells than the table has columns', line);
          else if (row.length >= leastWidth) visit(row);
          else if (warnings.length === 0) skips.add('skipped for having too few cells', line);
          beforePrevious = previous;
          previous = start;
        }
        line += 1 + row.innerLines;
        start = bytes[stop] === CR && bytes[stop + 1] === LF ? stop + 2 : stop + 1;
      }
      return start;
    });
    return [...skips.notes(), ...warnings];
  }
}

import { MAX_COLUMNS } from '../input/limits';
import { BACKTICK, COMMA, CR, HASH, LF, PERCENT, POINT, QUOTE, SPACE, TAB } from '../text/ascii';
import { scanDecimal } from '../text/decimal';
import { decodeText } from '../text/encoding';
import { unitOf } from './labels';
import { numberOf, splitAmount, tidyCell, type DecimalMark } from './numbers';

/** A quote that is not closed within this is a stray character, and swallows no rows. */
const MAX_QUOTED_BYTES = 8192;

/** One row of a table. The same object serves every row, so keep nothing of it. */
export class Row {
  /** Where it starts in the file, from 1. */
  line = 0;
  /** The cells up to the last that is not empty. */
  length = 0;
  /** The cells, empty ones at the end included. */
  width = 0;
  /** The line ends inside quoted cells. */
  innerLines = 0;
  bytes: Buffer = Buffer.alloc(0);
  readonly starts = new Int32Array(MAX_COLUMNS);
  readonly ends = new Int32Array(MAX_COLUMNS);
  /** The line's first byte. */
  private opening = 0;
  /** Each cell that is a plain number, or NaN. */
  private readonly values = new Float64Array(MAX_COLUMNS);
  private readonly marks = new Uint8Array(MAX_COLUMNS).fill(POINT);
  private readonly quoted = new Uint8Array(MAX_COLUMNS);

  /** A `delimiter` that is a space stands for any run of spaces and tabs. */
  constructor(
    private readonly delimiter: number,
    private readonly styles: readonly { mark: DecimalMark; unit?: string }[] = [],
  ) {
    styles.forEach(({ mark }, index) => (this.marks[index] = mark === ',' ? COMMA : POINT));
  }

  isEmpty(index: number): boolean {
    return index >= this.length || this.starts[index] === this.ends[index];
  }

  /** Whether the line starts with `#` or `%`, unless that is a spreadsheet's error, or closes a Markdown block. */
  isComment(): boolean {
    if (this.opening === BACKTICK) return this.text(0) === '```';
    return (
      this.opening === PERCENT || (this.opening === HASH && !this.text(0).endsWith('!') && this.text(0) !== '#N/A')
    );
  }

  /** The cell without quotes and padding; empty if the row is shorter. */
  text(index: number): string {
    if (this.isEmpty(index)) return '';
    const text = tidyCell(decodeText(this.bytes, this.starts[index], this.ends[index]));
    return this.quoted[index] ? text.replaceAll('""', '"') : text;
  }

  texts(): string[] {
    return Array.from({ length: this.length }, (_, index) => this.text(index));
  }

  /** The cell if it is a plain number, as most are; otherwise NaN. */
  plainNumber(index: number): number {
    return index < this.length ? this.values[index] : NaN;
  }

  /** The cell as a number, however it is spelt; NaN if it is none, or has a unit other than its column's. */
  number(index: number): number {
    const value = this.plainNumber(index);
    return Number.isNaN(value) && !this.isEmpty(index) ? this.unusualNumber(index) : value;
  }

  mark(index: number): DecimalMark {
    return this.marks[index] === COMMA ? ',' : '.';
  }

  private unusualNumber(index: number): number {
    const { digits, unit } = splitAmount(this.text(index));
    if (unit && (unitOf(unit) ?? unit) !== this.styles[index]?.unit) return NaN;
    return numberOf(digits, this.mark(index));
  }

  /** Takes the quoted cell at `open`, and returns where it ends; −1 if the quote does not close before a delimiter. */
  private readQuoted(open: number, end: number, index: number): number {
    const { bytes, delimiter } = this;
    let lines = 0;
    for (let at = open + 1; at < end && at < open + MAX_QUOTED_BYTES; at++) {
      if (bytes[at] === LF) lines++;
      if (bytes[at] !== QUOTE || bytes[++at] === QUOTE) continue;
      const close = at - 1;
      if (delimiter !== SPACE) while (bytes[at] === SPACE) at++;
      if (bytes[at] !== delimiter && bytes[at] > SPACE) return -1;
      if (scanDecimal(bytes, open + 1, this.marks[index], this.values, index) !== close) this.values[index] = NaN;
      this.starts[index] = open + 1;
      this.ends[index] = close;
      this.quoted[index] = 1;
      this.innerLines += lines;
      return at;
    }
    return -1;
  }

  /** Splits the row at `start`, parsing plain numbers on the way, and returns where its line end stands. */
  split(bytes: Buffer, start: number, end: number): number {
    const { delimiter, starts, ends, values, marks } = this;
    const other = delimiter === SPACE ? TAB : delimiter;
    const padding = delimiter === TAB ? SPACE : TAB;
    this.bytes = bytes;
    this.opening = bytes[start];
    this.innerLines = 0;
    let at = start;
    let length = 0;
    let index = 0;
    for (let byte; ; at++) {
      while ((byte = bytes[at]) === SPACE || byte === padding || byte === 0) at++;
      const closed = byte === QUOTE ? this.readQuoted(at, end, index) : -1;
      if (closed >= 0) byte = bytes[(at = closed)];
      else {
        const from = at;
        const numberEnd = scanDecimal(bytes, at, marks[index] === delimiter ? POINT : marks[index], values, index);
        at = numberEnd;
        while ((byte = bytes[at]) !== delimiter && (byte > CR || (byte !== LF && byte !== CR && byte !== other))) at++;
        let to = at;
        while (to > numberEnd && bytes[to - 1] <= SPACE) to--;
        // In a column with decimal commas, a cell with a point is left for the careful parser.
        if (to !== numberEnd || marks[index] === delimiter) values[index] = NaN;
        starts[index] = from;
        ends[index] = to;
        this.quoted[index] = 0;
      }
      if (ends[index] > starts[index]) length = index + 1;
      if (byte === LF || byte === CR) break;
      if (index < MAX_COLUMNS - 1) index++;
    }
    this.length = length;
    this.width = delimiter === SPACE ? length : index + 1;
    return at;
  }
}

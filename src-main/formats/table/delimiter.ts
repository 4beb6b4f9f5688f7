import { BAR, COMMA, CR, LF, SEMICOLON, SPACE, TAB } from '../text/ascii';
import { decodeText } from '../text/encoding';
import { Row } from './row';

/** A line of a file's first part. Most are never looked at, so its cells become text only on demand. */
export class Line {
  readonly line: number;
  /** The cells, empty ones at the end included. */
  readonly width: number;
  private texts?: string[];
  private dataCells?: string[];

  /** `row` has just split it. `start` and `end` are its bytes, without the line end. */
  constructor(
    private readonly row: Row,
    readonly start: number,
    readonly end: number,
  ) {
    ({ line: this.line, width: this.width } = row);
  }

  get text(): string {
    return decodeText(this.row.bytes, this.start, this.end);
  }

  get cells(): string[] {
    if (!this.texts) {
      this.row.split(this.row.bytes, this.start, this.end);
      this.texts = this.row.texts();
    }
    return this.texts;
  }

  /** The cells that look like numbers, times or angles. */
  get data(): string[] {
    return (this.dataCells ??= this.cells.filter(isData));
  }
}

const NUMERIC = /^[-+(]?[NSEW]? ?(?:\d[\d.,' ]*|[.,]\d+)(?:[ed][+-]?\d+)?[-)]? ?[\p{L}°/]{0,5}$/iu;
/** Spaces and commas where they cannot be parting thousands. */
const SEVERAL_NUMBERS = /[.,]\d+ [-\d]|\d (?!\d{3}\b)[-\d]|, |,.*\..*,|\..*,.*\.|,\d{0,2},|[.,]\d{4}.*,|,$/;
const STAMP =
  /^(?:\p{L}{2,9}\.?,? )?(?:\d{1,4}[-/. ]+\w{1,9}[-/., ]+\d{1,4}|\p{L}{3,9} \d\d?,? \d{4}|\d{8})?[T, ]*(?:\d\d?:\d\d[\d:]*(?:[.,]\d+)?)? ?[\p{L}]{0,4} ?(?:[+-][\d:]{2,5})?$/u;
const ANGLE = /^[-+NSEW]? ?\d+ ?[°d][\d.' ′″"’”ms]*(?:,\d+["″'′]?)? ?[NSEW]?$/i;
const POSITION = /^-?\d+\.\d+, ?-?\d+\.\d+$/;

/** Whether a cell looks like a number, a time or an angle, rather than like words. */
export function isData(cell: string): boolean {
  if (cell.length > 60 || !/\d/.test(cell)) return false;
  if (/^-?\d+(\.\d+)?$|^\d{4}-?\d\d-?\d\dT\d[\d:.]+(Z|[+-][\d:]+)?$/.test(cell) || POSITION.test(cell)) return true;
  if (/^[a-z]{2,}\d+$/i.test(cell)) return false;
  if (NUMERIC.test(cell) && !SEVERAL_NUMBERS.test(cell)) return true;
  return (/\d[-/.: ]+\w/.test(cell) && STAMP.test(cell)) || ANGLE.test(cell);
}

export function mostCommon(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The first lines of a file that are not empty. Unless `head` is the `whole` file, its last line is left out. */
export function splitLines(head: Buffer, whole: boolean, delimiter: number, most: number, from = 0): Line[] {
  const bytes = Buffer.concat([head, Buffer.of(LF)]);
  const row = new Row(delimiter);
  const lines: Line[] = [];
  for (let [start, line] = [from, 1]; start < head.length && lines.length < most; line += 1 + row.innerLines) {
    const end = row.split(bytes, start, head.length);
    row.line = line;
    if (row.length > 0 && (whole || end < head.length)) lines.push(new Line(row, start, end));
    start = bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
  }
  return lines;
}

/** One column of numbers with decimal commas looks like two of whole numbers, but its "first column" does not rise. */
function isOneColumn(lines: Line[]): boolean {
  const rows = lines.filter(({ data }) => data.length > 0);
  const paired = rows.every(({ cells }) => cells.length <= 2 && /^[-+]?\d+(,\d+(e[-+]?\d+)?)?$/i.test(cells.join(',')));
  const rises = rows.every(({ cells }, index) => index === 0 || Number(cells[0]) > Number(rows[index - 1].cells[0]));
  return (
    paired &&
    !rises &&
    lines.every((line) => rows.includes(line) || line.cells.length === 1 || line.cells[0].startsWith('#'))
  );
}

/** The delimiter that turns most of the text into numbers and times. A space stands for any run of white space. */
export function findDelimiter(head: Buffer, whole: boolean): number {
  const declared = /^"?sep=(.)/i.exec(head.toString('latin1', 0, 6));
  if (declared) return declared[1].charCodeAt(0);
  // A long file is judged by its second half, which is clear of any title.
  const from = head.length > 8192 ? head.indexOf(LF, head.length >> 1) + 1 : 0;
  const [best, spaces] = [[TAB, SEMICOLON, COMMA, BAR], [SPACE]].map((delimiters) => {
    const trials = delimiters.map((delimiter) => {
      const lines =
        head.includes(delimiter) || delimiter === SPACE
          ? splitLines(head, whole, delimiter, from ? 12 : 150, from)
          : [];
      // Split at spaces, the quote that closes one row's remark can seem to open a cell that runs into the next row.
      const cells = lines
        .filter(({ width, text }) => width > 1 && (delimiter !== SPACE || !text.includes('\n')))
        .flatMap((line) => line.data);
      return { delimiter, lines, score: cells.join('').replaceAll(' ', '').length };
    });
    return trials.reduce((a, b) => (b.score > a.score ? b : a));
  });
  if (best.score === 0 && spaces.lines.some(({ data }) => data.length > 0)) return SPACE;
  if (best.score === 0) return [TAB, SEMICOLON, COMMA].find((byte) => head.includes(byte)) ?? SPACE;
  if (best.delimiter === COMMA && best.lines.at(-1)?.width === 2 && isOneColumn(splitLines(head, whole, COMMA, 150)))
    return SPACE;
  const rows = best.lines.filter(({ cells }) => cells.some((cell) => /^[-+]?\d/.test(cell)));
  // Tabs in some rows and spaces in others.
  const mixed = rows.some(
    ({ cells }) => cells.length === 1 && cells[0].split(/ +/).length > 1 && cells[0].split(/ +/).every(isData),
  );
  // Commas may be decimal marks, so they must explain as much as spaces do.
  const enough = best.delimiter === COMMA ? 1 : 0.6;
  return best.score >= enough * spaces.score && !(mixed && best.delimiter === TAB) ? best.delimiter : SPACE;
}

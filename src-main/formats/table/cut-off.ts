import { warning, type Note } from '../../../shared/notes';
import { quoted } from '../input/unsettled';
import type { Layout } from './layout';
import { Row } from './row';

const decimalsOf = (text: string): number => /[.,](\d*)/.exec(text)?.[1].length ?? 0;
const hasExponent = (text: string): boolean => /\de[+-]?\d/i.test(text);

/** Whether a cell is shorter than its column's habit allows. */
function isShort(cell: string, above: readonly string[], isNumber: boolean): boolean {
  if (above.length < 2) return false;
  if (!isNumber)
    return above.every((text) => /\d/.test(text) && text.length === above[0].length && cell.length < text.length);
  if (above.every(hasExponent))
    return above.every((text) => text.split(/e/i)[1].length > (cell.split(/e/i)[1] ?? '').length);
  return above.every((text) => decimalsOf(text) === decimalsOf(above[0]) && decimalsOf(cell) < decimalsOf(text));
}

/** Whether a whole number could be the first digits of one near another: 110 for 11 020, but not a landing at 95. */
function couldBegin(value: number, near: number): boolean {
  const [digits, size] = [Math.abs(value), Math.abs(near)];
  const scales = [1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
  return scales.some((scale) => digits > 0 && size >= 0.97 * digits * scale && size <= 1.03 * (digits + 1) * scale);
}

/**
 * A last row with no line end is usually whole, but may have been cut. If it shows signs of that, this takes its last
 * cell away and returns a warning. `startsAbove` are where the two rows above it start, or −1.
 */
export function judgeLastRow(row: Row, startsAbove: number[], { delimiter, styles, sample }: Layout): Note[] {
  const index = row.width - 1;
  const other = new Row(delimiter, styles);
  const above = startsAbove
    .filter((start) => start >= 0)
    .map((start) => {
      other.split(row.bytes, start, row.starts[0]);
      return { width: other.width, text: other.text(index), value: other.number(index) };
    });
  if (above.length === 0) return [];
  const [cell, value] = [row.text(index), row.number(index)];
  const habit = [...sample.slice(0, -1).map((cells) => cells[index] ?? ''), ...above.map(({ text }) => text)].filter(
    Boolean,
  );
  const fewCells = above.every(({ width }) => row.width < width);
  // A number that has lost digits before its decimal mark, or its exponent, is out by a factor of about ten or more.
  const jumps = above.every(
    (cellAbove) =>
      cell.length < cellAbove.text.length &&
      (hasExponent(cellAbove.text)
        ? Math.abs(value) > 1000 * Math.abs(cellAbove.value)
        : decimalsOf(cell) === 0 &&
          Math.abs(cellAbove.value) >= 100 &&
          Math.abs(value) < Math.abs(cellAbove.value) / 5),
  );
  const begins = above.some((cellAbove) => hasExponent(cellAbove.text) || couldBegin(value, cellAbove.value));
  const lostDigits = jumps && begins && (sample.length >= 10 || decimalsOf(above[0].text) > 0);
  const emptied = cell === '' && above.length > 1 && habit.length > sample.length;
  const isCut = fewCells || emptied || lostDigits || isShort(cell, habit, !Number.isNaN(above[0].value));
  if (isCut) {
    row.length = Math.min(row.length, index);
    const unused = cell ? `, so its last cell (${quoted(cell)}) was not used` : '';
    return [
      warning(
        'cut-off',
        `The file seems cut off: line ${row.line} is incomplete${unused}. Whatever followed is missing.`,
      ),
    ];
  }
  // A landing's last step is no larger than the one before it.
  const [older, newer = older] = above.map((cellAbove) => cellAbove.value);
  return jumps && Math.abs(value - newer) > Math.abs(newer - older)
    ? [warning('cut-off', `Check that the file is not cut off: it stops without a line end, at ${quoted(cell)}.`)]
    : [];
}

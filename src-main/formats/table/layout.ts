import { InputError } from '../../../shared/errors';
import type { TableOptions } from '../../../shared/project/read-options';
import type { ByteSource } from '../input/byte-source';
import { COMMA, SPACE } from '../text/ascii';

import { headOf } from '../text/windows';
import { quoted, Unsettled } from '../input/unsettled';
import { findDelimiter, isData, mostCommon, splitLines, type Line } from './delimiter';
import { columnOf, unitOf, type Column } from './labels';
import { isBlank, markShownBy, splitAmount, type DecimalMark } from './numbers';
import { pairLabels, spacedLabels } from './spaced-header';

/** How a table lies in its file, as judged from the file's first part. */
export interface Layout {
  delimiter: number;
  columns: Column[];
  styles: { mark: DecimalMark; unit?: string }[];
  named: boolean;
  /** The rows have more cells than the header, even counting its empty ones. */
  overruns: boolean;
  preamble: string[];
  /** The cells of the header as written, and of a row of units under it. */
  headings: string[][];
  sample: string[][];
  /** The byte and the line at which the data start. */
  dataStart: number;
  dataLine: number;
  /** The most cells that a sound row has, and the fewest. */
  width: number;
  leastWidth: number;
  rowBytes: number;
}

export interface LayoutHints {
  /** How many of a row's cells are names that the caller knows. The first best row with two or more is the header. */
  countKnown?: (columns: Column[]) => number;
  /** For a format that fixes them. */
  delimiter?: number;
  headerLine?: number;
  /** For a format whose header, if it has one, is a comment that does not pair off with the cells of a row. */
  labelsFor?: (cells: string[]) => string[];
}

const HEAD_BYTES = 1 << 18;
const SAMPLE_ROWS = 100;
/** The header is looked for down to this line, or until this many rows of data have come one after another. */
const [HEAD_LINES, BODY_ROWS] = [600, 30];

const isComment = ({ cells }: Line): boolean => /^(#(?!N\/A|\w+!)|%|\/\/)/.test(cells[0]);
const countData = ({ data }: Line): number => data.length;

const labelsOf = ({ cells }: Line, delimiter: number): string[] => (delimiter === SPACE ? spacedLabels(cells) : cells);

const TIME_UNIT = /^\W*(utc|hh:mm|yy|iso|mjd)/i;

/** Whether a cell is a name with its unit, such as `offset_ns`, which belongs to a header and not to a row of units. */
function isNameWithUnit(cell: string): boolean {
  const { name, unit } = columnOf(0, cell);
  return unit !== undefined && name !== '' && !unitOf(name) && !unitOf(cell) && !TIME_UNIT.test(cell);
}

function isUnitsRow(line: Line | undefined): line is Line {
  if (!line || countData(line) > line.cells.length / 4) return false;
  const cells = line.cells.filter((cell) => !isBlank(cell));
  const units = cells
    .filter((cell) => cell.length < 16)
    .filter((cell) => columnOf(0, '', cell).unit ?? TIME_UNIT.test(cell));
  return units.length >= Math.min(3, cells.length / 2);
}

/** The lines down to where the data have surely begun. */
function topOf(lines: Line[]): Line[] {
  let run = 0;
  const end = lines.findIndex(
    (line) => (run = countData(line) > line.cells.length / 4 && !isComment(line) ? run + 1 : 0) > BODY_ROWS,
  );
  return end < 0 ? lines : lines.slice(0, end);
}

/** The index of the first row of data: one that has about as many numbers as most. */
function findData(lines: Line[]): number {
  const rows = topOf(lines).filter((line) => !isComment(line) && countData(line) > 0);
  const [count, width] = [mostCommon(rows.map(countData)), mostCommon(rows.map((line) => line.width))];
  const first = rows.find(
    (line) => countData(line) >= 0.6 * count && (line.width >= width || countData(line) >= count),
  );
  return first ? lines.indexOf(first) : -1;
}

/** The index of the header, or −1. */
function findHeader(lines: Line[], delimiter: number, { countKnown, headerLine }: LayoutHints): number {
  if (headerLine !== undefined) return lines.findIndex(({ line }) => line === headerLine);
  let [best, bestCount] = [-1, 1];
  topOf(lines).forEach((line, index) => {
    if (!countKnown || line.cells.length < 2 || countData(line) > line.cells.length / 4) return;
    const count = countKnown(labelsOf(line, delimiter).map((label, column) => columnOf(column, label)));
    if (count > bestCount) [best, bestCount] = [index, count];
  });
  if (best >= 0) return best;
  const data = findData(lines);
  const fits = (index: number): boolean => {
    if (index < 0 || countData(lines[index]) > lines[index].cells.length / 2) return false;
    const { cells, text } = lines[index];
    if (delimiter === SPACE)
      return pairLabels(cells, isComment(lines[index]) ? '' : text, lines[data].cells) !== undefined;
    return (
      cells.length === lines[data].cells.length || (cells.length > lines[data].cells.length && !isComment(lines[index]))
    );
  };
  const unitsAbove = data >= 2 && isUnitsRow(lines[data - 1]) && !lines[data - 1].cells.some(isNameWithUnit);
  if (unitsAbove && fits(data - 2)) return data - 2;
  return [data - 1, data - 2].find(fits) ?? -1;
}

function markOf(column: Column, cells: string[]): DecimalMark | undefined {
  // An angle has no thousands, so any mark in it is the decimal mark.
  const isAngle = column.unit === 'deg' || /^(lat|lon|lng)/.test(column.name);
  const shown = cells.map((cell) => markShownBy(cell) ?? (isAngle ? /^-?\d+([.,])\d+$/.exec(cell)?.[1] : undefined));
  const [points, commas] = ['.', ','].map((mark) => shown.filter((other) => other === mark).length);
  return points + commas > 0 ? (commas > points ? ',' : '.') : undefined;
}

/** Each column's decimal mark: its own if it shows one, or else that of the other columns. */
function decimalMarks(
  name: string,
  columns: Column[],
  cellsByColumn: string[][],
  delimiter: number,
  { decimal }: TableOptions,
): DecimalMark[] {
  if (decimal) return columns.map(() => (decimal === 'comma' ? ',' : '.'));
  const own = cellsByColumn.map((cells, index) =>
    markOf(columns[index], cells.filter((cell) => /[.,]/.test(cell)).slice(0, 12)),
  );
  const [points, commas] = ['.', ','].map((mark) => own.filter((other) => other === mark).length);
  let common: DecimalMark = commas > points ? ',' : '.';
  if (points + commas === 0) {
    const doubtful = cellsByColumn.flat().filter((cell) => /^-?[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/.test(cell));
    const [withComma, withPoint] = [',', '.'].map((mark) => doubtful.find((cell) => cell.includes(mark)));
    // Semicolons go with decimal commas, and commas with decimal points.
    const semicolons = String.fromCharCode(delimiter) === ';';
    const example = semicolons ? !withComma && withPoint : delimiter !== COMMA && !withPoint && withComma;
    if (example) {
      const problem = `${name}: the ${withComma ? 'comma' : 'point'} in ${quoted(example)} could mark decimals or thousands.`;
      throw new Unsettled('decimal', problem, 'Give --decimal comma or --decimal point.');
    }
    if (semicolons && withComma) common = ',';
  }
  return own.map((mark) => mark ?? common);
}

export function findLayout(source: ByteSource, options: TableOptions, hints: LayoutHints): Layout {
  const head = headOf(source, HEAD_BYTES);
  const whole = head.length < HEAD_BYTES;
  const delimiter = hints.delimiter ?? findDelimiter(head, whole);
  // Most headers are near the top, and splitting fewer lines starts the program sooner.
  let lines = splitLines(head, whole, delimiter, SAMPLE_ROWS + 2 * BODY_ROWS);
  if (hints.headerLine !== undefined || topOf(lines).length > 2 * BODY_ROWS) {
    lines = splitLines(head, whole, delimiter, HEAD_LINES + (hints.headerLine ?? 0));
  }
  const header = hints.labelsFor ? -1 : findHeader(lines, delimiter, hints);
  const unitsBelow = header >= 0 && isUnitsRow(lines[header + 1]) && countData(lines[header + 1]) === 0;
  const first = header >= 0 ? header + (unitsBelow ? 2 : 1) : findData(lines);
  const sampled: Line[] = [];
  for (const line of first < 0 ? [] : lines.slice(first)) {
    if (!isComment(line) && line.cells.some(isData)) sampled.push(line);
    if (sampled.length === SAMPLE_ROWS) break;
  }
  if (sampled.length === 0) {
    const problem = header >= 0 ? 'has a header but no rows of data' : 'holds no table of numbers';
    throw new InputError(`${source.name} ${problem}. Check that it is the right file, and whole.`);
  }

  const sample = sampled.map(({ cells }) => cells);
  const usualLength = mostCommon(sample.map((cells) => cells.length));
  const usualRow = sample.find((cells) => cells.length === usualLength) ?? [];
  // Words that cannot be paired off with the cells name nothing.
  const labels =
    header < 0
      ? (hints.labelsFor?.(usualRow) ?? [])
      : delimiter === SPACE
        ? (pairLabels(lines[header].cells, lines[header].text, usualRow) ?? [])
        : lines[header].cells;
  const unitsLine = header < 0 ? undefined : lines[unitsBelow ? header + 1 : header - 1];
  const units =
    unitsLine && (unitsBelow || (unitsLine.cells.length > Math.max(1, labels.length / 2) && isUnitsRow(unitsLine)))
      ? labelsOf(unitsLine, delimiter)
      : [];
  const width = header >= 0 ? Math.max(labels.length, usualLength) : Math.max(...sample.map((cells) => cells.length));
  const cellsByColumn = Array.from({ length: width }, (_, index) =>
    sample.map((cells) => cells[index] ?? '').filter(Boolean),
  );
  const columns = cellsByColumn.map((cells, index) => {
    const column = columnOf(
      index,
      labels[index] ?? '',
      delimiter === SPACE && units.length !== width ? '' : units[index],
    );
    return { ...column, unit: column.unit ?? unitOf(splitAmount(cells[0] ?? '').unit) };
  });
  const marks = decimalMarks(source.name, columns, cellsByColumn, delimiter, options);
  return {
    delimiter,
    columns,
    styles: columns.map(({ unit }, index) => ({ mark: marks[index], unit })),
    named: labels.length > 0,
    overruns: header >= 0 && labels.length > 0 && usualLength > Math.max(labels.length, lines[header].width),
    preamble: lines.slice(0, header >= 0 && labels.length > 0 ? header : first).map(({ text }) => text),
    headings: labels.length > 0 && header >= 0 ? lines.slice(header, first).map(({ cells }) => cells) : [],
    sample,
    dataStart: lines[first].start,
    dataLine: lines[first].line,
    width,
    leastWidth: Math.min(usualLength, width),
    rowBytes: sampled.reduce((sum, { start, end }) => sum + end - start + 1, 0) / sampled.length,
  };
}

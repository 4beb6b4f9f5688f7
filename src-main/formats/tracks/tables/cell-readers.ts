import type { Skips } from '../../input/skips';
import { unitOf, type Column } from '../../table/labels';
import { isBlank, numberOf, splitAmount } from '../../table/numbers';
import type { PlainCell } from '../../table/plain-rows';
import type { Row } from '../../table/row';
import type { Table } from '../../table/table';
import { verdictOf, type Marks } from '../fix-quality';
import { HEIGHT_SIZES } from '../units';
import type { Vendor } from './vendors';

export interface CellReader {
  (row: Row): number;
  /** The numbers that it takes as they stand, if there are any. */
  plain?: PlainCell;
}

export const plainWithin = (read: CellReader, index: number, least: number, most: number): CellReader =>
  Object.assign(read, { plain: { index, least, most } });

/** Loggers and research files write these for "no value". */
export const MISSING_CODES = new Set([
  -999, -999.9, -999.99, -7777, -8888, -9999, -9999.9, -9999.99, -99_999, -999_999, -32_767, -32_768,
]);

const HIGHEST_CODE = Math.max(...MISSING_CODES);

/** A column's numbers with the file's scale applied and its codes for "no value" as NaN. */
export function scaled(read: CellReader, { index }: Column, { scales, missingCodes }: Vendor): CellReader {
  if (!scales || !missingCodes) return read;
  return (row) => {
    const value = read(row);
    return value === missingCodes[index] || MISSING_CODES.has(value) ? NaN : value * (scales[index] ?? 1);
  };
}

export function numberReader(column: Column, vendor: Vendor): CellReader {
  return scaled(
    plainWithin((row) => row.number(column.index), column.index, -Infinity, Infinity),
    column,
    vendor,
  );
}

/** A reader of a column of marks, for `withSoundFixes`. */
export function markReader({ index, name }: Column, scale: Marks['scale']): CellReader {
  const verdicts = new Map<string, number>();
  const read: CellReader = (row) => {
    const value = row.plainNumber(index);
    if (!Number.isNaN(value) || row.isEmpty(index)) return value >= 0 ? value : NaN;
    const text = row.text(index);
    const verdict = verdicts.get(text) ?? verdictOf(text, scale, name);
    if (verdicts.size < 100) verdicts.set(text, verdict);
    return verdict;
  };
  return plainWithin(read, index, 0, Infinity);
}

/** What a height reader returns for the word "ground". */
export const GROUND = -Infinity;

const FLIGHT_LEVEL = /^FL ?(\d{1,3})$/i;

/** Whether a column holds flight levels, by its label or its cells. */
export function inFlightLevels(table: Table, column: Column): boolean {
  return (
    /^(fl|flightlevel)$/.test(column.name) ||
    column.note === 'fl' ||
    table.cellsOf(column).some((cell) => FLIGHT_LEVEL.test(cell))
  );
}

/** A reader of heights in `unit`, to which it converts a cell that has a unit of its own. */
export function heightReader(column: Column, unit: string | undefined, vendor: Vendor, skips: Skips): CellReader {
  const { index, label } = column;
  function unusual(row: Row): number {
    const text = row.text(index);
    if (isBlank(text)) return NaN;
    if (/^(on )?(ground|gnd)$/i.test(text)) return GROUND;
    const level = FLIGHT_LEVEL.exec(text);
    const amount = splitAmount(text);
    const own = level ? 'FL' : amount.unit && (unitOf(amount.unit) ?? '?');
    const digits = level?.[1] ?? (vendor.wholeAltitudes ? amount.digits.replace(/[.,](?=\d{3})/g, '') : amount.digits);
    const value =
      numberOf(digits, row.mark(index)) * (own && own !== unit ? HEIGHT_SIZES[own] / HEIGHT_SIZES[unit ?? ''] : 1);
    if (Number.isNaN(value)) skips.add(`with no readable height in ${label}`, row.line, text);
    return value;
  }
  const careful = vendor.wholeAltitudes;
  const read: CellReader = (row) => {
    const value = row.plainNumber(index);
    if (careful || Number.isNaN(value)) return row.isEmpty(index) ? NaN : unusual(row);
    return value <= HIGHEST_CODE && MISSING_CODES.has(value) ? NaN : value;
  };
  return scaled(careful ? read : plainWithin(read, index, HIGHEST_CODE + 1, Infinity), column, vendor);
}

/** Numbers the tracks in the order of their first rows, and adds their names to `names`. An empty cell changes nothing. */
export function trackReader(id: Column, callsign: Column | undefined, names: string[]): CellReader {
  const numbers = new Map<string, number>();
  const called = new Set<number>();
  const last = new Uint8Array(64);
  let [lastLength, current] = [-1, 0];
  return (row) => {
    if (row.isEmpty(id.index)) return current;
    const { bytes } = row;
    const start = row.starts[id.index];
    const length = row.ends[id.index] - start;
    let same = length === lastLength;
    for (let at = 0; same && at < length; at++) same = bytes[start + at] === last[at];
    if (!same) {
      lastLength = length;
      last.set(bytes.subarray(start, start + Math.min(length, last.length)));
      const text = row.text(id.index);
      if (isBlank(text)) return current;
      current = numbers.get(text.toLowerCase()) ?? names.push(text) - 1;
      numbers.set(text.toLowerCase(), current);
    }
    if (callsign && callsign !== id && names.length > 0 && !row.isEmpty(callsign.index) && !called.has(current)) {
      called.add(current);
      names[current] = `${row.text(callsign.index)} ${names[current]}`;
    }
    return current;
  };
}

import { assumption, type Note } from '../../../shared/notes';
import { RAD_PER_DEG } from '../../../shared/earth/constants';
import type { Skips } from '../input/skips';
import { unitOf, type Column } from '../table/labels';
import { isBlank, numberOf, splitAmount } from '../table/numbers';
import type { PlainCell } from '../table/plain-rows';
import type { Row } from '../table/row';
import type { Table } from '../table/table';
import { angleOf, fromDegreesMinutes } from './angles';
import type { Mapping } from './mapping';
import { HEIGHT_SIZES } from './units';
import type { Vendor } from './vendors';

interface CellReader {
  (row: Row): number;
  /** The numbers that it takes as they stand, if there are any. */
  plain?: PlainCell;
}

const plainWithin = (read: CellReader, index: number, least: number, most: number): CellReader =>
  Object.assign(read, { plain: { index, least, most } });

/** Loggers and research files write these for "no value". */
const MISSING_CODES = new Set([
  -999, -999.9, -999.99, -7777, -8888, -9999, -9999.9, -9999.99, -99_999, -999_999, -32_767, -32_768,
]);

const HIGHEST_CODE = Math.max(...MISSING_CODES);

/** A column's numbers with the file's scale applied and its codes for "no value" as NaN. */
function scaled(read: CellReader, { index }: Column, { scales, missingCodes }: Vendor): CellReader {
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

/** Readers of latitude and longitude in degrees. They add what they take for granted to `notes`. */
export function angleReaders(table: Table, mapping: Mapping, vendor: Vendor, notes: Note[]): CellReader[] {
  const { lat, lon, northSouth, eastWest } = mapping;
  if (!lat || !lon) return [];
  const [lats, lons] = (
    [
      [lat, 'NS'],
      [lon, 'EW'],
    ] as const
  ).map(([column, letters]) =>
    table
      .sampleWith(column)
      .slice(0, 20)
      .map((cells) => cells[column.index] ?? '')
      .map((cell) => angleOf(cell, letters))
      .filter((value) => value && !MISSING_CODES.has(value))
      .map(Math.abs),
  );
  const beyond = (least: number, most: number): boolean =>
    !vendor.scales && lats.length > 0 && lats.every((value) => value > least && value <= most);
  const tenMillionths =
    beyond(9e5, 9e8) && lats.every(Number.isInteger) && (/e7$/.test(lat.name) || Math.max(...lats, ...lons) > 18e7);
  const minutes =
    beyond(90, 9000) &&
    (lats[0] > 360 || lons[0] > 360) &&
    [...lats, ...lons].every((value) => value % 100 < 60) &&
    lats.some((value) => !Number.isInteger(value));
  if (tenMillionths) notes.push(assumption('position-unit', 'Positions are taken as ten-millionths of a degree.'));
  if (minutes)
    notes.push(assumption('position-unit', 'Positions are taken as degrees and minutes run together (ddmm.mm).'));

  const reader = (column: Column, letters: 'NS' | 'EW', hemisphere?: Column): CellReader => {
    const { index, label, unit } = column;
    const mostDeg = letters === 'NS' ? 90 : 360;
    const angle: CellReader = (row) => {
      const value = row.plainNumber(index);
      return Number.isNaN(value) && !row.isEmpty(index) ? angleOf(row.text(index), letters) : value;
    };
    const read = scaled(plainWithin(angle, index, -mostDeg, mostDeg), column, vendor);
    // "Longitude (°W)" counts westward; "Longitude E/W" does not.
    const words = label
      .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
      .toUpperCase()
      .split(/[^A-Z]+/)
      .map((word) => word.replace(/(?<=^[NS])O.TH$|(?<=^[EW]).ST$/, ''));
    const reversed =
      words.includes(letters[1]) &&
      !words.includes(letters[0]) &&
      !/neg|minus|-\W*$/i.test(label) &&
      table.cellsOf(column).every((cell) => /^[\d.,]+$/.test(cell));
    if (reversed)
      notes.push(assumption('position-sign', `${label} is taken to count ${letters === 'NS' ? 'south' : 'west'}ward.`));
    const factor = (reversed ? -1 : 1) * (unit === 'rad' ? 1 / RAD_PER_DEG : tenMillionths ? 1e-7 : 1);
    if (factor === 1 && !minutes && !hemisphere) return read;
    return (row) => {
      const degrees = factor * (minutes ? fromDegreesMinutes(read(row)) : read(row));
      return hemisphere && row.text(hemisphere.index)[0]?.toUpperCase() === letters[1] ? -Math.abs(degrees) : degrees;
    };
  };
  return [reader(lat, 'NS', northSouth), reader(lon, 'EW', eastWest)];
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

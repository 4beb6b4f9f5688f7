import { RAD_PER_DEG } from '../../../../shared/earth/constants';
import { assumption, type Note } from '../../../../shared/notes';
import type { PositionUnit } from '../../../../shared/project/read-choices';
import type { ReadOptions } from '../../../../shared/project/read-options';
import type { OpenReading } from '../../../../shared/trip/recording';
import { Unsettled } from '../../input/unsettled';
import type { Column } from '../../table/labels';
import type { Table } from '../../table/table';
import { angleOf, fromDegreesMinutes } from '../angles';
import { MISSING_CODES, plainWithin, scaled, type CellReader } from './cell-readers';
import type { Mapping } from './mapping';
import type { Vendor } from './vendors';

const UNITS: Record<PositionUnit, { sizeDeg: number; words: string }> = {
  degrees: { sizeDeg: 1, words: 'degrees' },
  radians: { sizeDeg: 1 / RAD_PER_DEG, words: 'radians' },
  semicircles: { sizeDeg: 180 / 2 ** 31, words: 'semicircles' },
  '1e-7': { sizeDeg: 1e-7, words: 'ten-millionths of a degree' },
  '1e-6': { sizeDeg: 1e-6, words: 'millionths of a degree' },
  '1e-5': { sizeDeg: 1e-5, words: 'hundred-thousandths of a degree' },
};

interface Scale {
  unit: PositionUnit | 'ddmm';
  guess?: OpenReading;
}

function likely(unit: PositionUnit, other: PositionUnit, likelihood: number): Scale {
  const { sizeDeg, words } = UNITS[other];
  const cure = { setting: 'positionUnit', value: other, label: `Take them as ${words}` };
  const text = `The positions state no unit and were taken as ${UNITS[unit].words}, but they could be ${words}.`;
  const others = [{ cure, likelihood, positionFactor: sizeDeg / UNITS[unit].sizeDeg }];
  return { unit, guess: { code: 'position-unit-open', text, others } };
}

/** What latitudes and longitudes count, from the heading of the one and the sizes of the first of both. */
function scaleOf(file: string, lat: Column, lats: number[], lons: number[], vendor: Vendor): Scale {
  if (lat.unit === 'rad') return { unit: 'radians' };
  if (vendor.scales || lats.length === 0) return { unit: 'degrees' };
  const [mostLat, mostLon] = [Math.max(...lats), Math.max(...lons)];
  const all = [...lats, ...lons];
  if (all.every(Number.isInteger) && lats.every((value) => value > 9000)) {
    const words = `${lat.key} ${lat.note}`;
    const power = (['1e-7', '1e-6', '1e-5'] as const).find((unit) => new RegExp(`e-?${unit.at(-1)}\\b`).test(words));
    const stated = words.includes('semicircle') ? 'semicircles' : (power ?? vendor.wholePositionUnit);
    if (stated) return { unit: stated };
    if (mostLat > 9e8 || mostLon > 18e8)
      return mostLat > 9e8 ? { unit: 'semicircles' } : likely('semicircles', '1e-7', 0.2);
    if (mostLat > 9e7 || mostLon > 36e7) return likely('1e-7', 'semicircles', 0.4);
    const problem = `${file}: a latitude of ${lats[0]} is not in degrees, and the file does not say what it counts.`;
    throw new Unsettled('positionUnit', problem, 'Give --position-unit 1e-7, 1e-6, 1e-5 or semicircles.');
  }
  const runTogether =
    lats.every((value) => value > 90 && value <= 9000) &&
    (lats[0] > 360 || lons[0] > 360) &&
    all.every((value) => value % 100 < 60) &&
    lats.some((value) => !Number.isInteger(value));
  if (runTogether) return { unit: 'ddmm' };
  // As degrees, any track in radians lies in the Gulf of Guinea, and its fixes need many decimals.
  const fine = lats.length >= 10 && lats.filter((value) => /\.\d{6}/.test(String(value))).length > lats.length / 2;
  const small = !lat.unit && mostLat < Math.PI / 2 && Math.min(...lats) > 0.02 && mostLon < 2 * Math.PI;
  return fine && small ? likely('degrees', 'radians', 0.5) : { unit: 'degrees' };
}

/** Whether a heading such as "Longitude (°W)" counts the other way. "Longitude E/W" does not. */
function countsBackward(table: Table, column: Column, letters: 'NS' | 'EW'): boolean {
  const words = column.label
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toUpperCase()
    .split(/[^A-Z]+/)
    .map((word) => word.replace(/(?<=^[NS])O.TH$|(?<=^[EW]).ST$/, ''));
  return (
    words.includes(letters[1]) &&
    !words.includes(letters[0]) &&
    !/neg|minus|-\W*$/i.test(column.label) &&
    table.cellsOf(column).every((cell) => /^[\d.,]+$/.test(cell))
  );
}

/** The sizes of the first latitudes and longitudes, past the zeros of a receiver that is starting. */
function firstSizes(table: Table, lat: Column, lon: Column): number[][] {
  const rows = table.sampleWhere((text) => /[1-9]/.test(text(lat.index) + text(lon.index))).slice(0, 20);
  const sizes = ({ index }: Column, letters: 'NS' | 'EW'): number[] =>
    rows
      .map((cells) => angleOf(cells[index] ?? '', letters))
      .filter((value) => value && !MISSING_CODES.has(value) && value !== 2 ** 31 - 1)
      .map(Math.abs);
  return [sizes(lat, 'NS'), sizes(lon, 'EW')];
}

/** Readers of latitude and longitude in degrees, with what they take for granted and what they leave open. */
export function angleReaders(
  table: Table,
  mapping: Mapping,
  vendor: Vendor,
  { positionUnit }: ReadOptions,
): { lat?: CellReader; lon?: CellReader; notes: Note[]; guess?: OpenReading } {
  const { lat, lon } = mapping;
  const notes: Note[] = [];
  if (!lat || !lon) return { notes };
  const [lats, lons] = firstSizes(table, lat, lon);
  const { unit, guess }: Scale = positionUnit ? { unit: positionUnit } : scaleOf(table.name, lat, lats, lons, vendor);
  const words = unit === 'ddmm' ? 'degrees and minutes run together (ddmm.mm)' : UNITS[unit].words;
  if (unit !== 'degrees') notes.push(assumption('position-unit', `Positions are taken as ${words}.`));

  const reader = (column: Column, letters: 'NS' | 'EW', hemisphere?: Column, parts: Column[] = []): CellReader => {
    const { index, label } = column;
    const mostDeg = letters === 'NS' ? 90 : 360;
    const angle: CellReader = (row) => {
      const value = row.plainNumber(index);
      return Number.isNaN(value) && !row.isEmpty(index) ? angleOf(row.text(index), letters) : value;
    };
    const read = scaled(plainWithin(angle, index, -mostDeg, mostDeg), column, vendor);
    const backward = countsBackward(table, column, letters);
    if (backward)
      notes.push(assumption('position-sign', `${label} is taken to count ${letters === 'NS' ? 'south' : 'west'}ward.`));
    const factor = (backward ? -1 : 1) * (unit === 'ddmm' ? 1 : UNITS[unit].sizeDeg);
    if (factor === 1 && unit !== 'ddmm' && !hemisphere && parts.length === 0) return read;
    return (row) => {
      let value = unit === 'ddmm' ? fromDegreesMinutes(read(row)) : read(row);
      if (parts.length > 0) {
        // Within a degree of zero the sign stands before a 0, or before the minutes.
        const negative = [column, ...parts].some((part) => row.text(part.index).startsWith('-'));
        const size = parts.reduce((sum, part, place) => sum + Math.abs(row.number(part.index)) / 60 ** (place + 1), 0);
        value = (negative ? -1 : 1) * (Math.abs(value) + size);
      }
      const degrees = factor * value;
      return hemisphere && row.text(hemisphere.index)[0]?.toUpperCase() === letters[1] ? -Math.abs(degrees) : degrees;
    };
  };
  return {
    lat: reader(lat, 'NS', mapping.northSouth, mapping.latParts),
    lon: reader(lon, 'EW', mapping.eastWest, mapping.lonParts),
    notes,
    guess,
  };
}

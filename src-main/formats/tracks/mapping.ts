import { NO_COLUMN, ROLES, type Role } from '../../../shared/project/read-choices';
import type { ReadOptions } from '../../../shared/project/read-options';
import { splitStamp } from '../table/dates';
import type { Column } from '../table/labels';
import { isBlank, numberOf } from '../table/numbers';
import type { Table } from '../table/table';
import { findTimeColumns, type TimeColumns } from '../table/time-columns';
import { isRounded } from '../table/time-formats';
import { listed, quoted, Unsettled } from '../input/unsettled';
import { angleOf, positionOf } from './angles';
import { findNamed, isClockReading, isHeight, kindOf, NAMES } from './column-names';
import type { Vendor } from './vendors';

/** Which column of a table is what. */
export interface Mapping extends Partial<Record<Exclude<Role, 'time' | 'date' | 'alt'> | keyof typeof NAMES, Column>> {
  time?: TimeColumns;
  /** The best first. */
  heights: Column[];
}

const MOST_HEIGHTS = 3;

/** Heights from GNSS before the others, an aircraft's before the terrain's, and those from pressure last. */
function rankOf(column: Column, vendor: Vendor): number {
  const kind = kindOf(column) ?? vendor.altitudeKind;
  const vague = /^(h|z|elev|elevation)$/.test(column.name) ? 0.5 : 0;
  if (kind === 'pressure') return 3 + vague;
  // A G1000's AltMSL and AltGPS are both from GNSS; the one that needs no geoid is taken.
  return (kindOf(column) === 'msl' ? 0 : kindOf(column) || /gps|gnss|^gg/.test(column.name) ? 1 : 2) + vague;
}

export function mapColumns(table: Table, columns: readonly Column[], vendor: Vendor, options: ReadOptions): Mapping {
  const chosen = new Map<Role, Column | undefined>();
  for (const role of ROLES) {
    const wanted = options.columns?.[role];
    if (wanted === undefined) continue;
    const column = table.column(wanted);
    if (!column && wanted !== NO_COLUMN) {
      const problem = `${table.name} has no column ${quoted(wanted)}; it has ${listed(columns.map(({ label }) => label))}.`;
      throw new Unsettled('columns', problem, 'Give a name or a number in --columns.');
    }
    chosen.set(role, column && columns[column.index]);
  }
  const free = columns.filter((column) => ![...chosen.values()].includes(column));
  const filled = free.filter((column) => table.cellsOf(column).some((cell) => !isBlank(cell)));
  const byVendor = (role: Role): Column | undefined => filled.find(({ key }) => vendor.roles?.[role]?.test(key));
  const pick = (role: Role & keyof typeof NAMES): Column | undefined => {
    if (chosen.has(role)) return chosen.get(role);
    if (vendor.roles?.[role]) return byVendor(role);
    // "Lat NS" is no count of nanoseconds, but "speed_ns" is.
    const candidates = [filled, free].map((some) =>
      some.filter((column) => role !== 'speed' || !isClockReading(column)),
    );
    return candidates.map((some) => findNamed(some, NAMES[role])).find(Boolean);
  };
  const lettered = (patterns: RegExp[], letters: RegExp): Column | undefined =>
    findNamed(
      filled.filter((column) => table.cellsOf(column).every((cell) => letters.test(cell) || cell.length > 5)),
      patterns,
    );

  const found = findTimeColumns(filled.filter((column) => !isRounded(table.cellsOf(column)))) ?? findTimeColumns(free);
  const clock = chosen.has('time') ? chosen.get('time') : byVendor('time');
  let time = clock
    ? { ...findTimeColumns([...free, clock]), clockParts: undefined, time: clock }
    : chosen.has('time')
      ? undefined
      : found;
  if (time && chosen.has('date')) time = { ...time, date: chosen.get('date'), dateParts: undefined };

  const height = chosen.has('alt') ? chosen.get('alt') : byVendor('alt');
  const heights = height ? [height] : chosen.has('alt') ? [] : free.filter(isHeight);
  const [lat, lon] = chosen.get('position') ? [] : [pick('lat'), pick('lon')];
  return {
    time,
    lat,
    lon,
    position: lat && lon ? undefined : pick('position'),
    heights: heights.sort((a, b) => rankOf(a, vendor) - rankOf(b, vendor)).slice(0, MOST_HEIGHTS),
    speed: pick('speed'),
    heading: pick('heading'),
    id: pick('id'),
    callsign: findNamed(filled, NAMES.callsign),
    onGround: findNamed(filled, NAMES.onGround),
    northSouth: lettered(NAMES.northSouth, /^(n|s|north|south)$/i),
    eastWest: lettered(NAMES.eastWest, /^(e|w|east|west)$/i),
  };
}

/** The column of each role, from 0. */
export function rolesOf(mapping: Mapping): Partial<Record<Role, number>> {
  const columns = { ...mapping, time: mapping.time?.time, date: mapping.time?.date, alt: mapping.heights[0] };
  return Object.fromEntries(ROLES.flatMap((role) => (columns[role] ? [[role, columns[role].index]] : [])));
}

/** Every column that is read, with a role or without, such as a UTC offset or a second altitude. */
export function columnsUsed({ time, ...others }: Mapping): number[] {
  const columns: (Column | undefined)[] = [...Object.values(time ?? {}), ...Object.values(others)].flat();
  return columns.flatMap((column) => column?.index ?? []);
}

/** A proposal for columns with no known names, from their cells and the usual order. The user must confirm it. */
export function guessRoles(table: Table, known: Partial<Record<Role, number>>): Partial<Record<Role, number>> {
  const roles = { ...known };
  const guess = (role: Role, test: (cell: string) => boolean, after = -1): void => {
    const fits = (column: Column): boolean => {
      const cells = table.cellsOf(column).slice(0, 20);
      return (
        column.index > after &&
        (role === 'time' || !isClockReading(column)) &&
        !Object.values(roles).includes(column.index) &&
        cells.filter(test).length > 0.8 * cells.length
      );
    };
    const index = roles[role] ?? table.columns.find(fits)?.index;
    if (index !== undefined) roles[role] = index;
  };
  guess('time', (cell) => !Number.isNaN(splitStamp(cell).minute));
  guess('time', (cell) => numberOf(cell) > 15_000);
  guess('date', (cell) => /^\d{1,4}([-/.])\d\d?\1\d{1,4}$/.test(cell));
  if (roles.position === undefined) {
    const [x, y] = ['x', 'y'].map((name) => table.column(name)?.index);
    if (x !== undefined && y !== undefined) Object.assign(roles, { lon: x, lat: y }, known);
    guess('lat', (cell) => /\D\d|\D$/.test(cell) && Math.abs(angleOf(cell, 'NS')) <= 90);
    guess('lon', (cell) => /\D\d|\D$/.test(cell) && Math.abs(angleOf(cell, 'EW')) <= 360);
  }
  if (roles.lat === undefined) guess('position', (cell) => cell.includes('.') && Math.abs(positionOf(cell)[0]) <= 90);
  guess('alt', (cell) => !Number.isNaN(numberOf(cell)), Math.max(roles.lat ?? -1, roles.lon ?? roles.position ?? -1));
  if (roles.time !== undefined) guess('alt', (cell) => !Number.isNaN(numberOf(cell)));
  guess('time', (cell) => !Number.isNaN(numberOf(cell)));
  return roles;
}

import { NO_COLUMN, ROLES, type Role } from '../../../../shared/project/read-choices';
import type { ReadOptions } from '../../../../shared/project/read-options';
import type { Column } from '../../table/labels';
import { isBlank } from '../../table/numbers';
import type { Table } from '../../table/table';
import { bestTimeColumns, findTimeColumns, type TimeColumns } from '../../table/time-columns';
import { listed, quoted, Unsettled } from '../../input/unsettled';
import { findNamed, isClockReading, isHeight, isHeightSigma, kindOf, NAMES } from './column-names';
import { findAxes } from './earth-fixed';
import { scaleOfMarks } from '../fix-quality';
import type { Vendor } from './vendors';

/** Which column of a table is what. */
export interface Mapping extends Partial<Record<keyof typeof NAMES | 'heightSigma' | 'until', Column>> {
  time?: TimeColumns;
  /** The best first. */
  heights: Column[];
  /** The minutes and perhaps seconds that follow whole degrees. */
  latParts?: Column[];
  lonParts?: Column[];
  /** Earth-fixed x, y and z, in place of latitude, longitude and height. */
  axes?: Column[];
  /** The columns that tell how good each fix is. */
  marks: Column[];
}

const MOST_HEIGHTS = 3;

/** A column that is named for the fix says more than a count of satellites or a mere "status". */
const markRank = (column: Column): number => ['satellites', 'words'].indexOf(scaleOfMarks(column) ?? '');

/** Heights from GNSS before the others, an aircraft's before the terrain's, and those from pressure last. */
function rankOf(column: Column, vendor: Vendor): number {
  const kind = kindOf(column) ?? vendor.altitudeKind;
  const vague = /^(h|z|elev|elevation)$/.test(column.name) ? 0.5 : 0;
  if (kind === 'pressure') return 3 + vague;
  // A G1000's AltMSL and AltGPS are both from GNSS; the one that needs no geoid is taken.
  return (kindOf(column) === 'msl' ? 0 : kindOf(column) || /gps|gnss|^gg/.test(column.name) ? 1 : 2) + vague;
}

const ANGLE_PARTS = [/^(lat|lon)?[a-z]*?(m|mn|mins?|minutes?)\d?$/, /^(lat|lon)?[a-z]*?(s|ss|secs?|seconds?)\d?$/];

/** The columns of minutes and seconds after one of whole degrees. */
function partsAfter(table: Table, columns: readonly Column[], angle?: Column): Column[] | undefined {
  if (!angle || !table.cellsOf(angle).every((cell) => /^[-+]?\d{1,3}([.,]0*)?$/.test(cell))) return undefined;
  const [minutes, seconds] = ANGLE_PARTS.map((pattern, place) => {
    const column = columns.at(angle.index + 1 + place);
    const related = column?.key.startsWith(angle.key.slice(0, 3)) || /^(min|sec)/.test(column?.key ?? '');
    return related && pattern.test(column?.key ?? '') ? column : undefined;
  });
  return minutes && (seconds ? [minutes, seconds] : [minutes]);
}

/** A column that was chosen as the time, with the date or the week that goes with it. */
const timeIn = (time: Column, named?: TimeColumns): TimeColumns => ({
  ...named,
  clockParts: undefined,
  week: named?.time === time ? named.week : undefined,
  time,
});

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
  const byVendor = (role: keyof NonNullable<Vendor['roles']>): Column | undefined =>
    filled.find(({ key }) => vendor.roles?.[role]?.test(key));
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

  const [lat, lon] = chosen.get('position') ? [] : [pick('lat'), pick('lon')];
  const [latParts, lonParts] = [lat, lon].map((angle) => partsAfter(table, columns, angle));
  const clocks = filled.filter((column) => !latParts?.includes(column) && !lonParts?.includes(column));
  const found = bestTimeColumns(clocks, (column) => table.cellsOf(column)) ?? findTimeColumns(free);
  const clock = chosen.has('time') ? chosen.get('time') : byVendor('time');
  let time = clock ? timeIn(clock, findTimeColumns([...free, clock])) : chosen.has('time') ? undefined : found;
  if (time && chosen.has('date')) time = { ...time, date: chosen.get('date'), dateParts: undefined };

  const height = chosen.has('alt') ? chosen.get('alt') : byVendor('alt');
  const heights = height ? [height] : chosen.has('alt') ? [] : free.filter(isHeight);
  const position = lat && lon ? undefined : pick('position');
  const given = (['x', 'y', 'z'] as const).flatMap((role) => chosen.get(role) ?? byVendor(role) ?? []);
  const axes = given.length === 3 ? given : (lat && lon) || position ? undefined : findAxes(table, free);
  const placed = { lat, lon, latParts, lonParts, position };
  return {
    time,
    until: byVendor('until'),
    ...(axes ? { axes } : placed),
    heights: axes ? [] : heights.sort((a, b) => rankOf(a, vendor) - rankOf(b, vendor)).slice(0, MOST_HEIGHTS),
    heightSigma: vendor.roles?.heightSigma ? byVendor('heightSigma') : free.find(isHeightSigma),
    separation: findNamed(filled, NAMES.separation),
    marks: free
      .filter((column) => vendor.roles?.marks?.test(column.key) ?? scaleOfMarks(column))
      .sort((a, b) => markRank(a) - markRank(b)),
    speed: pick('speed'),
    heading: pick('heading'),
    id: pick('id'),
    callsign: byVendor('callsign') ?? findNamed(filled, NAMES.callsign),
    onGround: findNamed(filled, NAMES.onGround),
    northSouth: lettered(NAMES.northSouth, /^(n|s|north|south)$/i),
    eastWest: lettered(NAMES.eastWest, /^(e|w|east|west)$/i),
  };
}

/** The column of each role, from 0. */
export function rolesOf(mapping: Mapping): Partial<Record<Role, number>> {
  const [x, y, z] = mapping.axes ?? [];
  const columns = { ...mapping, time: mapping.time?.time, date: mapping.time?.date, alt: mapping.heights[0], x, y, z };
  return Object.fromEntries(ROLES.flatMap((role) => (columns[role] ? [[role, columns[role].index]] : [])));
}

/** Every column that is read, with a role or without, such as a UTC offset or a second altitude. */
export function columnsUsed({ time, ...others }: Mapping): number[] {
  const columns: (Column | undefined)[] = [...Object.values(time ?? {}), ...Object.values(others)].flat();
  return columns.flatMap((column) => column?.index ?? []);
}

/** Whether the rows give speed and heading, and the first of them at most one position. */
export function isReckoned(table: Table, { time, speed, heading, lat, position, axes }: Mapping): boolean {
  const place = lat ?? position ?? axes?.[0];
  const places = place ? table.cellsOf(place).filter((cell) => !isBlank(cell)).length : 0;
  if (!time || !speed || !heading || places > 1) return false;
  return table.cellsOf(speed).length > places;
}

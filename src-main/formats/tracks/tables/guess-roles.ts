import type { Role } from '../../../../shared/project/read-choices';
import { splitStamp } from '../../table/dates';
import type { Column } from '../../table/labels';
import { numberOf } from '../../table/numbers';
import type { Table } from '../../table/table';
import { angleOf, positionOf } from '../angles';
import { isClockReading, isHeightSigma, isRelativeHeight } from './column-names';
import { holdsPlaces } from './earth-fixed';
import { scaleOfMarks } from '../fix-quality';
import { HEIGHT_SIZES } from '../units';

export type Roles = Partial<Record<Role, number>>;

/** Names of things that are measured on a trip, and are neither a place nor a height. */
const OTHER_NAME =
  /^v(el)?[xyzneud]?$|^[xyz]dot$|speed|velocity|course|heading|bearing|^(cog|sog|rot|yaw|pitch|roll)$|temp|^pressure$|humid|dop$|accura|acc[xyz]?$|volt|batt|dist|^(id|index|no|nr|count|record|mmsi|imo)$|type$|price|cost|heart|cadence|power|easting|northing|length|width|draf?(ugh)?t/;

/** Whether a column's heading leaves room for it to have a role. */
function couldBe(role: Role, column: Column): boolean {
  if (role === 'time' || role === 'date') return true;
  const { name, unit } = column;
  if (OTHER_NAME.test(name) || [isClockReading, isHeightSigma, isRelativeHeight, scaleOfMarks].some((is) => is(column)))
    return false;
  return unit === undefined || (role === 'alt' ? unit in HEIGHT_SIZES : unit === 'deg');
}

export const isPlaced = ({ position, lat, lon, x, y, z }: Roles): boolean =>
  [[position], [lat, lon], [x, y, z]].some((columns) => !columns.includes(undefined));

/** A vehicle moves less than this between most rows, and a table of other numbers does not. */
const MOST_STEP_DEG = 5;
const FEW_COLUMNS = 10;

/** A proposal for columns with no known names, as far as their cells support one. The user must confirm it. */
export function guessRoles(table: Table, known: Roles): Roles {
  const roles = { ...known };
  const isFree = ({ index }: Column): boolean => !Object.values(roles).includes(index);
  const fits = (role: Role, column: Column | undefined, test: (cell: string) => boolean): boolean => {
    if (!column || !isFree(column) || !couldBe(role, column)) return false;
    const cells = table.cellsOf(column).slice(0, 20);
    return cells.filter(test).length > 0.8 * cells.length;
  };
  const guess = (role: Role, test: (cell: string) => boolean, after = -1): void => {
    const index = roles[role] ?? table.columns.slice(after + 1).find((column) => fits(role, column, test))?.index;
    if (index !== undefined) roles[role] = index;
  };
  const isAngle = (role: 'lat' | 'lon', column: Column | undefined): boolean => {
    if (!column) return false;
    if (roles[role] !== undefined) return roles[role] === column.index;
    const [letters, mostDeg] = role === 'lat' ? (['NS', 90] as const) : (['EW', 360] as const);
    if (!fits(role, column, (cell) => Math.abs(angleOf(cell, letters)) <= mostDeg)) return false;
    const cells = table.cellsOf(column).slice(0, 20);
    const angles = cells.map((cell) => angleOf(cell, letters));
    const leaps = angles.filter((angle, row) => Math.abs(angle - angles[row - 1]) > MOST_STEP_DEG).length;
    // Among many columns some pair is always small enough, so there an angle must also be written as finely as one.
    const look = table.columns.length > FEW_COLUMNS ? /[.,]\d{5}|[°NSEW]/ : /\d\D+\d|\D$/;
    return cells.some((cell) => look.test(cell)) && (cells.length < 10 || leaps < cells.length / 2);
  };
  const isNumber = (cell: string): boolean => !Number.isNaN(numberOf(cell));

  guess('time', (cell) => !Number.isNaN(splitStamp(cell).minute));
  const triples = table.columns.slice(2, 20).map(({ index }) => table.columns.slice(index - 2, index + 1));
  const candidates = triples.filter((axes) => axes.every((axis) => isFree(axis) && couldBe('alt', axis)));
  // Each of the three must be large at some time, or one large column would do beside any two others.
  const isLarge = (axis: Column): boolean => table.cellsOf(axis).some((cell) => Math.abs(numberOf(cell)) > 360);
  const axes = isPlaced(roles)
    ? undefined
    : candidates.findLast((some) => some.every(isLarge) && holdsPlaces(table, some));
  if (axes) [roles.x, roles.y, roles.z] = axes.map(({ index }) => index);
  guess('time', (cell) => numberOf(cell) > 15_000);
  guess('date', (cell) => /^\d{1,4}([-/.])\d\d?\1\d{1,4}$/.test(cell));
  if (!isPlaced(roles)) {
    // Latitude and longitude stand side by side, unless one of them is known by its name.
    const beside = (lat: Column): Column[] =>
      (known.lat ?? known.lon) === undefined ? table.columns.slice(lat.index + 1, lat.index + 2) : [...table.columns];
    const first = table.columns.slice(0, 100);
    const pairs = [
      [table.column('y'), table.column('x')],
      ...first.flatMap((lat) => beside(lat).flatMap((lon) => (lon === lat ? [] : [[lat, lon]]))),
      ...first.slice(1).map((lat) => [lat, first[lat.index - 1]]),
    ];
    const [lat, lon] = pairs.find((pair) => isAngle('lat', pair[0]) && isAngle('lon', pair[1])) ?? [];
    if (lat && lon) [roles.lat, roles.lon] = [lat.index, lon.index];
    else guess('position', (cell) => cell.includes('.') && Math.abs(positionOf(cell)[0]) <= 90);
  }
  if (isPlaced(roles) && roles.x === undefined) {
    guess('alt', isNumber, Math.max(roles.lat ?? -1, roles.lon ?? roles.position ?? -1));
    if (roles.time !== undefined) guess('alt', isNumber);
  }
  guess('time', isNumber);
  return roles;
}

import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  ALTITUDE_KINDS,
  ALTITUDE_UNITS,
  DATE_ORDERS,
  DECIMAL_MARKS,
  POSITION_UNITS,
  ROLES,
  SPEED_UNIT_NAMES,
  TIME_FORMATS,
  type Role,
} from '../../../../shared/project/read-choices';
import type { ReadOptions, TableOptions } from '../../../../shared/project/read-options';

const ROLE_SPELLINGS = new Map<string, Role>([
  ...ROLES.map((role) => [role, role] as const),
  ['latitude', 'lat'],
  ['longitude', 'lon'],
  ['altitude', 'alt'],
  ['height', 'alt'],
]);

/** `time=1,lat=North`, or the roles in the file's order with `-` for a column to pass over: `time,-,lat,lon,alt`. */
function parseColumns(text: string): ReadOptions['columns'] {
  const entries = text.split(',').flatMap((item, index) => {
    const [name, ...column] = item.split('=').map((part) => part.trim());
    if (name === '' || name === '-') return [];
    const role = ROLE_SPELLINGS.get(name.toLowerCase());
    if (!role) throw new InvalidArgumentError(`"${name}" is not one of ${ROLES.join(', ')}.`);
    return [[role, column.length > 0 ? column.join('=') : String(index + 1)]];
  });
  return Object.fromEntries(entries);
}

const choice = (flag: string, description: string, choices: readonly string[]): Option =>
  new Option(flag, description).choices(choices);

/** The flags that settle how any table is read. */
export function addTableFlags(command: Command): Command {
  return command
    .addOption(choice('--date-order <order>', 'how to read a date such as 03/04/25', DATE_ORDERS))
    .addOption(choice('--time-format <format>', 'what a time that is a bare number means', TIME_FORMATS))
    .option('--date <YYYY-MM-DD>', 'the first day, for a file with no date or one that is 1024 weeks behind')
    .option('--zone <zone>', 'the zone of times that state none, like +02:00, Europe/Paris, GPS or TAI (default: UTC)')
    .addOption(choice('--decimal <mark>', 'the decimal mark', DECIMAL_MARKS))
    .option('--sheet <name>', "a workbook's sheet, by name or number");
}

/** The flags that settle how a track file is read. */
export function addReadFlags(command: Command): Command {
  command
    .addOption(choice('--altitude <kind>', 'what the altitudes mean; msl takes them at face value', ALTITUDE_KINDS))
    .addOption(choice('--altitude-unit <unit>', 'the unit of the altitudes', ALTITUDE_UNITS))
    .addOption(choice('--position-unit <unit>', 'what latitudes and longitudes count', POSITION_UNITS))
    .addOption(choice('--speed-unit <unit>', 'the unit of the recorded ground speed', SPEED_UNIT_NAMES))
    .option('--track <name>', 'the aircraft or flight to take from a file with several: its name, its number, or all')
    .option('--columns <roles>', 'which column is what, like time,lat,lon,alt or time=2,alt=Height', parseColumns)
    .option('--start-position <place>', 'where a log of speed and heading starts: LAT,LON or an airport code');
  return addTableFlags(command);
}

const withoutAbsent = <T extends object>(options: T): T =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as T;

/** The table options among a command's parsed flags. */
export function tableOptionsOf({ sheet, decimal, dateOrder, timeFormat, date, zone }: TableOptions): TableOptions {
  return withoutAbsent({ sheet, decimal, dateOrder, timeFormat, date, zone });
}

/** The read options among a command's parsed flags. */
export function readOptionsOf(flags: ReadOptions): ReadOptions {
  const { altitude, altitudeUnit, positionUnit, speedUnit, track, columns, startPosition } = flags;
  return withoutAbsent({
    ...tableOptionsOf(flags),
    altitude,
    altitudeUnit,
    positionUnit,
    speedUnit,
    track,
    columns,
    startPosition,
  });
}

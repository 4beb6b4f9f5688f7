import * as v from 'valibot';
import { Text } from './basics';
import {
  ALTITUDE_KINDS,
  ALTITUDE_UNITS,
  DATE_ORDERS,
  DECIMAL_MARKS,
  POSITION_UNITS,
  ROLES,
  SPEED_UNIT_NAMES,
  TIME_FORMATS,
} from './read-choices';

export type AltitudeKind = (typeof ALTITUDE_KINDS)[number];

/** What the user has settled about any table. Whatever is absent is taken from the file. */
export const TableOptions = v.object({
  /** A workbook's sheet, by name or by number from 1. */
  sheet: v.optional(Text),
  decimal: v.optional(v.picklist(DECIMAL_MARKS)),
  dateOrder: v.optional(v.picklist(DATE_ORDERS)),
  /** What a time that is a bare number means. */
  timeFormat: v.optional(v.picklist(TIME_FORMATS)),
  /** The first day, as YYYY-MM-DD, where the file has no date or one that is 1024 weeks behind. */
  date: v.optional(Text),
  /** The zone of times that state none: an offset such as +02:00, a name such as Europe/Paris, or GPS or TAI. */
  zone: v.optional(Text),
});
export type TableOptions = v.InferOutput<typeof TableOptions>;

/** What the user has settled about a track file. Whatever is absent is taken from the file. */
export const ReadOptions = v.object({
  ...TableOptions.entries,
  /** What the altitudes mean; `msl` takes them at face value. */
  altitude: v.optional(v.picklist(ALTITUDE_KINDS)),
  altitudeUnit: v.optional(v.picklist(ALTITUDE_UNITS)),
  /** What latitudes and longitudes count; `1e-7` and its like are parts of a degree. */
  positionUnit: v.optional(v.picklist(POSITION_UNITS)),
  speedUnit: v.optional(v.picklist(SPEED_UNIT_NAMES)),
  /** Which aircraft or flight, in a file that holds several. */
  track: v.optional(Text),
  /** The column for a role: its name, its number from 1, or `none`. */
  columns: v.optional(v.record(v.picklist(ROLES), Text)),
  /** Where dead reckoning starts: LAT,LON or an airport's code. */
  startPosition: v.optional(Text),
});
export type ReadOptions = v.InferOutput<typeof ReadOptions>;

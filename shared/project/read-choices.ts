// The values that read options can take. They stand apart from the schema so that declaring a flag loads no library.

export const ALTITUDE_KINDS = ['msl', 'ellipsoid', 'pressure'] as const;
export const ALTITUDE_UNITS = ['m', 'ft', 'km', 'cm', 'mm', 'FL'] as const;
export const POSITION_UNITS = ['degrees', 'radians', 'semicircles', '1e-7', '1e-6', '1e-5'] as const;
export type PositionUnit = (typeof POSITION_UNITS)[number];
export const SPEED_UNIT_NAMES = ['m/s', 'kt', 'km/h', 'mph'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const TIME_FORMATS = [
  'unix',
  'unix-ms',
  'unix-us',
  'unix-ns',
  'gps',
  'fit',
  'mjd',
  'jd',
  'spreadsheet',
  'hhmmss',
  'microseconds',
  'milliseconds',
  'seconds',
  'minutes',
  'hours',
  'days',
] as const;
export type TimeFormat = (typeof TIME_FORMATS)[number];

/**
 * What a column of a track table can be. `position` holds latitude and longitude; `id` tells tracks apart; `x`, `y` and
 * `z` are Earth-fixed coordinates.
 */
export const ROLES = [
  'time',
  'date',
  'lat',
  'lon',
  'position',
  'alt',
  'speed',
  'heading',
  'id',
  'x',
  'y',
  'z',
] as const;
export type Role = (typeof ROLES)[number];

/** In place of a column: the role has none. */
export const NO_COLUMN = 'none';
/** In place of a track: all of the file's tracks, one after another. */
export const ALL_TRACKS = 'all';

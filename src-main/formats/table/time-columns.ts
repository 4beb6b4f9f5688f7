import { WEEK_S } from '../../../shared/time/gps-time';
import { splitStamp } from './dates';
import type { Column } from './labels';
import { isBlank, numberOf, splitAmount } from './numbers';
import { isRounded } from './time-formats';

/** The columns that together give a row's time. */
export interface TimeColumns {
  /** A whole time, the time of day, or the second of a GPS week. */
  time: Column;
  date?: Column;
  week?: Column;
  /** The offset from UTC. */
  offset?: Column;
  /** Year, month and day, or year and day of the year, where each has a column. */
  dateParts?: Column[];
  /** Hour, minute and perhaps second, where each has a column. */
  clockParts?: Column[];
}

/** Names of a time, the surest first. */
const TIME_NAMES = [
  /^(utc|gmt|iso|gps|gnss|base|record)?(datetime|dateandtime|timestamp|time)(utc|gmt|z|iso(8601)?)?$|^(utc|hrmnss+)$/,
  /^(unix|posix|epoch)+(time|timestamp)?$|^(time|timestamp)(unix|epoch)$|^(mjd|jd)(utc|tai|tt|gpst?)?$|^(modified)?juliandate$/,
  /^(lcl|local|fix|log|position|recorded)(datetime|timestamp|time|at)$|^(datetime|time)local$|^timeofday$/,
  /^(time|utc)(start|mid)$|^(start|mid)(utc|time)$|^elapsed(time)?$|^timeelapsed$|^(t|ts|tod|sod|when)$|^(gpst|tai)(time)?$/,
  /^(zeit|uhrzeit|zeitstempel|heure|hora|horário|horario|ora|tijd|tid|czas|čas|время|時刻|时间|hhmmss)$/,
  /^(sec|secs|seconds?|millis|milliseconds|minutes|hours|days)$|^(datetime|timestamp|time)(?!zone|out|to|since|step)/,
  /^(gps)?(i?tow|sow|timeofweek|secondsofweek)$/,
];
const DATE_NAME = /^(utc|gps|lcl|local)?(date|datum|fecha|data|дата|日付|日期|yymmdd|ddmmyy|yyyymmdd)(utc|local)?$/;
const OFFSET_NAME = /^(utcofst|utcoffset|tzoffset|timezone|tz)$/;
const YEAR = /^(year|yyyy|yr)$/;
const DATE_PARTS = [YEAR, /^(month|mon|mo)$/, /^(day|dd)$/];
const ORDINAL_PARTS = [YEAR, /^(doy|dayofyear|yday|jday|julianday)$/];
const CLOCK_PARTS = [/^(hours?|hh|hr)$/, /^(minutes?|min|mm)$/, /^(seconds?|sec|ss)$/];

// These are for a column's key, since its name has lost words like "seconds".
const WEEK_KEY = /^(gps|gnss|time)?(week|wk|wnc?)(number|num|no)?$|^(gpsw|gwk)$/;
const OF_WEEK_KEY =
  /^(gps|gnss)?(time)?(i?tow|sow|(seconds?|secs?)(ofweek|inweek)?|ofweek|week(seconds?|secs?|ms)|time|gpst|g?ms)(s|ms|sec)?$/;
const OF_DAY_KEY = /^(decimal|dec|frac|utc?|gps)?(hours?|hr)(decimal|ofday|utc?)?$|^(seconds?|secs?)ofday$/;

/** The columns that hold the time, as far as their names tell. */
export function findTimeColumns(columns: readonly Column[]): TimeColumns | undefined {
  const named = (pattern: RegExp): Column | undefined => columns.find(({ name }) => pattern.test(name));
  const keyed = (pattern: RegExp): Column | undefined => columns.find(({ key }) => pattern.test(key));
  const partsOf = (patterns: RegExp[], least: number): Column[] | undefined => {
    const parts = patterns.map(named);
    return parts.slice(0, least).every(Boolean) ? parts.filter((part) => part !== undefined) : undefined;
  };
  const [dateParts, offset] = [partsOf(DATE_PARTS, 3) ?? partsOf(ORDINAL_PARTS, 2), named(OFFSET_NAME)];
  const date = named(DATE_NAME) ?? keyed(/^(year|yyyy)mmdd$/) ?? named(/^(day|mjd)$/);
  const time = TIME_NAMES.map(named).find(Boolean);
  const clockParts = partsOf(CLOCK_PARTS, 2);
  const counted = time && OF_WEEK_KEY.test(time.key) && !/^time$/.test(time.key);
  if (clockParts && (!time || clockParts.includes(time) || (counted && dateParts)))
    return { time: clockParts[0], clockParts, dateParts, date, offset };
  const [week, ofWeek] = [keyed(WEEK_KEY), keyed(OF_WEEK_KEY)];
  if (week && ofWeek) return { time: ofWeek, week };
  // A Modified Julian Date may be followed by the second of its day.
  const second = time?.name === 'mjd' ? named(/^(sod|sec|secs|seconds?|sttime|hhmmss)$/) : undefined;
  if (second) return { time: second, date: time };
  const clock = time ?? ((dateParts ?? date) && keyed(OF_DAY_KEY));
  if (clock) return { time: clock, date: date === clock ? undefined : date, dateParts, offset };
  // The day of the year may carry the time as its fraction.
  if (dateParts?.length === 2) return { time: dateParts[1], dateParts };
  return date && { time: date, offset };
}

type CellsOf = (column: Column) => string[];

const numbersIn = (cells: string[]): number[] =>
  cells.filter((cell) => !isBlank(cell)).map((cell) => numberOf(splitAmount(cell).digits));

/** Whether a week and its seconds are what their names suggest, and not a week of the calendar beside a clock. */
export function isGpsWeek({ time, week }: TimeColumns, cellsOf: CellsOf): boolean {
  const within = (column: Column, most: number): boolean =>
    2 * numbersIn(cellsOf(column)).filter((value) => value >= 0 && value <= most).length > cellsOf(column).length;
  return week !== undefined && within(week, 9999) && within(time, 1000 * WEEK_S);
}

const [UNUSABLE, ELAPSED, OF_DAY, DATED, ABSOLUTE] = [0, 1, 2, 3, 4];

/** How much of a moment some columns tell, by their first cells. */
function rankOf(found: TimeColumns, cellsOf: CellsOf): number {
  const { time, date, dateParts, clockParts, week, offset } = found;
  if (week) return isGpsWeek(found, cellsOf) ? ABSOLUTE : UNUSABLE;
  const cells = cellsOf(time).slice(0, 20);
  if (isRounded(cells)) return UNUSABLE;
  const cell = cells.findLast((text) => !isBlank(text)) ?? '';
  const [value] = numbersIn([cell]);
  const stamp = splitStamp(cell);
  const hasClock = clockParts !== undefined || !Number.isNaN(stamp.minute);
  const inUtc = /utc|gmt|unix|posix|mjd/.test(time.key);
  if (!hasClock && Number.isNaN(value)) return UNUSABLE;
  if (!hasClock && !date && !dateParts) {
    // Microseconds since a start reach the size of Unix seconds too, but then move by days a row.
    const [first] = numbersIn(cells);
    const isUnix = [1, 1e3, 1e6, 1e9].some(
      (size) => value > 1e9 * size && value < 4e9 * size && Math.abs(value - first) < 1e4 * size * cells.length,
    );
    const isDayNumber =
      /date|utc/.test(time.key) && value > 30_000 && value < 80_000 && Math.abs(value - first) < 1 && value % 1 > 0;
    return isUnix || isDayNumber || (/unix|posix|jd/.test(time.key) && value > 0) ? ABSOLUTE : ELAPSED;
  }
  if (!hasClock && /elapsed|milli|^(ms|us)$/.test(`${time.unit ?? time.key}`)) return ELAPSED;
  if (!(date ?? dateParts) && !/\d/.test(stamp.date)) return OF_DAY;
  return inUtc || stamp.zone || offset ? ABSOLUTE : DATED;
}

const MOST_CANDIDATES = 6;

/** Of the times that a table has, the one that tells most: UTC before local time, and either before time elapsed. */
export function bestTimeColumns(columns: readonly Column[], cellsOf: CellsOf): TimeColumns | undefined {
  let best: { found: TimeColumns; rank: number } | undefined;
  let left = columns;
  for (let tried = 0; tried < MOST_CANDIDATES && best?.rank !== ABSOLUTE; tried++) {
    const found = findTimeColumns(left);
    if (!found) break;
    const rank = rankOf(found, cellsOf);
    // A later column may tell when something else happened, such as the start of the log or the upload of a row.
    const cells = cellsOf(found.time);
    const runs = found.clockParts !== undefined || cells.length < 2 || cells.some((cell) => cell !== cells[0]);
    const outranks = !best || (rank > best.rank && (runs || best.rank === UNUSABLE));
    if (outranks && (best?.rank !== DATED || /utc|gmt/.test(found.time.key))) best = { found, rank };
    left = left.filter((column) => column !== (found.week ?? found.time));
  }
  return best?.found;
}

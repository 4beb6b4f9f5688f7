import type { Column } from './labels';

/** The columns that together give a row's time. */
export interface TimeColumns {
  /** A whole time, or the time of day. */
  time: Column;
  date?: Column;
  /** The offset from UTC. */
  offset?: Column;
  /** Year, month and day, where each has a column. */
  dateParts?: Column[];
  /** Hour, minute and perhaps second, where each has a column. */
  clockParts?: Column[];
}

/** Names of a time, the surest first. */
const TIME_NAMES = [
  /^(utc|gmt|iso|gps|gnss)?(datetime|dateandtime|timestamp|time)(utc|gmt|z|iso(8601)?)?$|^utc$/,
  /^(unix|posix|epoch)+(time|timestamp)?$|^(time|timestamp)(unix|epoch)$|^(mjd|jd)(utc)?$|^(modified)?juliandate$/,
  /^(lcl|local|fix|log|position|recorded)(datetime|timestamp|time|at)$|^(datetime|time)local$|^timeofday$/,
  /^(time|utc)(start|mid)$|^(start|mid)(utc|time)$|^elapsed(time)?$|^timeelapsed$|^(t|ts|tod|sod|when)$/,
  /^(zeit|uhrzeit|zeitstempel|heure|hora|horário|horario|ora|tijd|tid|czas|čas|время|時刻|时间|hhmmss)$/,
  /^(sec|secs|seconds?|millis|milliseconds|minutes|hours|days)$|^(datetime|timestamp|time)(?!zone|out|to|since|step)/,
];
const DATE_NAME = /^(utc|gps|lcl|local)?(date|datum|fecha|data|дата|日付|日期|yymmdd|ddmmyy|yyyymmdd)(utc|local)?$/;
const OFFSET_NAME = /^(utcofst|utcoffset|tzoffset|timezone|tz)$/;
const DATE_PARTS = [/^(year|yyyy|yr)$/, /^(month|mon|mo)$/, /^(day|dd)$/];
const CLOCK_PARTS = [/^(hours?|hh|hr)$/, /^(minutes?|min|mm)$/, /^(seconds?|sec|ss)$/];

/** The columns that hold the time, as far as their names tell. */
export function findTimeColumns(columns: readonly Column[]): TimeColumns | undefined {
  const named = (pattern: RegExp): Column | undefined => columns.find(({ name }) => pattern.test(name));
  const partsOf = (patterns: RegExp[], least: number): Column[] | undefined => {
    const parts = patterns.map(named);
    return parts.slice(0, least).every(Boolean) ? parts.filter((part) => part !== undefined) : undefined;
  };
  const [dateParts, offset] = [partsOf(DATE_PARTS, 3), named(OFFSET_NAME)];
  const time = TIME_NAMES.map(named).find(Boolean);
  const clockParts = partsOf(CLOCK_PARTS, 2);
  const date = named(DATE_NAME) ?? named(/^(day|mjd)$/);
  if (clockParts && (!time || clockParts.includes(time)))
    return { time: clockParts[0], clockParts, dateParts, date, offset };
  // A Modified Julian Date may be followed by the second of its day.
  const second = time?.name === 'mjd' ? named(/^(sod|sec|secs|seconds?|sttime)$/) : undefined;
  if (second) return { time: second, date: time };
  if (time) return { time, date: date === time ? undefined : date, dateParts, offset };
  return date && { time: date, offset };
}

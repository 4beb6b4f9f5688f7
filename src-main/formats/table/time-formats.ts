import { SECONDS_PER_DAY as DAY_S } from '../../../shared/units/quantities';
import type { TimeFormat } from '../../../shared/project/read-choices';
import { median } from '../../../shared/numbers/statistics';
import { GPS_EPOCH_UNIX_S } from '../../../shared/time/gps-time';
import { quoted, Unsettled } from '../input/unsettled';
import { FIRST_LIKELY_MJD, FIT_EPOCH_UNIX_S, UNIX_DAY } from './dates';
import type { Column } from './labels';

/** What a time that is a bare number counts: the seconds in one unit and, for a date, its value on 1970-01-01. */
export const COUNTS: Record<Exclude<TimeFormat, 'hhmmss'>, { unitS: number; unixAt?: number; words: string }> = {
  unix: { unitS: 1, unixAt: 0, words: 'Unix seconds' },
  'unix-ms': { unitS: 1e-3, unixAt: 0, words: 'Unix milliseconds' },
  'unix-us': { unitS: 1e-6, unixAt: 0, words: 'Unix microseconds' },
  'unix-ns': { unitS: 1e-9, unixAt: 0, words: 'Unix nanoseconds' },
  gps: { unitS: 1, unixAt: -GPS_EPOCH_UNIX_S, words: 'seconds of GPS time since 1980' },
  fit: { unitS: 1, unixAt: -FIT_EPOCH_UNIX_S, words: "Garmin's seconds since 1989-12-31" },
  mjd: { unitS: DAY_S, unixAt: UNIX_DAY.mjd, words: 'Modified Julian Dates' },
  jd: { unitS: DAY_S, unixAt: UNIX_DAY.jd, words: 'Julian Dates' },
  spreadsheet: { unitS: DAY_S, unixAt: UNIX_DAY.spreadsheet, words: "a spreadsheet's day numbers" },
  microseconds: { unitS: 1e-6, words: 'microseconds' },
  milliseconds: { unitS: 1e-3, words: 'milliseconds' },
  seconds: { unitS: 1, words: 'seconds' },
  minutes: { unitS: 60, words: 'minutes' },
  hours: { unitS: 3600, words: 'hours' },
  days: { unitS: DAY_S, words: 'days' },
};

const BY_UNIT: Record<string, TimeFormat> = {
  us: 'microseconds',
  ms: 'milliseconds',
  s: 'seconds',
  min: 'minutes',
  h: 'hours',
  d: 'days',
};
/** Each Unix count from 1973 on, by the least value that it has. */
const UNIX_SIZES: [number, keyof typeof COUNTS][] = [
  [1e17, 'unix-ns'],
  [1e14, 'unix-us'],
  [1e10, 'unix-ms'],
];

/** GPS seconds reach this in 2029. Unix times passed it in 2019. */
const LATEST_GPS_S = 1.55e9;

/** 93005.5 as the second of the day at 09:30:05.5; NaN if it is no time. */
export function secondOfHhmmss(value: number): number {
  const [hour, minute, second] = [Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100];
  return value >= 0 && hour < 24 && minute < 60 && second < 61 ? hour * 3600 + minute * 60 + second : NaN;
}

/** Whether large numbers were saved as a spreadsheet showed them: 1.74082E+09. */
export const isRounded = (cells: string[]): boolean =>
  cells.length > 0 && cells.every((cell) => /^\d[.,]\d{1,5}E\+\d\d$/.test(cell));

interface NumberedTimes {
  file: string;
  column: Column;
  /** The sample, as written and as numbers. */
  cells: string[];
  values: number[];
  besideDate: boolean;
}

/** What a column of bare numbers means as times, and whether its name or size leaves no doubt of that. */
export function findTimeFormat({ file, column, cells, values, besideDate }: NumberedTimes): {
  format: TimeFormat;
  sure: boolean;
} {
  const words = `${column.name} ${column.note}`;
  const size = Math.abs(median(values));
  const step = median(
    values
      .slice(1)
      .map((value, index) => Math.abs(value - values[index]))
      .filter(Boolean),
  );
  const sure = (format: TimeFormat): { format: TimeFormat; sure: boolean } => ({ format, sure: true });
  const likely = (format: TimeFormat): { format: TimeFormat; sure: boolean } => ({ format, sure: false });
  if (/mjd|modifiedjulian/.test(words)) return sure('mjd');
  if (/\bjd|julian/.test(words) && size > 2e6) return sure('jd');
  if (/hhmmss/.test(words)) return sure('hhmmss');
  const unit =
    column.unit ??
    /^(millis|itow|sec|sod|sow|tow|minutes|hour|days)/
      .exec(column.name)?.[1]
      .replace(/^(millis|itow)/, 'ms')
      .replace('tow', 's');
  const counted = BY_UNIT[unit ?? ''] ?? BY_UNIT[unit === 'minutes' ? 'min' : (unit?.[0] ?? '')];
  if (size >= 1e8 && isRounded(cells)) {
    const problem = `${file}: a spreadsheet has rounded the times in ${column.label} to ${quoted(cells[0])}, which loses hours.`;
    throw new Unsettled('columns', problem, 'Use the original file.');
  }
  const isUnix = /unix|posix/.test(words);
  if (unit === 'us' && size < 1e14) return sure(isUnix || /utc/.test(words) ? 'unix-us' : 'microseconds');
  if (unit === 'ns' && size < 1e17) return sure('unix-ns');
  const unix = UNIX_SIZES.find(([least]) => size >= least)?.[1] ?? (size >= 1e8 || isUnix ? 'unix' : undefined);
  if (counted === 'milliseconds' && size < 1e10) return sure(counted);
  if (unix === 'unix' && /gps/.test(words) && !/utc|unix|posix/.test(words) && size < LATEST_GPS_S)
    return likely('gps');
  // A count that would be a date before 1990 may be a small unit counted from the start.
  if (unix) return { format: unix, sure: isUnix || size * COUNTS[unix].unitS > 6.3e8 };
  const inDays = size > 15_000 && size < 80_000;
  const dayCount = size < FIRST_LIKELY_MJD ? 'spreadsheet' : 'mjd';
  if (counted) return counted === 'days' && inDays ? likely(dayCount) : sure(counted);
  if (/elapsed/.test(words)) return likely('seconds');
  if (size >= 1e7) return likely('unix');
  if (size > 2.4e6 && size < 2.5e6 && !(step >= 1)) return likely('jd');

  const fine = step < 0.005 || cells.some((cell) => /[.,]\d{3}\d*[1-9]/.test(cell));
  const manyDecimals = values.length < 10 && cells.every((cell) => /[.,]\d{5}/.test(cell));
  if (inDays && !besideDate && (step < 0.005 || (fine && step < 0.5) || manyDecimals || /^date/.test(words)))
    return likely(dayCount);
  if (fine && values.every((value) => value >= 0 && value < 1) && (besideDate || size > 1000 * step))
    return likely('days');
  if (values.every((value) => !Number.isNaN(secondOfHhmmss(value)))) {
    const padded = cells.every((cell) => /^\d{6}(\D|$)/.test(cell));
    // A count of seconds would pass through 60 to 99.
    const skipsToMinute = step < 40 && size >= 1000 && new Set(values.map((value) => Math.floor(value / 100))).size > 1;
    if (padded || besideDate || skipsToMinute) return likely('hhmmss');
  }
  if (inDays && !besideDate && values[0] > 15_000 && (values.length < 10 || step < 1)) {
    const problem = `${file}: the time ${quoted(cells[0])} in ${column.label} could count seconds or days.`;
    throw new Unsettled('timeFormat', problem, 'Give --time-format seconds, mjd or spreadsheet.');
  }
  return likely('seconds');
}

import { SECONDS_PER_DAY } from '../../../shared/units/quantities';
import type { DateOrder } from '../../../shared/project/read-choices';
import { dayStart } from '../text/iso-time';

/** The day numbers of 1970-01-01. */
export const UNIX_DAY = { mjd: 40_587, jd: 2_440_587.5, spreadsheet: 25_569, spreadsheet1904: 24_107 };
/** Garmin's devices count seconds from 1989-12-31. */
export const FIT_EPOCH_UNIX_S = 631_065_600;
/** A bare count of days from here on is a Modified Julian Date (1995 on), and below it a spreadsheet's (to 2036). */
export const FIRST_LIKELY_MJD = 50_000;

/** Month names as they start in English, German, French, Spanish, Italian, Dutch and Portuguese. */
const MONTHS = [
  /^(jan|ene|gen|jän)/,
  /^(feb|f[eé]v)/,
  /^(mar|mär|mrz|mrt|maa)/,
  /^(apr|avr|abr)/,
  /^(ma[yig]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ao[uû]|ago)/,
  /^se[pt]/,
  /^(o[ckt]t|out)/,
  /^nov/,
  /^(d[eé][cz]|dic)/,
];

/** A two-digit year is one of 1969 to 2068, as in POSIX. */
const fullYear = (year: number): number => (year >= 100 ? year : year + (year < 69 ? 2000 : 1900));

/** The orders in which a date could be meant; none if its spelling leaves no doubt. */
export function possibleOrders(date: string): DateOrder[] {
  if (/^\d{6}$/.test(date)) return ['ymd', 'dmy'];
  if (/^\d\d?-\d\d?-\d\d$/.test(date)) return ['dmy', 'mdy', 'ymd'];
  return /^\d\d?[-/. ]+\d\d?[-/. ]+(\d\d){1,2}$/.test(date) ? ['dmy', 'mdy'] : [];
}

/** The Unix time at which a date starts, or NaN. `order` decides only what its spelling does not. */
export function dayOf(date: string, order: DateOrder = 'dmy', unixSerial = UNIX_DAY.spreadsheet): number {
  if (/^\d{5}(\.0*)?$/.test(date)) {
    return (Number(date) - (Number(date) < FIRST_LIKELY_MJD ? unixSerial : UNIX_DAY.mjd)) * SECONDS_PER_DAY;
  }
  const ordinal = /^(\d{4})[-/:](\d{3})$/.exec(date);
  if (ordinal) return dayStart(Number(ordinal[1]), 1, 1) + (Number(ordinal[2]) - 1) * SECONDS_PER_DAY;
  const parts = /^(\d{4}|\d\d)(\d\d)(\d\d)$/.exec(date)?.slice(1) ?? date.match(/\d+/g) ?? [];
  const numbers = parts.map(Number);
  if (parts.length === 2) {
    const words = date.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
    const month = words.map((word) => MONTHS.findIndex((name) => name.test(word)) + 1).findLast(Boolean) ?? NaN;
    const [year, day] = parts[0].length === 4 ? numbers : numbers.toReversed();
    return dayStart(fullYear(year), month, day);
  }
  if (parts.length !== 3) return NaN;
  const [a, b, c] = numbers;
  if (parts[0].length === 4 || (order === 'ymd' && parts[2].length < 4)) return dayStart(fullYear(a), b, c);
  if (parts[2].length !== 2 && parts[2].length !== 4) return NaN;
  return order === 'mdy' ? dayStart(fullYear(c), a, b) : dayStart(fullYear(c), b, a);
}

/** A time as people write it, taken apart. What is absent is empty, or NaN. */
export interface Stamp {
  date: string;
  /** Of the day, without the seconds. */
  minute: number;
  second: number;
  zone: string;
}

const CLOCK = /(?<![\d:+])(\d{1,3}):(\d\d)(?::(\d\d?(?:[.,]\d+)?))?(?![\d:])(?: ?([ap])\.? ?m\b\.?)?/i;
const COMPACT = /^(\d{8}|\d{4}-\d\d-\d\d)[T _-]?(\d\d)(\d\d)(\d\d(?:[.,]\d+)?)? ?([a-z]*|[+-][\d:]+)$/i;
const ZONE = /^ ?((?:[a-z]{1,5})?(?: ?[+-]\d\d?(?::?\d\d)?)?)(?![\p{L}\d])/iu;
const WEEKDAY = /^\p{L}{2,9}\.?,?(?: |$)(?=$|\d+[-/.]|\p{L}|\d+ \p{L})/u;

export function splitStamp(cell: string): Stamp {
  const text = cell.slice(0, 80).replace(COMPACT, (_all, day, h, m, s = '00', zone) => `${day} ${h}:${m}:${s}${zone}`);
  const clock = CLOCK.exec(text);
  if (!clock) return { date: text.replace(WEEKDAY, ''), minute: NaN, second: NaN, zone: '' };
  const [whole, hours, minutes, seconds = '0', half] = clock;
  const before = text.slice(0, clock.index).replace(/(?<=\d)[T_-]$|[ ,]+(at )?$/i, '');
  const after = text.slice(clock.index + whole.length).replace(/\(.*\)|\[.*\]/, '');
  const [zoneText = '', zone = ''] = ZONE.exec(after) ?? [];
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const second = Number(seconds.replace(',', '.'));
  const sound = Number(minutes) < 60 && second < 61 && !(half && Number(hours) > 12);
  const date = `${before.replace(WEEKDAY, '')} ${after.slice(zoneText.length).replace(/^[ ,]+/, '')}`.trim();
  return { date: sound ? date : '?', minute: sound ? hour * 60 + Number(minutes) : NaN, second, zone: zone.trim() };
}

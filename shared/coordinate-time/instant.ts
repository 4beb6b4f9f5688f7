import { SECONDS_PER_DAY } from '../units/quantities';
import { J2000_MJD, JD_OF_MJD_0 } from '../ephemeris/constants';
import { InputError } from '../errors';
import { parseUtcParts } from '../time/utc';

/**
 * A date on some time scale, in two parts, which hold it to 15 ps. One number would hold a Julian date to 40 µs.
 * `second` is 86 400 or more only within a leap second of UTC.
 */
export interface Instant {
  /** The modified Julian date of the day's start: a whole number. */
  mjd: number;
  second: number;
}

const MJD_OF_1970 = 40_587;

export function addSeconds({ mjd, second }: Instant, seconds: number): Instant {
  const days = Math.floor((second + seconds) / SECONDS_PER_DAY);
  return { mjd: mjd + days, second: second + seconds - days * SECONDS_PER_DAY };
}

/** How far the reading `later` is ahead of the reading `earlier`, with days of 86 400 s. */
export function secondsBetween(earlier: Instant, later: Instant): number {
  return (later.mjd - earlier.mjd) * SECONDS_PER_DAY + (later.second - earlier.second);
}

/** In one number, good to a microsecond: for an ephemeris. */
export function daysSinceJ2000({ mjd, second }: Instant): number {
  return mjd - J2000_MJD + second / SECONDS_PER_DAY;
}

export const unixSecondsOf = (mjd: number): number => (mjd - MJD_OF_1970) * SECONDS_PER_DAY;

/** From a minute given as Unix time, and a second within it. */
export function instantOfMinute(minuteUnixS: number, second = 0): Instant {
  const minute = addSeconds({ mjd: MJD_OF_1970, second: 0 }, minuteUnixS);
  return { mjd: minute.mjd, second: minute.second + second };
}

export const mjdOfDate = (isoDate: string): number => instantOfMinute(Date.parse(isoDate) / 1000).mjd;

/** ISO 8601 to the nanosecond, with no zone. A day of UTC that has a step in it passes its own length. */
export function formatInstant({ mjd, second }: Instant, dayLengthS = SECONDS_PER_DAY): string {
  const ns = Math.round(second * 1e9);
  if (ns >= Math.round(dayLengthS * 1e9)) return formatInstant({ mjd: mjd + 1, second: 0 });
  const minute = Math.min(1439, Math.floor(ns / 60e9));
  const digits = String(ns - minute * 60e9).padStart(11, '0');
  const start = new Date((unixSecondsOf(mjd) + minute * 60) * 1000).toISOString().slice(0, 17);
  return `${start}${digits.slice(0, 2)}.${digits.slice(2)}`;
}

const DAY_NUMBER = /^(M?JD)\s*(\d{1,7})(\.\d*)?$/i;
const SECONDS = /(?<=\d\d:\d\d:)\d\d(?:[.,]\d+)?/;

/** ISO 8601, `MJD 60000.5` or `JD 2460001.0`. Whether its day has the second 60 is for the caller to say. */
export function parseInstant(text: string): Instant {
  const [, kind, whole, fraction = ''] = DAY_NUMBER.exec(text.trim()) ?? [];
  if (kind) {
    const days = Number(whole) - (kind.length === 2 ? JD_OF_MJD_0 : 0);
    return addSeconds(
      { mjd: Math.floor(days), second: 0 },
      (days - Math.floor(days) + Number(`0${fraction}`)) * SECONDS_PER_DAY,
    );
  }
  const second = Number(SECONDS.exec(text)?.[0].replace(',', '.') ?? 0);
  try {
    const instant = instantOfMinute(parseUtcParts(text.replace(SECONDS, '00')).minuteUnixS, second);
    if (second < 60 || (second < 61 && instant.second >= SECONDS_PER_DAY)) return instant;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  throw new InputError(`"${text}" is not a time. Write it like 2025-03-01T14:30:00.123456789, or MJD 60735.604.`);
}

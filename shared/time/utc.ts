import { InputError } from '../errors';

// Every `timeS` in this project is on one steady scale: Unix time plus the leap seconds inserted so far.
// A difference of two is therefore a true duration. UTC appears only where text is read or written.

/** The months at whose start a leap second had just been inserted (as in ERFA's dat). TAI − UTC was 10 s before. */
const LEAP_MONTHS = `1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01 1981-07 1982-07 1983-07
  1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01`;
const LEAP_UNIX_S = LEAP_MONTHS.split(/\s+/).map((month) => Date.parse(`${month}-01T00:00:00Z`) / 1000);

/** The leap seconds inserted between 1972 and a Unix time. */
export function leapSecondsAt(unixS: number): number {
  let count = LEAP_UNIX_S.length;
  while (count > 0 && unixS < LEAP_UNIX_S[count - 1]) count--;
  return count;
}

export function fromUnix(unixS: number): number {
  return unixS + leapSecondsAt(unixS);
}

/** The leap seconds that have begun by a steady time. */
function leapSecondsBegun(timeS: number): number {
  let count = LEAP_UNIX_S.length;
  while (count > 0 && timeS < LEAP_UNIX_S[count - 1] + count - 1) count--;
  return count;
}

/** Unix time has no name for a leap second: it repeats the second before. */
export function toUnix(timeS: number): number {
  return timeS - leapSecondsBegun(timeS);
}

/** The steady time of a UTC minute, given as Unix time, and a second within it, which is 60.x in a leap second. */
export function fromUtcMinute(minuteUnixS: number, second: number): number {
  return fromUnix(minuteUnixS) + second;
}

/** ISO 8601 in UTC. Trailing zeros of the `decimals` (at most 6) are left out. */
export function formatUtc(timeS: number, decimals = 3): string {
  let wholeS = Math.floor(timeS);
  const fraction = (timeS - wholeS).toFixed(decimals);
  if (fraction.startsWith('1')) wholeS++;
  const unixS = toUnix(wholeS);
  const text = new Date(unixS * 1000).toISOString().slice(0, -5);
  const seconds = fromUnix(unixS) === wholeS ? text : `${text.slice(0, -2)}60`;
  return `${seconds}${fraction.slice(1).replace(/\.?0*$/, '')}Z`;
}

/** "2025-03-01 14:30", to the nearest minute. */
export function formatUtcMinute(timeS: number): string {
  return formatUtc(timeS + 30, 6)
    .slice(0, 16)
    .replace('T', ' ');
}

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ]\s*(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?\s*(?:Z|UTC|([+-])(\d\d):?([0-5]\d)?)?$/i;

/** A typed time as its UTC minute (in Unix seconds) and the second within it, which keeps nanoseconds whole. */
export function parseUtcParts(text: string): { minuteUnixS: number; second: number } {
  const [, date = '', hour = '00', minute = '00', second = '0', sign, zoneHours = '0', zoneMinutes = '0'] =
    ISO.exec(text.trim()) ?? [];
  const localMs = Date.parse(`${date}T${hour}:${minute}:00Z`);
  if (date && !Number.isNaN(localMs) && new Date(localMs).toISOString().startsWith(date) && Number(zoneHours) <= 14) {
    const minuteUnixS = localMs / 1000 - (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60;
    const minuteLengthS = fromUnix(minuteUnixS + 60) - fromUnix(minuteUnixS);
    if (Number(second) < minuteLengthS) return { minuteUnixS, second: Number(second) };
  }
  throw new InputError(`"${text}" is not a time. Write it like 2025-03-01T14:30:00Z.`);
}

/** The steady time of ISO 8601 text that the user typed. With no zone it is UTC. */
export function parseUtc(text: string): number {
  const { minuteUnixS, second } = parseUtcParts(text);
  return fromUtcMinute(minuteUnixS, second);
}

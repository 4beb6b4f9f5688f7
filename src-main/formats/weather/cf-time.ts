import { fromUnix } from '../../../shared/time/utc';
import { SECONDS_PER_DAY } from '../../../shared/units/quantities';

const SECONDS_IN: Record<string, number> = {
  sec: 1,
  second: 1,
  min: 60,
  minute: 60,
  hr: 3600,
  hour: 3600,
  day: SECONDS_PER_DAY,
};
const UNITS =
  /^\s*([a-z]+?)s?\s+since\s+(\d{1,4})-(\d\d?)-(\d\d?)(?:[T\s]+(\d\d?)(?::(\d\d?)(?::([\d.]+))?)?)?\s*(?:Z|UTC|GMT|([+-]?)(\d\d?):?(\d\d)?)?\s*$/i;

/** How many days later a date of the Julian calendar falls than the same date of the Gregorian one. */
function julianLagDays(year: number, month: number): number {
  const marchYear = month > 2 ? year : year - 1;
  return Math.floor(marchYear / 100) - Math.floor(marchYear / 400) - 2;
}

/**
 * From a time in units like "hours since 1900-01-01 00:00:00.0" to the steady scale; undefined if the units or the
 * calendar are not those of real days. The standard calendar of the CF conventions is Julian before October 1582.
 */
export function cfTimeReader(units: string, calendar = 'standard'): ((value: number) => number) | undefined {
  const [, unit = '', ...parts] = UNITS.exec(units) ?? [];
  const unitS = SECONDS_IN[unit.toLowerCase()];
  if (typeof unitS !== 'number' || !/^(standard|(proleptic_)?gregorian)$/i.test(calendar)) return undefined;
  const [year, month, day, hour, minute, second, , zoneHours, zoneMinutes] = parts.map((part) => Number(part ?? 0));
  const zoneS = (parts[6] === '-' ? -1 : 1) * (zoneHours * 3600 + zoneMinutes * 60);
  const lagDays = year <= 1582 && !/proleptic/i.test(calendar) ? julianLagDays(year, month) : 0;
  const midnightS = new Date(0).setUTCFullYear(year, month - 1, day + lagDays) / 1000;
  const originS = midnightS + hour * 3600 + minute * 60 + second - zoneS;
  return (value) => fromUnix(Math.round(originS + value * unitS));
}

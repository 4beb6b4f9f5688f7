import { SECONDS_PER_DAY } from '../units/quantities';
import type { Epoch } from '../ephemeris/orientation';
import { InputError } from '../errors';
import { TT_MINUS_TAI_S } from './constants';
import {
  addSeconds,
  daysSinceJ2000,
  formatInstant,
  instantOfMinute,
  mjdOfDate,
  parseInstant,
  secondsBetween,
  unixSecondsOf,
  type Instant,
} from './instant';
import { fromUnix, leapSecondsAt, toUnix } from '../time/utc';

/**
 * Before 1972 UTC ran slow of TAI, and was stepped by fractions of a second. From each date on,
 * TAI − UTC = offset + (MJD − base) × drift, in seconds (the USNO's table, as ERFA has it).
 */
const EARLY_UTC = (
  [
    ['1960-01-01', 1.417818, 37_300, 0.001296],
    ['1961-01-01', 1.422818, 37_300, 0.001296],
    ['1961-08-01', 1.372818, 37_300, 0.001296],
    ['1962-01-01', 1.845858, 37_665, 0.0011232],
    ['1963-11-01', 1.945858, 37_665, 0.0011232],
    ['1964-01-01', 3.24013, 38_761, 0.001296],
    ['1964-04-01', 3.34013, 38_761, 0.001296],
    ['1964-09-01', 3.44013, 38_761, 0.001296],
    ['1965-01-01', 3.54013, 38_761, 0.001296],
    ['1965-03-01', 3.64013, 38_761, 0.001296],
    ['1965-07-01', 3.74013, 38_761, 0.001296],
    ['1965-09-01', 3.84013, 38_761, 0.001296],
    ['1966-01-01', 4.31317, 39_126, 0.002592],
    ['1968-02-01', 4.21317, 39_126, 0.002592],
  ] as const
).map(([date, offsetS, baseMjd, driftS]) => ({ fromMjd: mjdOfDate(date), offsetS, baseMjd, driftS }));

export const LEAP_SECONDS_FROM_MJD = mjdOfDate('1972-01-01');
const FIRST_WHOLE_OFFSET_S = 10;

function taiMinusUtcS({ mjd, second }: Instant): number {
  if (mjd >= LEAP_SECONDS_FROM_MJD) return FIRST_WHOLE_OFFSET_S + leapSecondsAt(unixSecondsOf(mjd));
  const { offsetS, baseMjd, driftS } = EARLY_UTC.findLast(({ fromMjd }) => fromMjd <= mjd) ?? EARLY_UTC[0];
  return offsetS + (mjd - baseMjd + second / SECONDS_PER_DAY) * driftS;
}

/** 86 400 s, and the step of UTC at the day's end if there is one. */
function utcDayLengthS(mjd: number): number {
  const stepS = taiMinusUtcS({ mjd: mjd + 1, second: 0 }) - taiMinusUtcS({ mjd, second: SECONDS_PER_DAY });
  return SECONDS_PER_DAY + Number(stepS.toFixed(7));
}

export function utcToTai(utc: Instant): Instant {
  return addSeconds(utc, taiMinusUtcS(utc));
}

export function taiToUtc(tai: Instant): Instant {
  const sinceMidnightS = (mjd: number): number => secondsBetween(utcToTai({ mjd, second: 0 }), tai);
  // Half a nanosecond of slack keeps a rounded midnight on its own day.
  const mjd = sinceMidnightS(tai.mjd) > -5e-10 ? tai.mjd : tai.mjd - 1;
  const driftS = taiMinusUtcS({ mjd, second: SECONDS_PER_DAY }) - taiMinusUtcS({ mjd, second: 0 });
  return { mjd, second: Math.max(0, sinceMidnightS(mjd)) / (1 + driftS / SECONDS_PER_DAY) };
}

/** The UTC of a time on the steady scale that tracks and tables use, to the microsecond that it holds. */
export function utcOfSteady(timeS: number): Instant {
  const minuteUnixS = Math.floor(toUnix(timeS) / 60) * 60;
  return instantOfMinute(minuteUnixS, Number((timeS - fromUnix(minuteUnixS)).toFixed(6)));
}

export const taiToTt = (tai: Instant): Instant => addSeconds(tai, TT_MINUS_TAI_S);
export const ttToTai = (tt: Instant): Instant => addSeconds(tt, -TT_MINUS_TAI_S);

/** `dut1S` is UT1 − UTC. */
export function epochOf(utc: Instant, dut1S = 0): Epoch {
  return { ttDays: daysSinceJ2000(taiToTt(utcToTai(utc))), ut1Days: daysSinceJ2000(utc) + dut1S / SECONDS_PER_DAY };
}

const [FIRST_MJD, LAST_MJD] = [EARLY_UTC[0].fromMjd, mjdOfDate('2100-12-31')];

/** Refuses a date that is more than `slackDays` outside 1960 to 2100. `what` names it in the message. */
export function checkYears({ mjd }: Instant, what: string, slackDays = 0): void {
  if (mjd >= FIRST_MJD - slackDays && mjd <= LAST_MJD + slackDays) return;
  throw new InputError(`${what} is outside the years 1960 to 2100. UTC starts in 1960, and the tables end with 2100.`);
}

/** A typed UTC from 1960 to 2100 that clocks really showed. */
export function parseUtcInstant(text: string): Instant {
  const utc = parseInstant(text);
  checkYears(utc, `"${text}"`);
  if (utc.second < utcDayLengthS(utc.mjd)) return utc;
  const cause =
    utcDayLengthS(utc.mjd) === SECONDS_PER_DAY ? 'had no leap second' : 'was stepped, and ended before that';
  throw new InputError(`UTC never read "${text}": that day ${cause}. Check the date.`);
}

export const formatUtcInstant = (utc: Instant): string => `${formatInstant(utc, utcDayLengthS(utc.mjd))}Z`;

/** Without the trailing zeros. */
export const formatUtcBriefly = (utc: Instant): string => formatUtcInstant(utc).replace(/\.?0*Z$/, 'Z');

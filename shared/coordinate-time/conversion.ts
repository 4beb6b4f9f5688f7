import { C } from '../earth/constants';
import { SECONDS_PER_DAY } from '../units/quantities';
import { geopotential } from '../earth/potential';
import type { Epoch } from '../ephemeris/orientation';
import { InputError } from '../errors';
import { noted, warning, type Note, type Noted } from '../notes';
import type { Master } from '../project/basics';
import type { TimeQuery } from '../project/time';
import { TIME_SCALES, type TimeScale } from '../time/time-scales';
import { commonTermNs } from './common-term';
import {
  addSeconds,
  daysSinceJ2000,
  formatInstant,
  mjdOfDate,
  parseInstant,
  secondsBetween,
  type Instant,
} from './instant';
import { fromTt, siteTermNs, toTt } from './scales';
import {
  checkYears,
  epochOf,
  formatUtcInstant,
  LEAP_SECONDS_FROM_MJD,
  parseUtcInstant,
  taiToUtc,
  ttToTai,
} from './tai';

export interface Reading extends Instant {
  /** ISO 8601 to the nanosecond. */
  iso: string;
  /** This scale's reading less UTC's. */
  minusUtcS: number;
}

/** One event on all six scales, with the terms of Eq. (13). */
export interface Conversion extends Noted {
  scales: Record<TimeScale, Reading>;
  /** The sum of the next two. */
  tdbMinusTtNs: number;
  commonTermNs: number;
  siteTermNs: number;
  /** Null at the Earth's centre, as is the next. */
  site: Master | null;
  /** The linear term of Eq. (11), less its value at sea level: how fast an unadjusted clock at the site runs of TT. */
  siteFractionalRate: number | null;
}

/** The terms before and after an event, for plots. */
export interface ConversionCurves {
  year: { days: number[]; commonTermNs: number[] };
  day: { hours: number[]; siteTermNs: number[] };
}

/** The expiry of the IERS's list of leap seconds, as of its Bulletin C 72. */
const LEAP_SECONDS_KNOWN_TO_MJD = mjdOfDate('2027-06-28');

function readQuery({ scale, reading }: TimeQuery): Instant {
  if (scale === 'utc') return parseUtcInstant(reading);
  const instant = parseInstant(reading);
  // The other scales are up to two minutes ahead of UTC.
  checkYears(instant, `"${reading}"`, 1);
  if (instant.second < SECONDS_PER_DAY) return instant;
  throw new InputError(`${scale.toUpperCase()} never reads "${reading}": only UTC has leap seconds.`);
}

function utcWarnings({ mjd }: Instant): Note[] {
  if (mjd < LEAP_SECONDS_FROM_MJD)
    return [warning('early-utc', 'Before 1972 UTC ran slow of TAI and was stepped by fractions of a second.')];
  if (mjd <= LEAP_SECONDS_KNOWN_TO_MJD) return [];
  return [
    warning(
      'future-leap-seconds',
      'Leap seconds are announced only months ahead: UTC here assumes none after that of 2016.',
    ),
  ];
}

export function convertTime(query: TimeQuery): Conversion {
  const { scale, site } = query;
  const given = readQuery(query);
  const instants = { ...fromTt(toTt(scale, given, site), site), [scale]: given };
  const { utc, tt } = instants;
  checkYears(utc, `The UTC of "${query.reading}"`);
  const reading = (name: TimeScale): Reading => ({
    iso: name === 'utc' ? formatUtcInstant(utc) : formatInstant(instants[name]),
    ...instants[name],
    minusUtcS: Number(secondsBetween(utc, instants[name]).toFixed(9)),
  });
  const terms = { commonTermNs: commonTermNs(daysSinceJ2000(tt)), siteTermNs: siteTermNs(epochOf(utc), site) };
  return {
    tdbMinusTtNs: terms.commonTermNs + terms.siteTermNs,
    ...terms,
    scales: Object.fromEntries(TIME_SCALES.map((name) => [name, reading(name)])) as Conversion['scales'],
    site: site ?? null,
    siteFractionalRate: site ? (geopotential({ ...site, heightM: 0 }) - geopotential(site)) / C ** 2 : null,
    ...noted(utcWarnings(utc)),
  };
}

export function conversionCurves({ scales: { tt }, site }: Conversion): ConversionCurves {
  const around = (steps: number, step: number): number[] =>
    Array.from({ length: 2 * steps + 1 }, (_, i) => (i - steps) * step);
  const [days, hours] = [around(183, 1), around(48, 0.5)];
  const epochAfter = (afterH: number): Epoch => epochOf(taiToUtc(ttToTai(addSeconds(tt, afterH * 3600))));
  return {
    year: { days, commonTermNs: days.map((afterDays) => commonTermNs(daysSinceJ2000(tt) + afterDays)) },
    day: { hours, siteTermNs: hours.map((afterH) => siteTermNs(epochAfter(afterH), site ?? undefined)) },
  };
}

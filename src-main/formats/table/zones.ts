import { SECONDS_PER_DAY } from '../../../shared/units/quantities';
import { InputError } from '../../../shared/errors';

/** Hours ahead of UTC. An abbreviation with several meanings has its North American or European one. */
const ABBREVIATIONS: Record<string, number> = {
  ...{
    Z: 0,
    UT: 0,
    UTC: 0,
    GMT: 0,
    WET: 0,
    WEST: 1,
    BST: 1,
    CET: 1,
    MEZ: 1,
    CEST: 2,
    MESZ: 2,
    EET: 2,
    EEST: 3,
    MSK: 3,
  },
  ...{ EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, AKST: -9, AKDT: -8, HST: -10 },
  ...{ HKT: 8, SGT: 8, AWST: 8, JST: 9, KST: 9, ACST: 9.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
};

/** The seconds ahead of UTC that "Z", "+05:30", "UTC-4" or "EDT" means; NaN for anything else. */
export function offsetOf(zone: string): number {
  const match = /^(?:UTC|GMT)? ?([+-])(\d\d?)(?::?([0-5]\d))?$/i.exec(zone);
  if (!match) return (ABBREVIATIONS[zone.toUpperCase()] ?? NaN) * 3600;
  const seconds = Number(match[2]) * 3600 + Number(match[3] ?? 0) * 60;
  return seconds > 14 * 3600 ? NaN : match[1] === '-' ? -seconds : seconds;
}

/** Turns a local time, counted as if it were Unix time, into Unix time. */
export type Zone = (localS: number) => number;

function namedZone(timeZone: string): Zone {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsets = new Map<number, number>();
  const offsetAt = (unixS: number): number => {
    const quarterHour = Math.floor(unixS / 900);
    const known = offsets.get(quarterHour);
    if (known !== undefined) return known;
    const offsetS = offsetOf(/GMT([+-]\d\d:\d\d)?/.exec(format.format(quarterHour * 900_000))?.[0] ?? '');
    offsets.set(quarterHour, offsetS);
    return offsetS;
  };
  let previousS = -Infinity;
  return (localS) => {
    if (!(Math.abs(localS) < 1e11)) return NaN;
    const [early, late] = [-1, 1].map((days) => localS - offsetAt(localS + days * SECONDS_PER_DAY));
    const [earlyHolds, lateHolds] = [early, late].map((unixS) => unixS + offsetAt(unixS) === localS);
    // When clocks go back an hour comes twice: the row before tells which this is.
    const lateIsNearer =
      Math.abs(late - previousS) < Math.abs(early - previousS) || (early < previousS - 600 && late > previousS);
    previousS = lateHolds && (!earlyHolds || lateIsNearer) ? late : early;
    return previousS;
  };
}

/** A zone that the user gave, as an offset or by name. */
export function zoneOf(text: string): Zone {
  const offsetS = offsetOf(text.trim());
  if (!Number.isNaN(offsetS)) return (localS) => localS - offsetS;
  try {
    return namedZone(text.trim());
  } catch {
    throw new InputError(`"${text}" is not a time zone. Write it like +02:00, UTC or Europe/Paris.`);
  }
}

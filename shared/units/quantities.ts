import { InputError } from '../errors';

export const SECONDS_PER_DAY = 86_400;
export const NS_PER_S = 1e9;
export const M_PER_FT = 0.3048;
export const M_PER_NMI = 1852;
export const M_PER_MILE = 1609.344;
export const MS_PER_KT = M_PER_NMI / 3600;

/** SI units per unit, by the spelling that users type. */
export const HEIGHT_UNITS = { m: 1, km: 1000, ft: M_PER_FT };
export const SPEED_UNITS = { 'm/s': 1, 'km/h': 1 / 3.6, kt: MS_PER_KT, kts: MS_PER_KT, mph: M_PER_MILE / 3600 };
export const DURATION_UNITS = { s: 1, min: 60, m: 60, h: 3600, d: SECONDS_PER_DAY, w: 7 * SECONDS_PER_DAY };
/** Nanoseconds in each unit of a time offset or a delay. */
export const NS_PER_UNIT = { s: NS_PER_S, ms: 1e6, us: 1e3, ns: 1, ps: 1e-3 };

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const PLAIN_NUMBER = new RegExp(`^${NUMBER}$`, 'i');
const AMOUNT = new RegExp(String.raw`(${NUMBER})\s*([a-z/]*)\s*(?:(?<=[a-z]\s*)(?:,\s*)?(?:and\s+)?(?=\d))?`, 'giy');

/** Units as people write them out, by the symbol that each stands for. */
const UNIT_WORDS: [RegExp, string][] = [
  [/^sec(ond)?s?$/, 's'],
  [/^min(ute)?s?$/, 'min'],
  [/^(hour|hr)s?$/, 'h'],
  [/^days?$/, 'd'],
  [/^(week|wk)s?$/, 'w'],
  [/^met(re|er)s?$/, 'm'],
  [/^kilomet(re|er)s?$/, 'km'],
  [/^f(ee|oo)t$/, 'ft'],
  [/^(knots?|kn)$/, 'kt'],
  [/^(kph|kmh)$/, 'km/h'],
];

const symbolOf = (word: string): string => UNIT_WORDS.find(([pattern]) => pattern.test(word))?.[1] ?? word;

const tidy = (text: string): string => text.trim().replaceAll('−', '-');

/** A typed number. A comma is refused: 1,234 has two meanings. */
export function parseNumber(text: string): number {
  const value = PLAIN_NUMBER.test(tidy(text)) ? Number(tidy(text)) : NaN;
  if (Number.isFinite(value)) return value;
  throw new InputError(`"${text}" is not a number. Write it like -1234.5, with a point for decimals.`);
}

/** The sum of amounts such as "2h 30min", in SI units; NaN if the text is anything else. */
function sumAmounts(text: string, units: Record<string, number>, defaultUnit?: string): number {
  const amounts = [...tidy(text).matchAll(AMOUNT)];
  if (amounts.length === 0 || amounts.map(([whole]) => whole).join('') !== tidy(text)) return NaN;
  return amounts.reduce((sum, [, amount, written]) => {
    const unit = symbolOf(written.toLowerCase()) || (amounts.length === 1 ? defaultUnit : undefined);
    if (unit === undefined) return amounts.length === 1 && Number(amount) === 0 ? 0 : NaN;
    return sum + Number(amount) * (Object.hasOwn(units, unit) ? units[unit] : NaN);
  }, 0);
}

function parser(
  what: string,
  examples: string,
  units: Record<string, number>,
): (text: string, unit?: string) => number {
  return (text, defaultUnit) => {
    const value = sumAmounts(text, units, defaultUnit);
    if (Number.isFinite(value)) return value;
    throw new InputError(`"${text}" is not ${what}. Write it with its unit, like ${examples}.`);
  };
}

// Each takes the text and, if a bare number is allowed, the unit that it then has. Each returns SI units.
export const parseHeight = parser('a height', '11000m or 35000ft', HEIGHT_UNITS);
export const parseSpeed = parser('a speed', '250m/s, 900km/h or 480kt', SPEED_UNITS);
export const parseDuration = parser('a duration', '45min, 2h30min or 3 days', DURATION_UNITS);

/** A cruising altitude. A flight level (FL350) is a pressure altitude; anything else is a height above sea level. */
export function parseAltitude(text: string, defaultUnit?: string): { altitudeM: number; flightLevel: boolean } {
  const level = /^FL\s*(\d{1,3})$/i.exec(text.trim());
  if (level) return { altitudeM: Number(level[1]) * 100 * M_PER_FT, flightLevel: true };
  return { altitudeM: parseHeight(text, defaultUnit), flightLevel: false };
}

import { SECONDS_PER_DAY, HEIGHT_UNITS, M_PER_MILE, M_PER_NMI, SPEED_UNITS } from './quantities';

export const UNIT_SYSTEMS = ['metric', 'road', 'aviation', 'miles'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];
export type Dimension = 'height' | 'speed' | 'distance';

export interface Unit {
  symbol: string;
  /** SI units in one of these. */
  size: number;
}

export const UNITS: Record<UnitSystem, Record<Dimension, Unit>> = {
  metric: {
    height: { symbol: 'm', size: 1 },
    speed: { symbol: 'm/s', size: 1 },
    distance: { symbol: 'km', size: 1000 },
  },
  road: {
    height: { symbol: 'm', size: 1 },
    speed: { symbol: 'km/h', size: SPEED_UNITS['km/h'] },
    distance: { symbol: 'km', size: 1000 },
  },
  miles: {
    height: { symbol: 'ft', size: HEIGHT_UNITS.ft },
    speed: { symbol: 'mph', size: SPEED_UNITS.mph },
    distance: { symbol: 'mi', size: M_PER_MILE },
  },
  aviation: {
    height: { symbol: 'ft', size: HEIGHT_UNITS.ft },
    speed: { symbol: 'kt', size: SPEED_UNITS.kt },
    distance: { symbol: 'NM', size: M_PER_NMI },
  },
};

/** Fixed decimals, with a true minus sign, no "−0", and narrow spaces between thousands from five digits on. */
export function formatNumber(value: number, decimals = 0): string {
  const digits = Math.abs(value).toFixed(decimals);
  const grouped = digits.replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, '\u202f'));
  return value < 0 && Number(digits) !== 0 ? `−${grouped}` : grouped;
}

export function formatSigned(value: number, decimals = 0): string {
  const text = formatNumber(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** The decimals that an uncertainty supports: those that give it two significant digits. */
export function decimalsFor(uncertainty: number): number {
  if (!(uncertainty > 0)) return 3;
  return Math.min(9, Math.max(0, 1 - Math.floor(Math.log10(Number(uncertainty.toPrecision(2))))));
}

/** "+273.0 ± 7.0 ns" */
export function formatUncertain(value: number, uncertainty: number, unit = 'ns'): string {
  const decimals = decimalsFor(uncertainty);
  return `${formatSigned(value, decimals)} ± ${formatNumber(uncertainty, decimals)} ${unit}`.trimEnd();
}

/** A line of a budget: a digit more than the whole has, or the one that shows the size of a much smaller share. */
export function formatShare(shareNs: number, wholeNs: number): string {
  return `${formatNumber(shareNs, Math.max(decimalsFor(wholeNs) + 1, decimalsFor(shareNs) - 1))} ns`;
}

/** "1.799e-13" with a true minus sign in front. */
export function formatScientific(value: number, digits = 3): string {
  return value === 0 ? '0' : value.toExponential(digits - 1).replace(/^-/, '−');
}

/** An SI value in the chosen units, such as "35 000 ft". */
export function formatQuantity(value: number, dimension: Dimension, system: UnitSystem = 'metric'): string {
  const { symbol, size } = UNITS[system][dimension];
  const amount = value / size;
  return `${formatNumber(amount, dimension !== 'height' && Math.abs(amount) < 10 ? 1 : 0)} ${symbol}`;
}

/** The two largest units that matter: "42 s", "12 min 5 s", "65 h 25 min", "7 d 12 h". */
export function formatDuration(seconds: number): string {
  if (seconds < 59.5) return `${Number(seconds.toPrecision(2))} s`;
  const pair = (large: string, ratio: number, small: string, smallS: number): string => {
    const count = Math.round(seconds / smallS);
    return `${Math.floor(count / ratio)} ${large}${count % ratio ? ` ${count % ratio} ${small}` : ''}`;
  };
  if (seconds < 3599.5) return pair('min', 60, 's', 1);
  return seconds < 4 * SECONDS_PER_DAY ? pair('h', 60, 'min', 60) : pair('d', 24, 'h', 3600);
}

/** "38.92° N, 77.07° W" */
export function formatLatLon({ latDeg, lonDeg }: { latDeg: number; lonDeg: number }, decimals = 2): string {
  const angle = (degrees: number, letters: string): string =>
    `${Math.abs(degrees).toFixed(decimals)}° ${letters[degrees < 0 ? 1 : 0]}`;
  return `${angle(latDeg, 'NS')}, ${angle(lonDeg, 'EW')}`;
}

/** "1 fix", "12 fixes" */
export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

import { ticks as roundTicks } from 'd3-array';
import type uPlot from 'uplot';
import { SECONDS_PER_DAY } from '../../../shared/units/quantities';
import { formatNumber } from '../../../shared/units/format';
import type { Palette } from '../../theme/colors';
import type { Axis, ChartData, ChartSeries } from './types';

const TICK_FONT_PX = 11;
const [MINUTE, HOUR, DAY] = [60, 3600, SECONDS_PER_DAY];

/** An axis of seconds whose ticks fall on round minutes, hours or days. */
export const DURATION_AXIS: Axis = {
  steps: [
    ...[0.1, 0.5, 1, 2, 5, 10, 15, 30],
    ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE),
    ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR),
    ...[1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000].map((days) => days * DAY),
  ],
  format(seconds) {
    if (seconds === 0) return '0';
    if (seconds % DAY === 0 && seconds > 4 * DAY) return `${seconds / DAY} d`;
    if (seconds % HOUR === 0) return `${seconds / HOUR} h`;
    if (seconds < MINUTE) return `${Number(seconds.toFixed(1))} s`;
    if (seconds < HOUR && seconds % MINUTE === 0) return `${seconds / MINUTE} min`;
    const clock = new Date(1000 * (seconds % HOUR)).toISOString().slice(13, seconds % MINUTE === 0 ? 16 : 19);
    return `${Math.floor(seconds / HOUR)}${clock}`;
  },
};

export function formatTick(value: number): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(12));
  if (size >= 1e5 && size < 1e9 && Number.isInteger(rounded)) return formatNumber(rounded);
  const text = size !== 0 && (size < 1e-3 || size >= 1e9) ? rounded.toExponential() : String(rounded);
  return text.replace('e+', 'e').replaceAll('-', '−');
}

/** The least and greatest of some values, of the positive ones on a logarithmic axis. */
function extent(columns: (readonly (number | null)[] | undefined)[], log: boolean): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of columns.flatMap((column) => column ?? [])) {
    if (value === null || !Number.isFinite(value) || (log && value <= 0)) continue;
    [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  return least <= most ? [least, most] : [1, 10];
}

function padded([least, most]: [number, number], log: boolean, share: number): [number, number] {
  if (log) return [least / (most / least) ** share / (1 + share), most * (most / least) ** share * (1 + share)];
  // A column that is constant but for rounding gets a range of its own size.
  const size = Math.max(Math.abs(least), Math.abs(most));
  const margin = most - least > 1e-9 * size ? (most - least) * share : size * 0.1 || 1;
  return [least - margin, most + margin];
}

function xRange(axis: Axis, series: readonly ChartSeries[]): [number, number] {
  const columns = series.map(({ x }) => x);
  const share = series.some(({ style }) => style === 'points') ? 0.03 : 0;
  return axis.range ?? padded(extent(columns, !!axis.log), !!axis.log, share);
}

/** Covers the values between two x, and those just outside, whose lines run into view. */
function yRange(axis: Axis, series: readonly ChartSeries[], [from, to]: number[], also: number[]): [number, number] {
  const columns = series.flatMap(({ x, y, low, high }) =>
    [y, low, high].map((column) => column?.filter((_, i) => (x[i + 1] ?? x[i]) >= from && (x[i - 1] ?? x[i]) <= to)),
  );
  return axis.range ?? padded(extent([...columns, also], !!axis.log), !!axis.log, 0.08);
}

export function rangesOf({ series, x, y, markers }: ChartData): Record<'x' | 'y', [number, number]> {
  const across = xRange(x, series);
  const levels = markers.flatMap((marker) => ('y' in marker ? [marker.y] : []));
  return { x: across, y: yRange(y, series, across, levels) };
}

/** Powers of ten, with 2 and 5 between them where there are few. */
function logTicks(least: number, most: number): number[] {
  const [first, last] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
  const digits = most / least < 300 ? [1, 2, 5] : [1];
  const stride = Math.ceil((last - first) / 10);
  return Array.from({ length: last - first + 1 }, (_, step) => first + step)
    .filter((power) => power % stride === 0)
    .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
    .filter((tick) => tick >= least && tick <= most);
}

/** About `count` round values, for a drawing that uPlot has no part in. */
export function ticksOf({ log, steps }: Axis, [least, most]: readonly number[], count: number): number[] {
  if (log) return logTicks(least, most);
  const step = steps?.find((size) => (most - least) / size <= 1.3 * count);
  if (!step) return roundTicks(least, most, count);
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** `current` is asked at each drawing, since a chart's ranges and formats change while it lives. */
export function axisOptions(current: () => Axis, vertical: boolean, color: Palette): uPlot.Axis {
  const { label, log, steps } = current();
  const widthPx = (_: uPlot, ticks: string[] | null): number =>
    Math.max(44, 12 + 6.6 * Math.max(0, ...(ticks ?? []).map((tick) => tick.length)));
  return {
    label,
    labelSize: 18,
    labelFont: `12px ${color('font')}`,
    font: `${TICK_FONT_PX}px ${color('font')}`,
    stroke: color('muted'),
    grid: { stroke: color('line'), width: 1 },
    ticks: { show: false },
    gap: 4,
    space: vertical ? 20 : 52,
    size: vertical ? widthPx : 20,
    values: (_, ticks) => ticks.map(current().format ?? formatTick),
    ...(steps && { incrs: steps }),
    ...(log && { splits: (_, _axis, least, most) => logTicks(least, most), filter: (_, ticks) => ticks }),
  };
}

export function scaleOptions(axis: Axis): uPlot.Scale {
  return { time: false, auto: false, distr: axis.log ? 3 : 1, range: (_, least, most) => [least, most] };
}

import type { StabilityView } from '../../shared/api/clock-calls';
import type { Stability, Statistic } from '../../shared/clocks/stability/stability';
import type { Color } from '../theme/colors';
import type { ChartSeries } from '../ui/chart/types';

export const STATISTIC_COLORS = { oadev: 'accent', adev: 'text', mdev: 'good', hdev: 'warn' } as const;
export type Plotted = keyof typeof STATISTIC_COLORS;

const LOG_COLORS: Color[] = ['accent', 'crimson', 'green', 'gold', 'neither', 'teal', 'magenta', 'slate'];
export const logColor = (index: number): Color => LOG_COLORS[index % LOG_COLORS.length];

/** One statistic of a log: its points with their intervals, joined by a faint line. */
export function deviationSeries({ points }: Stability, name: Statistic, label: string, color: Color): ChartSeries[] {
  const known = points.filter((point) => point[name]);
  const line = { x: known.map(({ tauS }) => tauS), y: known.map((point) => point[name]), color };
  const [low, high] = [0, 1].map((end) => known.map(({ intervals }) => intervals[name]?.[end] ?? 0));
  return [
    { ...line, label: '', faint: true },
    { ...line, label, style: 'points', low, high },
  ];
}

export function modelSeries({ points, noise }: Stability): ChartSeries[] {
  const [x, y] = [points.map(({ tauS }) => tauS), points.map(({ modelAdev }) => modelAdev)];
  return noise ? [{ label: 'Fitted model (ADEV)', x, y, color: 'muted', style: 'dashed' }] : [];
}

export function timeSeries({ name, curves }: StabilityView, curve: 'phaseNs' | 'frequency', color: Color): ChartSeries {
  return { label: name, x: curves[curve].elapsedS, y: curves[curve].values, color };
}

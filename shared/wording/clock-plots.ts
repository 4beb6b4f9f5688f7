// What the charts of a measurement show, the same in the window and the report.

import type { Intercompared } from '../clocks/campaign/intercompare';
import type { LogPlot } from '../clocks/campaign/log-plot';
import type { RunningGain } from '../clocks/campaign/running-gain';
import type { ClockGain } from '../clocks/gain/measure';
import type { Estimate } from '../numbers/comparison';
import { SECONDS_PER_DAY } from '../units/quantities';

type Color = 'text' | 'muted' | 'accent' | 'good' | 'warn' | 'bad';

export interface PlotSeries {
  label: string;
  x: number[];
  y: number[];
  color: Color;
  style?: 'dashed' | 'points';
  /** The edges of a band about a line. */
  low?: number[];
  high?: number[];
}

type PlotMarker = { label?: string; color?: Color } & ({ x: number } | { span: [number, number] });

export interface Plot {
  title: string;
  x: { label: string };
  y: { label: string };
  series: PlotSeries[];
  markers: PlotMarker[];
}

const inDays = (seconds: number): number => seconds / SECONDS_PER_DAY;

/**
 * The classic plot: the offsets before and after, the line that the clock would have kept to at home, the step
 * from that line, and the step that was predicted. `level` takes the line away from them all.
 */
export function gainPlot(
  { name, away, gainNs, uncertaintyNs, flags }: ClockGain,
  { timeS, values, atHomeNs: [startNs, endNs] }: LogPlot,
  predicted: Estimate | undefined,
  level: boolean,
): Plot {
  const nsPerS = (endNs - startNs) / (away.toS - away.fromS);
  const lineAt = (atS: number): number => startNs + nsPerS * (atS - away.fromS);
  const day = (atS: number): number => inDays(atS - away.fromS);
  const shown = (atS: number, offsetNs: number): number => (level ? offsetNs - lineAt(atS) : offsetNs);

  const strays = new Set(flags.filter(({ kind }) => kind === 'outlier').map((flag) => flag.timeS));
  const points = (label: string, color: PlotSeries['color'], wanted: (atS: number) => boolean): PlotSeries[] => {
    const indices = [...timeS.keys()].filter((at) => wanted(timeS[at]));
    const [x, y] = [indices.map((at) => day(timeS[at])), indices.map((at) => shown(timeS[at], values[at]))];
    return indices.length > 0 ? [{ label, color, style: 'points', x, y }] : [];
  };
  const [firstS, lastS] = [timeS[0], timeS[timeS.length - 1]];
  const parallel = (fromS: number, stepNs: number): Pick<PlotSeries, 'x' | 'y'> => ({
    x: [fromS, lastS].map(day),
    y: [fromS, lastS].map((atS) => shown(atS, lineAt(atS) + stepNs)),
  });
  const band = ({ gainNs: stepNs, uncertaintyNs: sigmaNs }: Estimate): Pick<PlotSeries, 'x' | 'y' | 'low' | 'high'> => {
    const fromS = Math.min(away.toS, lastS - (lastS - firstS) / 20);
    const [low, high] = [-sigmaNs, sigmaNs].map((edgeNs) => parallel(fromS, stepNs + edgeNs).y);
    return { ...parallel(fromS, stepNs), low, high };
  };
  const [footNs, topNs] = [0, gainNs].map((stepNs) => shown(away.toS, lineAt(away.toS) + stepNs));
  const endDay = day(away.toS);

  return {
    title: name,
    x: { label: 'Days from the start of the trip' },
    y: { label: level ? 'Offset less the line (ns)' : 'Portable − master (ns)' },
    series: [
      ...points('Readings', 'text', (atS) => !strays.has(atS)),
      ...points('Outliers', 'bad', (atS) => strays.has(atS)),
      { label: 'Without the trip', color: 'muted', style: 'dashed', ...parallel(firstS, 0) },
      { label: 'Measured step', color: 'accent', ...band({ gainNs, uncertaintyNs }) },
      { label: '', color: 'accent', x: [endDay, endDay], y: [footNs, topNs] },
      ...(predicted ? [{ label: 'Predicted', color: 'good', style: 'dashed', ...band(predicted) } as const] : []),
    ],
    markers: [
      { span: [0, endDay], label: 'Away' },
      ...flags
        .filter(({ kind, timeS: atS }) => kind !== 'outlier' && (atS < away.fromS || atS > away.toS))
        .map((flag): PlotMarker => ({
          x: day(flag.timeS),
          color: 'warn',
          label: flag.kind === 'step' ? 'Step' : 'Rate',
        })),
    ],
  };
}

/** The readings on the way beside the predicted running gain, and then their residuals. */
export function runningPlots({ name, points, lineFrom }: RunningGain): [Plot, Plot] {
  const hours = points.map(({ elapsedS }) => elapsedS / 3600);
  const of = (key: 'measuredNs' | 'predictedNs' | 'residualNs'): Pick<PlotSeries, 'x' | 'y'> => ({
    x: hours,
    y: points.map((point) => point[key]),
  });
  const [low, y, high] = [-1, 0, 1].map((edge) => points.map(({ expectedNs }) => edge * (expectedNs ?? 0)));
  const frame = { x: { label: 'Hours from the start of the trip' }, markers: [] };
  const expected: PlotSeries = { label: 'Expected (1σ)', color: 'good', style: 'dashed', x: hours, y, low, high };
  return [
    {
      ...frame,
      title: `On the way: ${name}`,
      y: { label: lineFrom === 'home' ? 'Running gain (ns)' : 'Gain less a line (ns)' },
      series: [
        { label: 'Readings', color: 'text', style: 'points', ...of('measuredNs') },
        { label: 'Predicted', color: 'good', ...of('predictedNs') },
      ],
    },
    {
      ...frame,
      title: 'Residuals',
      y: { label: 'Residual (ns)' },
      series: [
        ...(lineFrom === 'home' ? [expected] : []),
        { label: 'Read − predicted', color: 'text', style: 'points', ...of('residualNs') },
      ],
    },
  ];
}

const CLOCK_COLORS: Color[] = ['accent', 'warn', 'good', 'text', 'bad', 'muted'];

const clockColor = (clock: number): Color => CLOCK_COLORS[clock % CLOCK_COLORS.length];

/** Each clock against the mean of all. A change of rate is a bend in one line, and a slighter one in the others. */
export function intercomparisonPlot({ timeS, clocks, changes }: Intercompared): Plot {
  const hours = (atS: number): number => (atS - timeS[0]) / 3600;
  return {
    title: 'The clocks against one another',
    x: { label: 'Hours from their first comparison on the way' },
    y: { label: 'Less their mean (ns)' },
    series: clocks.map(({ label, offsetsNs }, at) => ({
      label,
      color: clockColor(at),
      x: timeS.map(hours),
      y: offsetsNs,
    })),
    markers: changes.map(({ clock, kind, timeS: atS }) => ({
      x: hours(atS),
      color: clockColor(clocks.findIndex(({ name }) => name === clock)),
      label: kind === 'step' ? 'Step' : 'Rate',
    })),
  };
}

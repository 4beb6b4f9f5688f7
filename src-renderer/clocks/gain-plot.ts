import type { LogPlot } from '../../shared/clocks/gain/log-plot';
import type { ClockGain } from '../../shared/clocks/gain/measure';
import type { Estimate } from '../../shared/numbers/comparison';
import type { ChartSeries, Marker } from '../ui/chart/types';
import { inDays } from './days';

/**
 * The classic plot: the offsets before and after, the line that the clock would have kept to at home, the step
 * from that line, and the step that was predicted. `level` takes the line away from them all.
 */
export function gainPlot(
  { away, departure, closing, gainNs, uncertaintyNs, flags }: ClockGain,
  { timeS, values }: LogPlot,
  predicted: Estimate | undefined,
  level: boolean,
): { series: ChartSeries[]; markers: Marker[] } {
  const nsPerS = (closing.offsetNs - gainNs - departure.offsetNs) / (away.toS - away.fromS);
  const lineAt = (atS: number): number => departure.offsetNs + nsPerS * (atS - away.fromS);
  const day = (atS: number): number => inDays(atS - away.fromS);
  const shown = (atS: number, offsetNs: number): number => (level ? offsetNs - lineAt(atS) : offsetNs);

  const strays = new Set(flags.filter(({ kind }) => kind === 'outlier').map((flag) => flag.timeS));
  const points = (label: string, color: ChartSeries['color'], wanted: (atS: number) => boolean): ChartSeries[] => {
    const indices = [...timeS.keys()].filter((at) => wanted(timeS[at]));
    const [x, y] = [indices.map((at) => day(timeS[at])), indices.map((at) => shown(timeS[at], values[at]))];
    return indices.length > 0 ? [{ label, color, style: 'points', x, y }] : [];
  };
  const [firstS, lastS] = [timeS[0], timeS[timeS.length - 1]];
  const parallel = (fromS: number, stepNs: number): Pick<ChartSeries, 'x' | 'y'> => ({
    x: [fromS, lastS].map(day),
    y: [fromS, lastS].map((atS) => shown(atS, lineAt(atS) + stepNs)),
  });
  const band = ({
    gainNs: stepNs,
    uncertaintyNs: sigmaNs,
  }: Estimate): Pick<ChartSeries, 'x' | 'y' | 'low' | 'high'> => {
    const fromS = Math.min(away.toS, lastS - (lastS - firstS) / 20);
    const [low, high] = [-sigmaNs, sigmaNs].map((edgeNs) => parallel(fromS, stepNs + edgeNs).y as number[]);
    return { ...parallel(fromS, stepNs), low, high };
  };
  const [footNs, topNs] = [0, gainNs].map((stepNs) => shown(away.toS, lineAt(away.toS) + stepNs));
  const endDay = day(away.toS);

  return {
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
        .map((flag): Marker => ({ x: day(flag.timeS), color: 'warn', label: flag.kind === 'step' ? 'Step' : 'Rate' })),
    ],
  };
}

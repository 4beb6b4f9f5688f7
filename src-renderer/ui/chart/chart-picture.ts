import type { Palette } from '../../theme/colors';
import { rule, write, type Pen, type Size } from '../pen';
import type { Picture } from '../picture';
import { formatTick, rangesOf, ticksOf } from './axes';
import { paint } from './paint';
import type { Axis, ChartData } from './types';

const MARKS = { line: 'line', steps: 'line', dashed: 'dashed', points: 'dot' } as const;
const LABEL_PX = 22;

/** From a value on an axis to its pixel. */
function scaleOf({ log }: Axis, range: readonly number[], fromPx: number, toPx: number): (value: number) => number {
  const warp = (value: number): number => (log ? Math.log(Math.max(value, 1e-300)) : value);
  const [least, most] = range.map(warp);
  return (value) => fromPx + ((toPx - fromPx) * (warp(value) - least)) / (most - least);
}

function drawChart(pen: Pen, { widthPx, heightPx }: Size, color: Palette, data: ChartData): void {
  const style = { font: `13px ${color('font')}`, color: color('muted') };
  const ranges = rangesOf(data);
  const [xTicks, yTicks] = (['x', 'y'] as const).map((name) =>
    ticksOf(data[name], ranges[name], 8).map((value) => ({ value, text: (data[name].format ?? formatTick)(value) })),
  );
  pen.font = style.font;
  const left =
    12 + (data.y.label ? LABEL_PX : 0) + Math.max(16, ...yTicks.map(({ text }) => pen.measureText(text).width));
  const [top, right, bottom] = [8, widthPx - 24, heightPx - 24 - (data.x.label ? LABEL_PX : 0)];
  const [x, y] = [scaleOf(data.x, ranges.x, left, right), scaleOf(data.y, ranges.y, bottom, top)];
  for (const { value, text } of xTicks) {
    rule(pen, [x(value), top, x(value), bottom], color('line'));
    write(pen, text, x(value), bottom + 14, { ...style, align: 'center' });
  }
  for (const { value, text } of yTicks) {
    rule(pen, [left, y(value), right, y(value)], color(value === 0 ? 'line-strong' : 'line'));
    write(pen, text, left - 8, y(value), { ...style, align: 'right' });
  }
  write(pen, data.x.label ?? '', (left + right) / 2, heightPx - 10, { ...style, align: 'center' });
  pen.save();
  pen.rotate(-Math.PI / 2);
  write(pen, data.y.label ?? '', -(top + bottom) / 2, 10, { ...style, align: 'center' });
  pen.restore();
  paint({ context: pen, box: { left, top, width: right - left, height: bottom - top }, color, x, y, zoom: 1.25 }, data);
}

/** A slide has no selection, so a named line is never faint in it. */
export function chartPicture(title: string, data: ChartData): Picture {
  const series = data.series.map((one) => (one.label && one.style !== 'points' ? { ...one, faint: false } : one));
  return {
    title,
    key: data.series.flatMap(({ label, color, style = 'line' }) => (label ? { label, color, mark: MARKS[style] } : [])),
    draw: (pen, size, color) => drawChart(pen, size, color, { ...data, series }),
  };
}

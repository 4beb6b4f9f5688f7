import { ticks } from 'd3-array';
import type { Color } from '../../theme/colors';
import { disc, rule, write } from '../pen';
import type { Picture } from '../picture';
import { formatTick } from './axes';

export interface Interval {
  label: string;
  value: number;
  /** Half the length of the bar. */
  uncertainty?: number;
  /** The value as text. */
  text: string;
  /** A few words under the label, such as "model-recalled". */
  mark?: string;
  /** Shown on hovering. */
  title?: string;
  /** Predictions are drawn open, measurements filled. */
  open?: boolean;
  /** Single readings behind the value. */
  ticks?: number[];
}

export interface IntervalGroup {
  title: string;
  color: Color;
  /** Shown beside the title. */
  remark?: string;
  rows: Interval[];
}

/** An axis with room for every bar. */
export function extentOf(groups: readonly IntervalGroup[]): { from: number; span: number } {
  const ends = groups
    .flatMap(({ rows }) => rows)
    .flatMap(({ value, uncertainty = 0, ticks = [] }) => [value - uncertainty, value + uncertainty, ...ticks]);
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const margin = 0.07 * (most - least) || 1;
  return { from: least - margin, span: most - least + 2 * margin };
}

export function intervalsPicture(groups: readonly IntervalGroup[], unit: string): Picture {
  return {
    title: `Predicted against measured, ${unit}`,
    credit: 'Portable minus master, with error bars of 1σ',
    draw(pen, { widthPx, heightPx }, color) {
      const { from, span } = extentOf(groups);
      const [left, right] = [190, widthPx - 160];
      const x = (value: number): number => left + ((right - left) * (value - from)) / span;
      const lines = groups.reduce((sum, { rows }) => sum + rows.length + 1, 0);
      const linePx = Math.min(64, (heightPx - 24) / lines);
      const plain = { font: `${Math.min(15, 0.75 * linePx)}px ${color('font')}`, color: color('text') };
      for (const tick of ticks(from, from + span, 6)) {
        rule(pen, [x(tick), 0, x(tick), lines * linePx], color(tick === 0 ? 'line-strong' : 'line'));
        write(pen, formatTick(tick), x(tick), lines * linePx + 12, {
          ...plain,
          color: color('muted'),
          align: 'center',
        });
      }
      let y = -linePx / 2;
      for (const { title, remark = '', rows, color: name } of groups) {
        const ink = color(name);
        write(pen, title, 0, (y += linePx), {
          font: `600 ${plain.font}`,
          color: ink,
          widthPx: right,
          halo: color('surface'),
        });
        write(pen, remark, widthPx, y, { ...plain, color: color('muted'), align: 'right' });
        for (const { label, mark, value, uncertainty = 0, text, open, ticks: readings } of rows) {
          write(pen, mark ? `${label}, ${mark}` : label, 0, (y += linePx), { ...plain, widthPx: left });
          write(pen, text, widthPx, y, { ...plain, align: 'right' });
          const ends = [value - uncertainty, value + uncertainty].map(x);
          for (const at of readings?.map(x) ?? ends) rule(pen, [at, y - 6, at, y + 6], ink, 2);
          if (readings) continue;
          rule(pen, [ends[0], y, ends[1], y], ink, 2);
          disc(pen, x(value), y, 4.5, open ? color('surface') : ink);
          pen.stroke();
        }
      }
    },
  };
}

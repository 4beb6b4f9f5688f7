// Gravity, speed and Sagnac as steps that end in the prediction, beside the measurement.
import { ticks } from 'd3-array';
import type { Prediction } from '../../shared/trip/prediction';
import { decimalsFor, formatSigned, formatUncertain } from '../../shared/units/format';
import type { Interval } from '../ui/chart/intervals';
import type { Color, Palette } from '../theme/colors';
import { formatTick } from '../ui/chart/axes';
import { disc, rule, write, type Pen, type Size } from '../ui/pen';
import type { Picture } from '../ui/picture';

export interface Waterfall {
  name: string;
  color: Color;
  real: Prediction;
  whatIf?: Prediction;
  measured?: Interval;
}

interface Step {
  label: string;
  fromNs: number;
  toNs: number;
  text: string;
  uncertaintyNs?: number;
}

type Range = readonly [number, number];

/** Below this width of a column, an uncertainty goes unwritten; its bar is still drawn. */
const ROOMY_PX = 74;

function stepsOf({ terms, gainNs, uncertaintyNs }: Prediction): Step[] {
  const parts = { Gravity: terms.gravityNs, Speed: terms.speedNs, Sagnac: terms.sagnacNs };
  const text = (ns: number): string => formatSigned(ns, decimalsFor(uncertaintyNs));
  let sumNs = 0;
  return [
    ...Object.entries(parts).map(([label, ns]) => ({ label, fromNs: sumNs, toNs: (sumNs += ns), text: text(ns) })),
    { label: 'Predicted', fromNs: 0, toNs: gainNs, text: text(gainNs), uncertaintyNs },
  ];
}

/** One scale for all, so that bars can be compared from trip to trip. */
export function rangeOf(falls: readonly Waterfall[]): Range {
  const ends = falls.flatMap(({ real, whatIf = real, measured }) =>
    [
      ...[real, whatIf].flatMap(stepsOf).map(({ toNs, uncertaintyNs = 0 }) => [toNs, uncertaintyNs]),
      [measured?.value ?? 0, measured?.uncertainty ?? 0],
    ].flatMap(([ns, spread]) => [ns - spread, ns + spread]),
  );
  const [least, most] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  return most > least ? [least, most] : [-1, 1];
}

/** A what-if's bars stand in dashed outline beside the real ones. */
export function drawWaterfall(pen: Pen, size: Size, color: Palette, fall: Waterfall, [least, most]: Range): void {
  const { real, whatIf, measured } = fall;
  const ink = color(fall.color);
  const font = (px: number, weight = 400): string => `${weight} ${px}px ${color('font')}`;
  const small = { font: font(11), color: color('muted') };
  const levels = ticks(least, most, Math.max(2, Math.min(8, size.heightPx / 60)));
  pen.font = small.font;
  const left = 10 + Math.max(16, ...levels.map((ns) => pen.measureText(formatTick(ns)).width));
  const [top, bottom] = [24, size.heightPx - 44];
  const columnPx = (size.widthPx - left) / (measured ? 5 : 4);
  const y = (ns: number): number => bottom - ((bottom - top) * (ns - least)) / (most - least);
  const middle = (column: number): number => left + (column + 0.5) * columnPx;
  const letterPx = columnPx > 110 ? 14 : columnPx > 62 ? 12 : 10;
  const caption = (text: string, column: number): number =>
    write(pen, text, middle(column), size.heightPx - 9, {
      font: font(letterPx, 500),
      color: color('text'),
      align: 'center',
    });
  const errorBar = (x: number, ns: number, spread = 0): void => {
    rule(pen, [x, y(ns - spread), x, y(ns + spread)], color('text'), 1.4);
    for (const end of spread ? [ns - spread, ns + spread] : [])
      rule(pen, [x - 4, y(end), x + 4, y(end)], color('text'), 1.4);
  };
  /** Writes a value beyond the end of its bar. */
  const figure = (
    text: string,
    x: number,
    ns: number,
    spread: number,
    rising: boolean,
    tint: string,
    px = letterPx,
  ): number =>
    write(pen, text, x, rising ? y(ns + spread) - 11 : y(ns - spread) + 12, {
      font: font(px, 600),
      color: tint,
      align: 'center',
      halo: color('surface'),
    });

  write(pen, 'ns', left - 6, 6, { ...small, align: 'right' });
  for (const ns of levels) {
    rule(pen, [left, y(ns), size.widthPx, y(ns)], color(ns === 0 ? 'line-strong' : 'line'));
    write(pen, formatTick(ns), left - 6, y(ns), { ...small, align: 'right' });
  }
  const barPx = Math.min(72, columnPx * (whatIf ? 0.36 : 0.62));
  (whatIf ? [real, whatIf] : [real]).forEach((prediction, lane) => {
    const imagined = lane === 1;
    const shiftPx = whatIf ? (lane - 0.5) * Math.max(barPx + 4, 0.48 * Math.min(columnPx, 130)) : 0;
    stepsOf(prediction).forEach(({ label, fromNs, toNs, text, uncertaintyNs }, column) => {
      const [x, whole] = [middle(column) + shiftPx, uncertaintyNs !== undefined];
      if (!whole && (imagined || !whatIf))
        rule(pen, [x + barPx / 2, y(toNs), x + columnPx - barPx / 2, y(toNs)], color('muted'));
      pen.beginPath();
      pen.rect(x - barPx / 2, Math.min(y(fromNs), y(toNs)), barPx, Math.max(1, Math.abs(y(toNs) - y(fromNs))));
      [pen.fillStyle, pen.strokeStyle, pen.lineWidth] = [ink, ink, 1.5];
      pen.globalAlpha = imagined ? 0.1 : whole ? 1 : 0.55;
      pen.fill();
      pen.globalAlpha = 1;
      pen.setLineDash([4, 3]);
      if (imagined) pen.stroke();
      pen.setLineDash([]);
      if (whole) errorBar(x, toNs, uncertaintyNs);
      const full = whole && !whatIf && columnPx > ROOMY_PX ? formatUncertain(toNs, prediction.uncertaintyNs, '') : text;
      if (imagined || !whatIf || columnPx > ROOMY_PX)
        figure(
          full,
          x,
          toNs,
          uncertaintyNs ?? 0,
          toNs >= fromNs,
          imagined ? ink : color('text'),
          letterPx - (whatIf ? 1 : 0),
        );
      if (!imagined) caption(label, column);
    });
  });
  if (!measured) return;
  const { value, uncertainty = 0, text, mark } = measured;
  errorBar(middle(4), value, uncertainty);
  disc(pen, middle(4), y(value), 4, color('text'));
  figure(columnPx > ROOMY_PX ? text : text.split(' ')[0], middle(4), value, uncertainty, value >= 0, color('text'));
  caption('Measured', 4);
  if (mark) write(pen, mark, middle(4), size.heightPx - 22, { ...small, font: font(9), align: 'center' });
}

export function comparisonPicture(
  falls: readonly Waterfall[],
  summary: string,
  whatIf: string,
  caveat: string,
): Picture {
  const columns = falls.length <= 3 ? falls.length : Math.ceil(Math.sqrt(falls.length));
  return {
    title: falls.length === 2 ? `${falls[0].name} against ${falls[1].name}` : 'Where the gain comes from',
    subtitle: whatIf ? `Solid: the real trip. Dashed: what if ${whatIf}.` : summary,
    credit: ['Portable minus master, with error bars of 1σ', caveat].filter(Boolean).join(' · '),
    draw(pen, size, color) {
      const [widthPx, heightPx] = [(size.widthPx + 24) / columns, size.heightPx / Math.ceil(falls.length / columns)];
      falls.forEach((fall, index) => {
        pen.save();
        pen.translate(widthPx * (index % columns), heightPx * Math.floor(index / columns) + 26);
        write(pen, fall.name, 0, -12, {
          font: `600 15px ${color('font')}`,
          color: color(fall.color),
          widthPx: widthPx - 24,
        });
        drawWaterfall(pen, { widthPx: widthPx - 24, heightPx: heightPx - 26 }, color, fall, rangeOf(falls));
        pen.restore();
      });
    },
  };
}

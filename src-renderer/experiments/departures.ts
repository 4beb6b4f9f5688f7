import type { Comparison, PublishedValue, Replay } from '../../shared/api/experiment-calls';
import { formatSigned } from '../../shared/units/format';
import { formatDeparture, formatPublished, markProvenance } from '../../shared/wording/published';
import { disc, rule, write } from '../ui/pen';
import type { Picture } from '../ui/picture';

/** The axis runs this many σ to either side. A figure beyond it, or one with no σ, is written out. */
export const REACH = 2.9;
export const TICKS = [-2, -1, 0, 1, 2].map((sigmas) => ({
  sigmas,
  text: sigmas ? `${formatSigned(sigmas)}σ` : 'ours',
}));

export function marksOf({ predicted, measured, ours }: Comparison): (PublishedValue & { kind: string })[] {
  return Object.entries({ predicted, measured }).flatMap(([kind, figure]) =>
    figure ? [{ ...figure, kind, text: markProvenance(formatDeparture(figure, ours), figure.provenance) }] : [],
  );
}

export function departuresPicture(replays: readonly Replay[]): Picture {
  const rows = replays.flatMap(({ comparisons }) => comparisons);
  return {
    title: 'Published figures against ours',
    credit:
      'Open: their prediction, dashed if model-recalled. Filled: their measurement. Every trip is a reconstruction.',
    draw(pen, { widthPx, heightPx }, color) {
      const [left, right, linePx] = [0.27 * widthPx, 0.64 * widthPx, heightPx / (rows.length + 1)];
      const x = (sigmas: number): number => left + ((right - left) * (REACH + sigmas)) / (2 * REACH);
      const plain = { font: `12px ${color('font')}`, color: color('text') };
      const quiet = { font: `11px ${color('font')}`, color: color('muted') };
      write(pen, 'Measured', right + 12, linePx / 2, quiet);
      for (const { sigmas, text } of TICKS) {
        rule(pen, [x(sigmas), linePx, x(sigmas), heightPx], color(sigmas ? 'line' : 'line-strong'));
        write(pen, text, x(sigmas), linePx / 2, { ...quiet, align: 'center' });
      }
      rows.forEach((row, index) => {
        const [y, ink] = [(index + 1.5) * linePx, color(row.direction)];
        write(pen, row.label, 0, y, { ...plain, widthPx: left });
        write(pen, formatPublished(row.measured), right + 12, y, plain);
        marksOf(row).forEach(({ kind, sigmas, value, text, provenance }, lane, { length }) => {
          const above = value > row.ours.value;
          if (sigmas === null || Math.abs(sigmas) > REACH)
            return write(pen, text, above ? right : left, y, { ...quiet, align: above ? 'right' : 'left' });
          disc(pen, x(sigmas), y + 8 * (lane - (length - 1) / 2), 4, kind === 'predicted' ? color('surface') : ink);
          [pen.strokeStyle, pen.lineWidth] = [ink, 1.4];
          pen.setLineDash(provenance === 'recalled' ? [2.2, 2] : []);
          pen.stroke();
          pen.setLineDash([]);
        });
      });
    },
  };
}

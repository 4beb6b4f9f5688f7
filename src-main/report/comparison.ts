import type { Figure } from '../../shared/project/published';
import { compare, type Estimate } from '../../shared/numbers/comparison';
import { formatSigned, formatUncertain } from '../../shared/units/format';
import { markProvenance } from '../../shared/wording/published';
import { axisFor } from './axis';
import { block, markup, table, type Content } from './html';
import type { TripData } from './trip-data';

interface Row {
  label: string;
  gainNs: number;
  uncertaintyNs?: number;
  text: Content;
  /** Predictions are drawn open, and measurements filled. */
  open: boolean;
}

const [WIDTH, ROW_HEIGHT] = [240, 14];

function textOf({ gainNs, uncertaintyNs }: Pick<Figure, 'gainNs' | 'uncertaintyNs'>): string {
  return uncertaintyNs ? formatUncertain(gainNs, uncertaintyNs) : `${formatSigned(gainNs, 1)} ns`;
}

function publishedRow(label: string, figure: Figure | undefined, open: boolean): Row[] {
  if (!figure) return [];
  const { asPublished, provenance } = figure;
  const inNs = asPublished?.endsWith(' ns') && asPublished;
  const original = asPublished && !inNs && markup`<small>published: ${asPublished}</small>`;
  return [{ ...figure, label, open, text: [markProvenance(inNs || textOf(figure), provenance), original] }];
}

function measuredRow(label: string, estimate?: Estimate): Row[] {
  return estimate ? [{ ...estimate, label, text: textOf(estimate), open: false }] : [];
}

/** Our prediction, and then whatever it can be compared with. */
function rowsOf({ trip: { published, measurement }, prediction, logged }: TripData): Row[] {
  // A gain that was taken over from the logs is shown once.
  const fromLogs =
    logged?.ensemble && (!measurement || textOf(measurement) !== textOf(logged.ensemble)) ? logged.ensemble : undefined;
  return [
    { ...prediction, label: 'Predicted here', text: textOf(prediction), open: true },
    ...publishedRow('Published prediction', published?.predicted, true),
    ...publishedRow('Published measurement', published?.measured, false),
    ...measuredRow('Measured, from the logs', fromLogs),
    ...measuredRow('Measured', measurement),
  ];
}

function sigmasOf({ gainNs, uncertaintyNs }: Row, { prediction }: TripData): string {
  if (!uncertaintyNs) return '–';
  return `${formatSigned(compare({ gainNs, uncertaintyNs }, prediction).sigmas, 1)}σ`;
}

/** The user's own measurement, or else the published one, and how far it is from our prediction. */
export function measuredCells(data: TripData): Content[] {
  const measured = rowsOf(data).findLast(({ open }) => !open);
  return measured ? [measured.text, sigmasOf(measured, data)] : ['–', '–'];
}

/** Predicted against measured, with error bars; nothing for a trip that has only our prediction. */
export function comparison(data: TripData): Content {
  const rows = rowsOf(data);
  if (rows.length === 1) return null;
  const ends = rows.flatMap(({ gainNs, uncertaintyNs = 0 }) => [gainNs - uncertaintyNs, gainNs + uncertaintyNs]);
  const axis = axisFor(ends, 20, WIDTH - 20, 3);
  const strip = (content: Content): Content =>
    markup`<svg viewBox="0 0 ${WIDTH} ${ROW_HEIGHT}" style="width:${WIDTH}px" aria-hidden="true">${content}</svg>`;
  const grid = axis.ticks.map(({ at }) => markup`<path class="grid" d="M${at} 0V${ROW_HEIGHT}"/>`);
  const cells = rows.map((row, index) => {
    const { gainNs, uncertaintyNs = 0 } = row;
    const [from, to] = [axis.at(gainNs - uncertaintyNs), axis.at(gainNs + uncertaintyNs)];
    const bar = markup`<path class="mark" d="M${from} 4v6M${from} 7H${to}M${to} 4v6"/>
<circle class="mark ${row.open && 'open'}" cx="${axis.at(gainNs)}" cy="7" r="3"/>`;
    return [row.label, row.text, index > 0 && sigmasOf(row, data), strip([grid, bar])];
  });
  const scale = strip(
    axis.ticks.map(({ at, text }) => markup`<text x="${at}" y="12" text-anchor="middle">${text}</text>`),
  );
  const clocks = data.trip.published?.clocks?.map(({ name, gainNs }) => `${name}: ${formatSigned(gainNs)} ns`);
  return block(
    'Predicted against measured',
    table(['', 'Gain', 'Minus ours', scale], cells, 'llrl'),
    clocks && markup`<p class="muted small">The single clocks were ${clocks.join(', ')}.</p>`,
  );
}

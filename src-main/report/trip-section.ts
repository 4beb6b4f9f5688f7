import { notesAt, type NoteLevel } from '../../shared/notes';
import { formatUtc, parseUtc } from '../../shared/time/utc';
import type { Prediction, Terms } from '../../shared/trip/prediction';
import {
  decimalsFor,
  formatDuration,
  formatLatLon,
  formatQuantity,
  formatShare,
  formatSigned,
  formatUncertain,
  type UnitSystem,
} from '../../shared/units/format';
import { CAUSE_LABELS, TERM_LABELS } from '../../shared/wording/trip-labels';
import { charts } from './charts';
import { logsBlock, networkBlock, outlookBlock } from './clock-blocks';
import { comparison } from './comparison';
import { block, list, markup, table, type Content, type Html } from './html';
import { map } from './map';
import type { TripData } from './trip-data';

/** More legs and stops than this are set in two columns. */
const ONE_COLUMN_ROWS = 6;

const signed = (ns: number, { uncertaintyNs }: Prediction): string =>
  `${formatSigned(ns, decimalsFor(uncertaintyNs))} ns`;

const toTheSecond = (utc: string): string => formatUtc(parseUtc(utc), 0);

function result(prediction: Prediction, units: UnitSystem): Html {
  const { gainNs, uncertaintyNs, terms, master, startUtc, endUtc } = prediction;
  const termRows = Object.entries(TERM_LABELS).map(([key, label]) => [
    label,
    signed(terms[key as keyof Terms], prediction),
  ]);
  const facts = [
    ...(startUtc && endUtc
      ? [
          ['Start', toTheSecond(startUtc)],
          ['End', toTheSecond(endUtc)],
        ]
      : []),
    ['Duration', formatDuration(prediction.durationS)],
    ['Distance', formatQuantity(prediction.distanceM, 'distance', units)],
    [
      'Master',
      markup`${master.name}<small>${formatLatLon(master, 3)}, ${formatQuantity(master.heightM, 'height', units)}</small>`,
    ],
  ];
  return markup`<div class="pair"><div><p class="headline">${formatUncertain(gainNs, uncertaintyNs)}</p>
<p class="muted">Predicted gain, portable minus master, 1σ</p>${table([], termRows, 'lr')}</div>${table([], facts, 'll')}</div>\n`;
}

function budget({ budget: lines, uncertaintyNs }: Prediction): Html {
  const size = (ns: number): string => formatShare(ns, uncertaintyNs);
  const rows = lines.map((line) => [CAUSE_LABELS[line.cause], size(line.uncertaintyNs), line.basis]);
  return block('Uncertainty budget', table([], [...rows, ['Together', size(uncertaintyNs), 'In quadrature.']], 'lrl'));
}

function legs(prediction: Prediction): Content {
  const rows = prediction.sections.map((part) => [
    part.name,
    formatDuration(part.durationS),
    signed(part.gainNs, prediction),
  ]);
  if (rows.length < 2) return null;
  const half = Math.ceil(rows.length / 2);
  const columns = rows.length > ONE_COLUMN_ROWS ? [rows.slice(0, half), rows.slice(half)] : [rows];
  return block(
    'Legs and stops',
    markup`<div class="pair small">${columns.map((part) => table([], part, 'lrr'))}</div>`,
  );
}

function remarks(title: string, items: readonly string[], kind?: string): Content {
  return items.length > 0 && block(title, list(items, kind));
}

export async function tripSection(data: TripData, ink: string, units: UnitSystem): Promise<Html> {
  const { trip, prediction, view, logged, outlook, network } = data;
  const stops = trip.path.kind === 'plan' ? trip.path.waypoints.filter(({ stop }) => stop) : [];
  const sites = network?.rows.map(({ site }) => site) ?? [];
  const said = (level: NoteLevel): string[] => notesAt(level, prediction.notes).map(({ text }) => text);
  return markup`<section class="trip" style="--trip:${ink}">\n${[
    markup`<header><h2>${trip.name}</h2>\n${result(prediction, units)}</header>`,
    remarks('Warnings', said('warning'), 'warnings'),
    comparison(data),
    await map(view, [...sites, ...stops], prediction.master, { tripId: trip.id, units, relief: data.relief }),
    charts(view, units),
    logged && logsBlock(logged),
    network && networkBlock(network),
    outlook && outlookBlock(outlook),
    budget(prediction),
    remarks('Assumptions', [...(trip.notes ?? []), ...said('assumption')]),
    remarks('Changes to the track', said('change')),
    legs(prediction),
  ]}</section>\n`;
}

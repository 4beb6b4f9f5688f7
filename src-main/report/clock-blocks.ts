import type { Measurement } from '../../shared/api/clock-calls';
import type { Outlook } from '../../shared/clocks/outlook/outlook';
import { flagNotes } from '../../shared/clocks/gain/flagged-readings';
import { notesAt, warning, type Note } from '../../shared/notes';
import { notesOfEach } from '../../shared/wording/clock-cells';
import type { SideSummary } from '../../shared/clocks/gain/measure';
import type { NetworkTable } from '../../shared/network/network-table';
import { decimalsFor, formatNumber, formatUncertain } from '../../shared/units/format';
import { budgetCells, networkCells } from '../../shared/wording/network-cells';
import { block, list, markup, table, type Content, type Html } from './html';

function rateOf({ rateNsPerDay, rateUncertaintyNsPerDay }: SideSummary): string {
  return rateNsPerDay === null ? '–' : formatUncertain(rateNsPerDay, rateUncertaintyNsPerDay ?? 0, '');
}

function noteLists(notes: readonly Note[]): Content {
  const textsAt = (level: Note['level']): string[] => notesAt(level, notes).map(({ text }) => text);
  return [list(textsAt('warning'), 'warnings'), list([...textsAt('change'), ...textsAt('assumption')], 'muted small')];
}

export function logsBlock({ logs, ensemble }: Measurement): Html {
  const gains = logs.flatMap(({ gain }) => gain ?? []);
  const rows = gains.map(({ name, before, after, gainNs, uncertaintyNs }) => [
    name,
    `${before.count} + ${after.count}`,
    rateOf(before),
    rateOf(after),
    formatUncertain(gainNs, uncertaintyNs, ''),
  ]);
  const notes = [
    ...logs.flatMap(({ problem }) => (problem ? warning('log-left-out', problem) : [])),
    ...notesOfEach(gains.map(({ name, flags, notes }) => ({ name, notes: [...flagNotes(flags), ...notes] }))),
    ...notesAt('warning', ensemble?.notes ?? []),
  ];
  return block(
    'Clock logs',
    rows.length > 0 &&
      table(['Log', 'Readings', 'Rate before (ns/day)', 'Rate after (ns/day)', 'Gain (ns)'], rows, 'lrrrb'),
    noteLists(notes),
  );
}

export function outlookBlock(outlook: Outlook): Html {
  const { clock, count, masterClock, daysBefore, daysAfter, expectedErrorNs, advice } = outlook;
  const facts = [
    ['Clocks', `${count} × ${clock}${masterClock ? `, against ${masterClock}` : ''}`],
    ['Days compared', `${daysBefore} before, ${daysAfter} after`],
    ['Expected error', `${formatNumber(expectedErrorNs, decimalsFor(expectedErrorNs))} ns`],
    ['For 5σ', Object.values(advice).join(' ')],
  ];
  return block(
    'Will the clocks see it?',
    markup`<p><b>${outlook.summary}</b></p>`,
    table([], facts, 'll'),
    noteLists(outlook.notes),
  );
}

export function networkBlock(network: NetworkTable): Html {
  const { headings, rows, resultColumn, closure } = networkCells(network);
  // A page is too narrow for all the columns, so those after the result get a table of their own.
  const offsets = <T>(cells: T[]): T[] => cells.slice(0, resultColumn + 1);
  const rates = <T>(cells: T[]): T[] => [cells[0], ...cells.slice(resultColumn + 1)];
  const align = headings.map((_, column) => (column === 0 ? 'l' : column === resultColumn ? 'b' : 'r'));
  const part = (pick: typeof offsets): Html =>
    markup`<div class="block small">${table(pick(headings), rows.map(pick), pick(align).join(''))}</div>`;
  const budget = budgetCells(network);
  const { master, clock, departureUtc, returnUtc } = network;
  return block(
    'Synchronization of member clocks',
    markup`<p>Master: ${master.name}. Portable clock: ${clock}, away from <time>${departureUtc}</time> to
<time>${returnUtc}</time>.</p>${part(offsets)}<p>${closure}</p>${part(rates)}`,
    budget.rows.length > 0 &&
      markup`<div class="block small"><p>Uncertainty of each offset (1σ)</p>
${table(budget.headings, budget.rows, 'l'.padEnd(budget.headings.length, 'r'))}</div>`,
    noteLists(network.notes),
  );
}

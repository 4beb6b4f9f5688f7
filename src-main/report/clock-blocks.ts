import type { Measurement } from '../../shared/api/clock-calls';
import type { Outlook } from '../../shared/clocks/outlook/outlook';
import { notesAt, type Note } from '../../shared/notes';
import { flagNotes, notesOfEach } from '../../shared/wording/clock-cells';
import type { Intercompared } from '../../shared/clocks/campaign/intercompare';
import type { CampaignGain } from '../../shared/clocks/campaign/measure-campaign';
import type { RunningGain } from '../../shared/clocks/campaign/running-gain';
import { gainPlot, intercomparisonPlot, runningPlots } from '../../shared/wording/clock-plots';
import {
  formatExpanded,
  HAT_TITLE,
  hatCells,
  measuredBudgetCells,
  runningRows,
  temperatureRows,
} from '../../shared/wording/measure-cells';
import type { SideSummary } from '../../shared/clocks/gain/measure';
import type { NetworkTable } from '../../shared/network/network-table';
import { decimalsFor, formatNumber, formatUncertain } from '../../shared/units/format';
import { budgetCells, networkCells } from '../../shared/wording/network-cells';
import { block, list, markup, table, type Content, type Html } from './html';
import { plot } from './plot';

function rateOf({ rateNsPerDay, rateUncertaintyNsPerDay }: SideSummary): string {
  return rateNsPerDay === null ? '–' : formatUncertain(rateNsPerDay, rateUncertaintyNsPerDay ?? 0, '');
}

function noteLists(notes: readonly Note[]): Content {
  const textsAt = (level: Note['level']): string[] => notesAt(level, notes).map(({ text }) => text);
  return [list(textsAt('warning'), 'warnings'), list([...textsAt('change'), ...textsAt('assumption')], 'muted small')];
}

const cells = ({ headings, rows }: { headings: string[]; rows: string[][] }): Content =>
  rows.length > 0 && markup`<div class="block">${table(headings, rows, 'l'.padEnd(headings.length, 'r'))}</div>`;

function gainBlock({ logs }: Measurement, ensemble: CampaignGain): Html {
  const gains = logs.flatMap(({ gain }) => gain ?? []);
  const rows = gains.map(({ name, before, after, gainNs, uncertaintyNs }) => [
    name,
    `${before.count} + ${after.count}`,
    rateOf(before),
    rateOf(after),
    formatUncertain(gainNs, uncertaintyNs, ''),
  ]);
  const temperatures = gains.flatMap(({ name, temperature }) =>
    temperature ? [[name, ...temperatureRows(temperature).map(([, text]) => text)]] : [],
  );
  const notes = notesOfEach(
    gains.map(({ name, flags, notes: own }) => ({ name, notes: [...flagNotes(flags), ...own] })),
  );
  return block(
    'Clock logs',
    table(['Log', 'Readings', 'Rate before (ns/day)', 'Rate after (ns/day)', 'Gain (ns)'], rows, 'lrrrb'),
    markup`<p>Measured gain with its expanded uncertainty: <b>${formatExpanded(ensemble)}</b>.</p>`,
    cells(measuredBudgetCells(ensemble)),
    temperatures.length > 0 &&
      markup`<div class="block">${table(['Log', 'Temperature', 'Its coefficient'], temperatures, 'lll')}</div>`,
    noteLists([...notes, ...ensemble.notes]),
  );
}

function intercomparisonBlock(compared: Intercompared): Html {
  const hat = cells(hatCells(compared));
  return block('Compared on the way', plot(intercomparisonPlot(compared)), hat && [markup`<p>${HAT_TITLE}</p>`, hat]);
}

function runningBlock(running: RunningGain): Html {
  const [course, residuals] = runningPlots(running);
  return block(
    'Readings on the way',
    plot(course),
    plot(residuals, 160),
    table([], runningRows(running), 'll'),
    noteLists(running.notes),
  );
}

export function logsBlock(measurement: Measurement): Content {
  const { logs, ensemble, predicted } = measurement;
  const problems = logs.flatMap(({ problem }) => problem ?? []);
  return [
    problems.length > 0 && block('Clock logs left out', list(problems, 'warnings')),
    ensemble && gainBlock(measurement, ensemble),
    logs.map(
      ({ gain, plot: readings }) => gain && readings && plot(gainPlot(gain, readings, predicted ?? undefined, true)),
    ),
    ensemble?.intercomparison && intercomparisonBlock(ensemble.intercomparison),
    logs.map(({ running }) => running && runningBlock(running)),
  ];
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
      markup`<div class="block small"><p>Uncertainty of each offset (1σ, but for the last column)</p>
${table(budget.headings, budget.rows, 'l'.padEnd(budget.headings.length, 'r'))}</div>`,
    noteLists(network.notes),
  );
}

import type { Outlook } from '../../shared/clocks/campaign';
import type { NetworkTable } from '../../shared/network/network-table';
import { decimalsFor, formatNumber } from '../../shared/units/format';
import { networkCells } from '../../shared/units/network-cells';
import { block, list, markup, table, type Html } from './html';

export function outlookBlock(outlook: Outlook): Html {
  const { clock, count, masterClock, daysBefore, daysAfter, expectedErrorNs, sigmas, advice } = outlook;
  const facts = [
    ['Clocks', `${count} × ${clock}${masterClock ? `, against ${masterClock}` : ''}`],
    ['Days compared', `${daysBefore} before, ${daysAfter} after`],
    ['Expected error', `${formatNumber(expectedErrorNs, decimalsFor(expectedErrorNs))} ns`],
    ['Signal', `${formatNumber(sigmas, 1)}σ`],
    ['For 5σ', Object.values(advice).join(' ')],
  ];
  return block(
    'Will the clocks see it?',
    markup`<p><b>${outlook.summary}</b></p>`,
    table([], facts, 'll'),
    list(outlook.assumptions, 'muted small'),
  );
}

export function networkBlock(network: NetworkTable): Html {
  const { headings, rows, resultColumn, closure } = networkCells(network);
  const align = headings.map((_, column) => (column < 2 ? 'l' : column === resultColumn ? 'b' : 'r')).join('');
  const { master, clock, departureUtc, returnUtc } = network;
  return block(
    'Synchronization of member clocks',
    markup`<p>Master: ${master.name}. Portable clock: ${clock}, away from ${departureUtc} to ${returnUtc}.</p>`,
    markup`<div class="small">${table(headings, rows, align)}</div><p>${closure}</p>`,
    list(network.warnings, 'warnings'),
    list(network.assumptions, 'muted small'),
  );
}

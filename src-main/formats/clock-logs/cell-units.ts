// A counter changes its range as it goes, so each reading may have a unit of its own: in its cell, or in the next.

import type { PhaseUnit } from '../../../shared/project/clock-choices';
import { NS_PER_UNIT } from '../../../shared/units/quantities';
import type { Column } from '../table/labels';
import { numberOf, splitAmount } from '../table/numbers';
import type { Row } from '../table/row';
import type { Table } from '../table/table';
import { plainNumber } from './line-readings';
import type { CellReader } from './read-rows';
import { phaseUnitOf } from './remarks';

const HERTZ: Record<string, number> = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9 };
/** A remark after the number in its cell: "12.5 (new cable)", "12.5*". */
const REMARK = /(?<=[\d\p{L}])(?: *[*!?#].*| +[([]\p{L}{4}.*)$/u;

/** A unit's size in ns or in Hz, and the unit that a column of such is read in. */
function sizeOf(written: string): { size: number; base: string } | undefined {
  const unit = phaseUnitOf(written);
  if (unit) return { size: NS_PER_UNIT[unit], base: unit };
  const size = written === 'mHz' ? 1e-3 : HERTZ[written.toLowerCase()];
  return typeof size === 'number' ? { size, base: 'Hz' } : undefined;
}

/** Reads the readings in one unit: the user's, or else the heading's, or else the first cell's. */
export function readingCells(table: Table, column: Column, stated?: PhaseUnit): CellReader {
  const { index } = column;
  const next = table.columns.at(index + 1);
  const beside = next ? table.cellsOf(next) : [];
  const unitColumn = beside.length > 0 && beside.every(sizeOf) ? next : undefined;
  const written = unitColumn ? beside : table.cellsOf(column).map((cell) => splitAmount(cell).unit);
  const first = written.map(sizeOf).find(Boolean);
  const unit = (first && stated) ?? column.unit ?? first?.base;
  const own = sizeOf(stated ?? unit ?? '');

  let last = { symbol: '', scale: 1 };
  const read = (row: Row): number => {
    const plain = row.plainNumber(index);
    if (!unitColumn && !Number.isNaN(plain)) return plain;
    const text = row.text(index);
    // Most such cells are a plain number with the unit of the cell above.
    const quick =
      last.symbol && text.endsWith(last.symbol) ? plainNumber(text.slice(0, -last.symbol.length).trimEnd()) : NaN;
    if (!Number.isNaN(quick) && row.mark(index) === '.') return quick * last.scale;
    const amount = splitAmount(text.replace(REMARK, ''));
    const value = Number.isNaN(plain) ? numberOf(amount.digits, row.mark(index)) : plain;
    const symbol = amount.unit || (unitColumn ? row.text(unitColumn.index) : '');
    if (!symbol) return value;
    const theirs = sizeOf(symbol);
    if (!theirs) return row.number(index);
    last = { symbol, scale: own && (own.base === 'Hz') === (theirs.base === 'Hz') ? theirs.size / own.size : NaN };
    return value * last.scale;
  };
  return { column: { ...column, unit }, read, plain: !unitColumn };
}

import { InputError } from '../../../shared/errors';
import type { Note } from '../../../shared/notes';
import type { TableOptions } from '../../../shared/project/read-options';
import { Skips, withWarnings } from '../input/skips';
import type { Column } from '../table/labels';
import { isBlank } from '../table/numbers';
import type { PlainSink } from '../table/plain-rows';
import type { Row } from '../table/row';
import type { Table } from '../table/table';
import type { TimeColumns } from '../table/time-columns';
import { timeReader } from '../table/time-reader';

/** How the cells of one column become numbers. */
export interface CellReader {
  column: Column;
  /** NaN if the cell holds none. */
  read(row: Row): number;
  /** Whether a row counts at all. */
  wanted?(row: Row): boolean;
  /** Whether `read` takes a plain number as it stands, which allows a quicker way. */
  plain: boolean;
}

export interface Rows {
  /** On the steady scale, in the file's order; all zero if the table has no times. */
  timeS: Float64Array;
  dated: boolean;
  /** NaN where a cell is empty or no number. */
  values: Float64Array;
  /** What was taken for granted about the times. */
  timeNotes: Note[];
  skipped: Note[];
}

function grown(column: Float64Array): Float64Array {
  const longer = new Float64Array(Math.ceil(1.5 * column.length));
  longer.set(column);
  return longer;
}

/** Reads a table's times and one column. A row with no readable time is skipped, with a warning. */
export function readRows(table: Table, time: TimeColumns | undefined, cells: CellReader, options: TableOptions): Rows {
  const reader = time && timeReader(table, time, options);
  const { index, label } = cells.column;
  const rows = { count: 0 };
  let both: Float64Array[] = [0, 1].map(() => new Float64Array(Math.ceil(1.1 * table.expectedRows) + 16));
  const columns = (): Float64Array[] => (rows.count < both[0].length ? both : (both = both.map(grown)));
  const plainCells = [
    { index, least: -Number.MAX_VALUE, most: Number.MAX_VALUE },
    ...(reader?.plain ? [reader.plain] : []),
  ];
  const sink: PlainSink | undefined =
    cells.plain && (!reader || reader.plain) ? { cells: plainCells, rows, columns } : undefined;
  const skips = new Skips('row');
  const warnings = table.forEachRow((row) => {
    if (cells.wanted?.(row) === false) return;
    const timeS = reader ? reader.read(row) : 0;
    if (time && Number.isNaN(timeS))
      return skips.add('skipped for lack of a readable time', row.line, row.text(time.time.index));
    const value = cells.read(row);
    if (Number.isNaN(value) && !isBlank(row.text(index)))
      skips.add(`with no number in ${label}`, row.line, row.text(index));
    columns()[0][rows.count] = value;
    both[1][rows.count++] = timeS;
  }, sink);
  if (rows.count === 0) throw new InputError(withWarnings(`${table.name} has no row that can be read.`, skips.notes()));
  const [values, timeS] = both.map((column) => column.subarray(0, rows.count));
  const { dated, notes } = reader?.finish(timeS) ?? { dated: false, notes: [] };
  return { timeS, dated, values, timeNotes: notes, skipped: [...skips.notes(), ...warnings] };
}

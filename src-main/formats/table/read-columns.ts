import { InputError } from '../../../shared/errors';
import type { Note } from '../../../shared/notes';
import type { TableOptions } from '../../../shared/project/read-options';
import { Skips, withWarnings } from '../input/skips';
import type { Column } from './labels';
import { isBlank } from './numbers';
import type { Table } from './table';
import type { TimeColumns } from './time-columns';
import { timeReader } from './time-reader';

interface ReadColumns {
  /** On the steady scale, in the file's order; empty if no time was asked for. */
  timeS: Float64Array;
  /** False if the times have no date: they then start on 1970-01-01. */
  dated: boolean;
  /** One for each column asked for, in its own unit. NaN where a cell is empty or not a number. */
  values: Float64Array[];
  /** Each row's line in the file. */
  lines: Float64Array;
  notes: Note[];
}

/** Reads a table's times and some columns of numbers. A row with no readable time is skipped, with a warning. */
export function readColumns(
  table: Table,
  time: TimeColumns | undefined,
  columns: readonly Column[],
  options: TableOptions = {},
): ReadColumns {
  const reader = time && timeReader(table, time, options);
  const [times, lines]: number[][] = [[], []];
  const values = columns.map((): number[] => []);
  const skips = new Skips('row');
  const warnings = table.forEachRow((row) => {
    if (reader) {
      const timeS = reader.read(row);
      if (Number.isNaN(timeS))
        return skips.add('skipped for lack of a readable time', row.line, row.text(time.time.index));
      times.push(timeS);
    }
    lines.push(row.line);
    columns.forEach(({ index, label }, place) => {
      const value = row.number(index);
      if (Number.isNaN(value) && !isBlank(row.text(index)))
        skips.add(`with no number in ${label}`, row.line, row.text(index));
      values[place].push(value);
    });
  });
  if (lines.length === 0)
    throw new InputError(withWarnings(`${table.name} has no row that can be read.`, skips.notes()));
  const timeS = Float64Array.from(times);
  const { dated, notes } = reader?.finish(timeS) ?? { dated: false, notes: [] };
  return {
    timeS,
    dated,
    values: values.map((column) => Float64Array.from(column)),
    lines: Float64Array.from(lines),
    notes: [...notes, ...skips.notes(), ...warnings],
  };
}

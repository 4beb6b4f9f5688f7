import type { Note } from '../../../shared/notes';
import type { LogOptions } from '../../../shared/project/clock-logs';
import type { Column } from '../table/labels';
import type { Row } from '../table/row';
import type { Table } from '../table/table';
import type { Remarks } from './remarks';

/** Where a column of readings comes from, and all that is known of it. */
export interface Source {
  table: Table;
  column: Column;
  remarks: Remarks;
  options: LogOptions;
  timed: boolean;
  /** Goes through the same rows again, for another number from each. */
  reread(numberIn: (row: Row) => number): Float64Array;
  /** Whatever is found out is added. */
  notes: Note[];
}

// Any table of readings, with or without times: a spreadsheet, a Stable32 or allantools file, a counter's output.

import { inOrder } from '../../../shared/clocks/readings/in-order';
import { assumption, warning } from '../../../shared/notes';
import type { LogOptions } from '../../../shared/project/clock-logs';
import { formatDuration } from '../../../shared/units/format';
import type { Content } from '../content/content';
import { onlyTable, tablesOf, textTable } from '../table/read-table';
import type { Table } from '../table/table';
import type { TimeColumns } from '../table/time-columns';
import { readingCells } from './cell-units';
import { convertReadings } from './convert';
import { judgeDayNumbers } from './day-numbers';
import { withoutFields } from './header-fields';
import { isLinkOutput } from './heading';
import { checkOneClock, choiceOf, logTimeColumns, readingColumn } from './log-columns';
import { SAMPLE_ROWS, type AsWritten, type OpenLog } from './open-log';
import { readRows, type CellReader, type Rows } from './read-rows';
import { readRemarks } from './remarks';
import { openSignNotes, reversedByWords } from './sign';
import type { Source } from './source';
import { cutAtRemarks, tidied } from './tidy-rows';

/** A log's table, with the lines above it and the options that still apply to it. */
export interface LogTable {
  table: Table;
  content: Content;
  above: string[];
  options: LogOptions;
}

export async function openTable(whole: Content, stated: LogOptions): Promise<LogTable> {
  const bare = whole.kind === 'text' ? withoutFields(whole) : undefined;
  const { content, options } = bare ? tidied(bare.content, stated) : { content: whole, options: stated };
  const table = onlyTable(await tablesOf(content, options));
  return { table, content, options, above: [...(bare?.fields ?? []), ...table.preamble] };
}

const countOf = ({ values }: Rows): number => values.reduce((count, value) => count + Number(!Number.isNaN(value)), 0);

/** A log's rows, and the way to go through them again. Rows that were lost to a remark at their end are won back. */
export function rowsOf(
  { table, content, above, options }: LogTable,
  time: TimeColumns | undefined,
  cells: CellReader,
): Rows & Pick<Source, 'reread'> {
  const days = time && !options.timeFormat ? judgeDayNumbers(table, time, above) : undefined;
  const timing: LogOptions = days?.mjd ? { ...options, timeFormat: 'mjd' } : options;
  const readFrom = (from: Table): Rows & Pick<Source, 'reread'> => {
    const rows = readRows(from, time, cells, timing);
    return {
      ...rows,
      timeNotes: [...rows.timeNotes, ...(days ? [days.note] : [])],
      reread: (read) => readRows(from, time, { ...cells, read, plain: false }, timing).values,
    };
  };
  const rows = readFrom(table);
  if (content.kind !== 'text' || !rows.skipped.some(({ code }) => code === 'unusable-data')) return rows;
  const needed =
    Math.max(...[cells.column, ...Object.values(time ?? {}).flat()].map((column) => column?.index ?? 0)) + 1;
  const width = table.named || !cells.plain ? table.columns.length : needed;
  const cut = textTable(cutAtRemarks(content, table.layout, width).source, options, {
    delimiter: table.layout.delimiter,
  });
  if (cut.columns.length < needed) return rows;
  const again = readFrom(cut);
  return countOf(again) > countOf(rows) ? again : rows;
}

/** Fills in the times of readings that have none of their own, or only their numbers. */
function completeTimes({ timeS, dated }: Rows, time: TimeColumns | undefined, source: Source): void {
  const { options, remarks, notes } = source;
  const intervalS = options.intervalS ?? remarks.intervalS;
  if (time) {
    // A bare column that counts 1, 2, 3… numbers the readings.
    if (dated || time.time.unit || timeS[1] - timeS[0] !== 1 || !intervalS || intervalS === 1) return;
    notes.push(
      assumption('log-numbered', `The first column counts readings that are ${formatDuration(intervalS)} apart.`),
    );
    for (let at = 0; at < timeS.length; at++) timeS[at] *= intervalS;
    return;
  }
  if (intervalS === undefined) {
    const text = 'The file gives no times and no interval: 1 s is taken.';
    notes.push(warning('log-interval-guessed', text, { cure: { setting: 'intervalS' } }));
  } else if (options.intervalS === undefined) {
    notes.push(assumption('log-interval', `The readings are ${formatDuration(intervalS)} apart, as the file says.`));
  }
  const [startS, stepS] = [remarks.startS ?? 0, intervalS ?? 1];
  for (let at = 0; at < timeS.length; at++) timeS[at] = startS + at * stepS;
}

/** An optical link flags its invalid readings with 0. */
function onlyValid(table: Table, cells: CellReader): CellReader {
  const flag = isLinkOutput(cells.column) ? table.column('flag') : undefined;
  return flag ? { ...cells, plain: false, wanted: (row) => row.number(flag.index) !== 0 } : cells;
}

function tableRecord(log: LogTable): AsWritten {
  const { table, above, options } = log;
  const time = logTimeColumns(table, options);
  const chosen = readingColumn(table, time, options);
  checkOneClock(table, chosen);
  const cells = onlyValid(table, readingCells(table, chosen, options.unit));
  const rows = rowsOf(log, time, cells);
  const remarks = readRemarks(above);
  const notes = [...rows.timeNotes, ...rows.skipped];
  const source: Source = {
    table,
    column: cells.column,
    options,
    remarks,
    timed: time !== undefined,
    reread: rows.reread,
    notes,
  };
  const { kind, values, wrap } = convertReadings(rows.values, source);
  completeTimes(rows, time, source);
  const series = inOrder({ timeS: rows.timeS, values });
  const reversed = reversedByWords(chosen.label, above);
  return {
    ...series,
    name: options.column === undefined ? table.name : `${table.name} (${chosen.label})`,
    format: time ? 'Table' : 'List of readings',
    kind,
    dated: rows.dated || (!time && remarks.startS !== undefined),
    clock: options.column === undefined ? undefined : chosen.label,
    wrap,
    reversed,
    notes: [
      ...notes,
      ...series.notes,
      ...(reversed || options.negate !== undefined ? [] : openSignNotes(chosen.label)),
    ],
  };
}

export async function openTableLog(content: Content, options: LogOptions): Promise<OpenLog> {
  const log = await openTable(content, options);
  const { columns, sample } = log.table;
  return {
    sample: {
      headings: columns.map(({ label }) => label),
      rows: sample.slice(0, SAMPLE_ROWS).map((cells) => columns.map(({ index }) => cells[index] ?? '')),
      columns: columns.map(choiceOf),
      table: true,
    },
    read: () => tableRecord(log),
  };
}

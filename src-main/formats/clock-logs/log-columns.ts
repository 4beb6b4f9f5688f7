import { InputError } from '../../../shared/errors';
import type { LogOptions } from '../../../shared/project/clock-logs';
import { NO_COLUMN } from '../../../shared/project/read-choices';
import { isData } from '../table/delimiter';
import type { Column } from '../table/labels';
import { isBlank, numberOf, splitAmount } from '../table/numbers';
import type { Table } from '../table/table';
import { findTimeColumns, type TimeColumns } from '../table/time-columns';
import { listed, quoted } from '../input/unsettled';
import { columnCures } from './open-log';
import { phaseUnitOf } from './remarks';
import { timeInParts } from './time-in-parts';

const READING = /offset|phase|diff|delta|^tic?$|ticreading|interval|reading|error|freq|clock|^d?[txy]$|^value$/;
const NO_READING =
  /^(n|no|nr|num|number|index|idx|i|k|sample|row|id|count|unnamed\d*)$|temp|humid|pressure|volt|sigma|uncert|^u$|^sd$|std|rms|flag|status|sats|^(lat|lon|alt|height)/;
/** Alone in its table, "time" may be a counter's readings, but these never are. */
const DAY_NUMBER = /^m?jd$/;

/** The sample of a column as numbers; empty unless most of its cells are numbers. */
export function sampleOf(table: Table, column: Column): number[] {
  const cells = table.cellsOf(column).filter((cell) => !isBlank(cell));
  const { mark } = table.layout.styles[column.index];
  const numbers = cells.map((cell) => numberOf(splitAmount(cell).digits, mark)).filter(Number.isFinite);
  return 2 * numbers.length > cells.length ? numbers : [];
}

function named(table: Table, wanted: string, setting: keyof LogOptions): Column {
  const column = table.column(wanted);
  if (column) return column;
  const labels = listed(table.columns.map(({ label }) => label));
  throw new InputError(`${table.name} has no column ${quoted(wanted)}. Choose one of ${labels}.`, {
    cure: { setting },
  });
}

function runsOneWay(values: readonly number[]): boolean {
  const signs = values.slice(1).map((value, at) => Math.sign(value - values[at]));
  return signs.length > 0 && Math.abs(signs.reduce((sum, sign) => sum + sign, 0)) >= 0.9 * signs.length;
}

/** Written dates or times if there are any, or else a first column of numbers that only rise or only fall. */
function timeByContent(table: Table): TimeColumns | undefined {
  const [first, second] = table.columns.filter(
    (column) => sampleOf(table, column).length === 0 && table.cellsOf(column).slice(0, 5).some(isData),
  );
  if (second)
    return table.cellsOf(first)[0].includes(':') ? { time: first, date: second } : { time: second, date: first };
  if (first) return { time: first };
  const parts = table.named ? undefined : timeInParts(table, (column) => sampleOf(table, column));
  if (parts) return parts;
  const numeric = table.columns.filter((column) => sampleOf(table, column).length > 0 && !NO_READING.test(column.name));
  return numeric.length > 1 && runsOneWay(sampleOf(table, numeric[0])) ? { time: numeric[0] } : undefined;
}

export function logTimeColumns(table: Table, { timeColumn, column }: LogOptions): TimeColumns | undefined {
  if (timeColumn === NO_COLUMN) return undefined;
  // "Time offset" and "Time interval (ns)" are readings, though their names start like a time's.
  const taken = column === undefined ? undefined : table.column(column);
  const rest = table.columns.filter(
    (each) => each !== taken && !/^time.*(offset|diff|interval|error|dev)/.test(each.name),
  );
  const byName = table.columns.length > 1 ? findTimeColumns(rest) : undefined;
  if (timeColumn === undefined) return byName ?? timeByContent(table);
  const time = named(table, timeColumn, 'timeColumn');
  return byName?.time === time ? byName : { time };
}

/** A column as the `column` option names it. */
export const choiceOf = ({ index, label }: Column): { value: string; label: string } => ({
  value: String(index + 1),
  label,
});

/** The columns that may hold readings, the likely ones alone if their names tell. */
function readingColumns(table: Table, time?: TimeColumns): Column[] {
  const used = Object.values(time ?? {}).flatMap((columns) => [columns].flat().map((column) => column?.index));
  const numeric = table.columns.filter((column) => !used.includes(column.index) && sampleOf(table, column).length > 0);
  const isTime = (column: Column): boolean =>
    Boolean(time && findTimeColumns([column])) && !READING.test(column.name) && column.name !== 'utc';
  const possible = numeric.filter(
    (column) => !NO_READING.test(column.name) && !DAY_NUMBER.test(column.name) && !isTime(column),
  );
  const likely = possible.filter(({ name, unit }) => READING.test(name) || phaseUnitOf(unit) || unit === 'Hz');
  return likely.length > 0 ? likely : possible;
}

export function readingColumn(table: Table, time: TimeColumns | undefined, { column }: LogOptions): Column {
  if (column !== undefined) return named(table, column, 'column');
  if (table.columns.some(({ name }) => /^lat(itude|deg)?$|^position$/.test(name))) {
    throw new InputError(
      `${table.name} looks like a track, not a clock log. If it holds readings, choose their column.`,
      { cure: { setting: 'column' } },
    );
  }
  const columns = readingColumns(table, time);
  if (columns.length === 1) return columns[0];
  if (columns.length === 0) throw new InputError(`${table.name} has no column of readings. Is this the right file?`);
  const labels = listed(columns.map(({ label }) => label));
  const problem = `${table.name} has several columns that could be the readings: ${labels}. Choose one.`;
  throw new InputError(problem, columnCures(columns.map(choiceOf)));
}

const CLOCK_NAME = /^(clock|clk|channel|chan|ch|dut|device|serial)(id|name|no|number|serial)?$/;
const MOST_NAMES = 30;

/** Refuses a table whose rows belong to different clocks, which would pass for one very noisy clock. */
export function checkOneClock(table: Table, readings: Column): void {
  const column = table.columns.find((each) => each !== readings && CLOCK_NAME.test(each.name));
  if (!column) return;
  const names = new Set<string>();
  let rows = 0;
  table.forEachRow((row) => {
    if (names.size > MOST_NAMES || row.isEmpty(column.index) || Number.isNaN(row.number(readings.index))) return;
    names.add(row.text(column.index));
    rows++;
  });
  // Values that seldom repeat are readings or times, not names.
  if (names.size < 2 || names.size > MOST_NAMES || rows < 2 * names.size) return;
  const clocks = listed([...names].map((name) => quoted(name)));
  throw new InputError(
    `${table.name}: the column ${quoted(column.label)} names several clocks, ${clocks}. Give each its own file or column.`,
  );
}

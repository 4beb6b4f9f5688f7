import type { Temperatures as Series } from '../../../shared/clocks/campaign/exposure';
import { inOrder } from '../../../shared/clocks/readings/in-order';
import { usualValue } from '../../../shared/clocks/readings/sample';
import { InputError } from '../../../shared/errors';
import { assumption, warning, type Note } from '../../../shared/notes';
import type { LogOptions } from '../../../shared/project/clock-logs';
import { parseUtc } from '../../../shared/time/utc';
import { formatCount } from '../../../shared/units/format';
import type { Content } from '../content/content';
import { listed } from '../input/unsettled';
import type { Column } from '../table/labels';
import { numberOf, splitAmount } from '../table/numbers';
import type { Row } from '../table/row';
import type { Table } from '../table/table';
import { findTimeColumns, type TimeColumns } from '../table/time-columns';
import { logTimeColumns, readingColumn, sampleOf } from './log-columns';
import { openTable, rowsOf } from './table-log';

/** A thermometer's log, with what the reader took for granted or skipped. */
export interface Temperatures extends Series {
  notes: Note[];
}

const TEMPERATURE = /temp(?!s\b)|therm|celsius|fahrenheit|kelvin|°|(^|[\s_([])deg_?[cf]\b|^t[\s_]*[([]?[cfk]\b/i;
const SCALES: [string, RegExp, (value: number) => number][] = [
  ['°F', /fahrenheit|(°|deg_?|[\s_([/])f\b/i, (value) => (value - 32) / 1.8],
  ['kelvin', /kelvin|(°|[\s_([/])k\b/i, (value) => value - 273.15],
  ['°C', /celsius|(°|deg_?|[\s_([/])c\b/i, (value) => value],
];
/** Beyond these a value is a sensor's sign of failure, such as −127 or 999. */
const [COLDEST_C, HOTTEST_C] = [-100, 150];
/** A room above this was more likely read in °F. */
const WARMEST_ROOM_C = 55;

function temperatureColumn(table: Table, time: TimeColumns, options: LogOptions): Column {
  if (options.column !== undefined) return readingColumn(table, time, options);
  const used = Object.values(time).flat();
  const numeric = table.columns.filter((column) => !used.includes(column) && sampleOf(table, column).length > 0);
  const named = numeric.filter((column) =>
    TEMPERATURE.test(`${column.label} ${column.note} ${table.cellsOf(column)[0]}`),
  );
  const possible =
    named.length > 0 ? named : numeric.filter(({ name, unit }) => !unit && /^(|t|value|reading)$/.test(name));
  if (possible.length === 1) return possible[0];
  const problem =
    possible.length === 0
      ? `has no column that is named as a temperature. Choose one of ${listed(numeric.map(({ label }) => label))}.`
      : `has several temperatures: ${listed(possible.map(({ label }) => label))}. Choose the clock's.`;
  throw new InputError(`${table.name} ${problem}`, { cure: { setting: 'column', flag: '--temperature-column' } });
}

/** The times and temperatures of any table, in °C, °F or kelvin. */
export async function temperaturesIn(content: Content, stated: LogOptions): Promise<Temperatures> {
  const log = await openTable(content, stated);
  const { table, options } = log;
  const { name } = table;
  // "T (°C)" is no time.
  const others = table.columns.filter(({ label }) => !TEMPERATURE.test(label));
  const time =
    (options.timeColumn === undefined ? findTimeColumns(others) : undefined) ?? logTimeColumns(table, options);
  if (!time) throw new InputError(`${name} has no times. Give a table of times and temperatures.`);
  const column = temperatureColumn(table, time, options);
  const read = (row: Row): number => numberOf(splitAmount(row.text(column.index)).digits, row.mark(column.index));
  const rows = rowsOf(log, time, { column, read, plain: true });

  const words = `${column.label.replace(/(?<=[a-z])(?=[CFK]$)/, ' ')} ${column.note} ${splitAmount(table.cellsOf(column)[0] ?? '').unit}`;
  const usual = usualValue(rows.values.length, (at) => rows.values[at]);
  const said = SCALES.find(([, pattern]) => pattern.test(words));
  const [scale, , toCelsius] = said ?? SCALES[usual > HOTTEST_C ? 1 : 2];
  const notes = [...rows.timeNotes, ...rows.skipped];
  const taken = `The temperatures in ${name} have no unit, and are taken as ${scale}.`;
  if (!said && toCelsius(usual) > WARMEST_ROOM_C) {
    notes.push(warning('temperature-unit', `${taken} If they are in °F, say so in their heading.`));
  } else if (!said) notes.push(assumption('temperature-unit', taken));

  const isFailure = (celsius: number): boolean => celsius < COLDEST_C || celsius > HOTTEST_C;
  const celsius = rows.values.map(toCelsius);
  const failures = celsius.filter(isFailure).length;
  const leftOut = `Left out of ${name} as a sensor's failure: ${formatCount(failures, 'temperature')}.`;
  if (failures > 0) notes.push(warning('temperature-failed', leftOut));
  const { timeS, values } = inOrder({
    timeS: rows.timeS,
    values: celsius.map((each) => (isFailure(each) ? NaN : each)),
  });
  if (timeS.length < 2) throw new InputError(`${name} has fewer than two temperatures. Is this the right file?`);
  const shiftS = rows.dated || options.startUtc === undefined ? undefined : parseUtc(options.startUtc) - timeS[0];
  return {
    name,
    timeS: shiftS === undefined ? timeS : timeS.map((atS) => atS + shiftS),
    dated: rows.dated || shiftS !== undefined,
    celsius: values,
    notes,
  };
}

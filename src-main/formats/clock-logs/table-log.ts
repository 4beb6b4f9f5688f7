import type { ClockRecord } from '../../../shared/clocks/readings/record';
import { assumption, notesAt, warning, type Note } from '../../../shared/notes';
import type { LogOptions } from '../../../shared/project/clock-logs';
import { formatCount, formatDuration } from '../../../shared/units/format';
import { readColumns } from '../table/read-columns';
import type { Table } from '../table/table';
import { checkOneClock, logTimeColumns, looksLikeMjd, readingColumn } from './log-columns';
import { convertReadings, type Source } from './readings';
import { readRemarks } from './remarks';

/** The times of readings that have none of their own. */
function evenTimes(count: number, { options, remarks, notes }: Source): Float64Array {
  const intervalS = options.intervalS ?? remarks.intervalS;
  if (intervalS === undefined)
    notes.push(
      warning('log-interval-guessed', 'The file gives no times and no interval: 1 s is taken.', {
        cure: { setting: 'intervalS' },
      }),
    );
  else if (options.intervalS === undefined)
    notes.push(assumption('log-interval', `The readings are ${formatDuration(intervalS)} apart, as the file says.`));
  return Float64Array.from({ length: count }, (_, at) => at * (intervalS ?? 1));
}

/** Oldest first, without what is missing. Readings that share a time become their mean. */
function inOrder(times: Float64Array, readings: Float64Array, notes: Note[]): Pick<ClockRecord, 'timeS' | 'values'> {
  const order = Uint32Array.from(times.keys()).filter((at) => !Number.isNaN(readings[at]));
  if (times.some((timeS, at) => at > 0 && timeS < times[at - 1])) order.sort((a, b) => times[a] - times[b]);
  const [timeS, values] = [new Float64Array(order.length), new Float64Array(order.length)];
  let [length, sharing] = [0, 0];
  for (const at of order) {
    if (length === 0 || times[at] > timeS[length - 1]) {
      timeS[length++] = times[at];
      sharing = 0;
    }
    values[length - 1] += (readings[at] - values[length - 1]) / ++sharing;
  }
  const merged = order.length - length;
  if (merged > 0)
    notes.push(
      warning('readings-averaged', `Averaged with another at the same time: ${formatCount(merged, 'reading')}.`),
    );
  return { timeS: timeS.subarray(0, length), values: values.subarray(0, length) };
}

/** Any table of readings, with or without times: a spreadsheet, a Stable32 or allantools file, a counter's output. */
export function tableRecord(table: Table, fields: readonly string[], options: LogOptions): ClockRecord {
  const time = logTimeColumns(table, options);
  const column = readingColumn(table, time, options);
  checkOneClock(table, column);
  const mjd = time && !options.timeFormat && looksLikeMjd(table, time);
  const read = readColumns(table, time, [column], mjd ? { ...options, timeFormat: 'mjd' } : options);
  const source: Source = {
    table,
    column,
    options,
    remarks: readRemarks([...fields, ...table.preamble]),
    timed: time !== undefined,
    lines: read.lines,
    notes: mjd
      ? [
          assumption('log-times-mjd', `The numbers in ${time.time.label} are taken as Modified Julian Dates.`),
          ...notesAt('warning', read.notes),
        ]
      : [...read.notes],
  };
  const { remarks, notes } = source;
  const { kind, values } = convertReadings(read.values[0], source);
  if (/^(master|ref\w*)\W*(-|minus)/i.test(column.label.replaceAll('_', ' ')) && !options.negate) {
    const text = `"${column.label}" sounds like master minus portable. If it is, switch the sign.`;
    notes.push(warning('log-sign', text, { cure: { setting: 'negate', value: true, label: 'Switch the sign' } }));
  }

  // A bare column that counts 1, 2, 3… numbers the readings.
  const numbered = !read.dated && !time?.time.unit && read.timeS[1] - read.timeS[0] === 1;
  const scale = numbered ? (options.intervalS ?? remarks.intervalS ?? 1) : 1;
  if (scale !== 1)
    notes.push(assumption('log-numbered', `The first column counts readings that are ${formatDuration(scale)} apart.`));
  const times = time ? read.timeS.map((timeS) => timeS * scale) : evenTimes(values.length, source);
  const startS = time ? undefined : remarks.startS;
  return {
    name: options.column === undefined ? table.name : `${table.name} (${column.label})`,
    format: time ? 'Table' : 'List of readings',
    kind,
    ...inOrder(startS === undefined ? times : times.map((timeS) => timeS + startS), values, notes),
    dated: read.dated || startS !== undefined,
    notes,
  };
}

import type { ClockRecord } from '../../shared/clocks/readings/record';
import { InputError } from '../../shared/errors';
import { assumption } from '../../shared/notes';
import type { LogOptions } from '../../shared/project/clock-logs';
import { parseUtc } from '../../shared/time/utc';
import { formatScientific } from '../../shared/units/format';
import type { ByteSource } from './input/byte-source';
import { openContent } from './content/content';
import { onlyTable, tablesOf } from './table/read-table';
import { withoutFields } from './clock-logs/remarks';
import { tableRecord } from './clock-logs/table-log';
import { SAMPLE_ROWS, type OpenLog } from './clock-logs/open-log';
import { LOG_FORMATS } from './log-formats';

const [SHORTEST_INTERVAL_S, LONGEST_SPAN_S] = [1e-9, 1e10];

/** Applies the user's start and sign. */
function settled(record: ClockRecord, { startUtc, negate }: LogOptions): ClockRecord {
  const { name, timeS, values, notes } = record;
  if (timeS.length < 2) throw new InputError(`${name} has fewer than two readings at different times. Is it whole?`);
  const spanS = timeS[timeS.length - 1] - timeS[0];
  if (!(spanS >= SHORTEST_INTERVAL_S * (timeS.length - 1) && spanS < LONGEST_SPAN_S)) {
    const advice = 'Check what the times count, or their interval.';
    throw new InputError(`${name}: its readings would span ${formatScientific(spanS)} s. ${advice}`, {
      cure: { setting: 'timeFormat' },
      alternatives: [{ setting: 'intervalS' }],
    });
  }
  const shiftS = startUtc === undefined || record.dated ? undefined : parseUtc(startUtc) - timeS[0];
  const dateNote = record.dated
    ? 'The log has dates of its own, so the start that was set is not used.'
    : `The first reading was made at ${startUtc}, as set.`;
  return {
    ...record,
    timeS: shiftS === undefined ? timeS : timeS.map((atS) => atS + shiftS),
    dated: record.dated || shiftS !== undefined,
    values: negate ? values.map((value) => -value) : values,
    notes: [
      ...notes,
      ...(startUtc ? [assumption('log-start', dateNote)] : []),
      ...(negate ? [assumption('log-negated', 'The sign of the readings is switched.')] : []),
    ],
  };
}

export async function openLog(file: ByteSource, options: LogOptions): Promise<OpenLog> {
  const content = await openContent(file);
  const format = content.kind === 'text' ? LOG_FORMATS.find((each) => each.recognises(content)) : undefined;
  if (format && content.kind === 'text') {
    const log = (await format.load())(content, options);
    return { sample: log.sample, read: () => settled(log.read(), options) };
  }
  const { content: rows, fields } = content.kind === 'text' ? withoutFields(content) : { content, fields: [] };
  const table = onlyTable(await tablesOf(rows, options));
  return {
    sample: {
      headings: table.columns.map(({ label }) => label),
      rows: table.sample.slice(0, SAMPLE_ROWS).map((cells) => table.columns.map(({ index }) => cells[index] ?? '')),
      columns: table.columns.map(({ index, label }) => ({ value: String(index + 1), label })),
      table: true,
    },
    read: () => settled(tableRecord(table, fields, options), options),
  };
}

/** Reads a clock log of any format, which is told from its content. */
export async function readLog(file: ByteSource, options: LogOptions = {}): Promise<ClockRecord> {
  return (await openLog(file, options)).read();
}

// From the user's clock logs to the records that are analysed: read, joined, unwrapped and subtracted.

import type { LogPreview, LogSample } from '../../shared/api/log-calls';
import { formatLogTime } from '../../shared/clocks/gain/time-away';
import { joined } from '../../shared/clocks/readings/join';
import type { ClockRecord } from '../../shared/clocks/readings/record';
import { checkWhole, groupByClock, type Part } from '../../shared/clocks/readings/same-clock';
import { subtracted } from '../../shared/clocks/readings/subtract';
import { unwrapped } from '../../shared/clocks/readings/unwrap';
import { asRefusal, InputError } from '../../shared/errors';
import { curesOf, noted, type Note } from '../../shared/notes';
import type { ClockLog, LogFile, LogOptions } from '../../shared/project/clock-logs';
import type { Temperatures } from '../formats/clock-logs/temperatures';
import { openLog, readLog, readTemperatures } from '../formats/read-log';
import type { Workspace } from './workspace';

/** One clock's record, or why there is none. */
export interface ClockOfLogs {
  /** Where its logs stand among those that were given. */
  logs: number[];
  record?: ClockRecord;
  error?: InputError;
  /** Those of the record's notes that come of joining, and so stand in no one log's preview. */
  joinNotes: Note[];
}

interface ReadLog extends Part {
  log: ClockLog;
  index: number;
}

const JOIN_CODES = ['logs-joined', 'logs-paired', 'logs-differ', 'log-wraps', 'wrap-count-unsure', 'sky-signal'];

function fileRecord({ file, options }: LogFile, workspace: Workspace): Promise<ClockRecord> {
  // What is settled after the reading needs no new one.
  const reading = { ...options, wrapNs: undefined, gainNearNs: undefined, clockName: undefined };
  return workspace.remember(['clock log', file, reading], () => {
    workspace.report({ label: `Reading ${file.name}` });
    return readLog(workspace.open(file), reading);
  });
}

/** A file to subtract is read as its log is, and from the column of the same name if it has one. */
async function minusRecord(minus: LogFile, { log, record }: ReadLog, workspace: Workspace): Promise<ClockRecord> {
  const read = async (column?: string): Promise<ClockRecord | InputError> => {
    const options = { ...log.options, ...minus.options, column: minus.options.column ?? column };
    return fileRecord({ file: minus.file, options }, workspace).catch(asRefusal);
  };
  const alike =
    log.options.column === undefined || record.sky ? undefined : await read(record.clock ?? log.options.column);
  const found = alike && !(alike instanceof InputError) ? alike : await read();
  if (!(found instanceof InputError)) return found;
  const [cure, ...alternatives] = curesOf(found.details).map((each) => ({ ...each, file: minus.file.name }));
  throw new InputError(found.problem, { cure, alternatives }, found.message.replace('(--column', '(--minus-column'));
}

const byStart = (a: ClockRecord, b: ClockRecord): number => a.timeS[0] - b.timeS[0];

/** The logs of one clock as one record. Some may have another log to be taken from them, and some none. */
async function recordOfParts(parts: readonly ReadLog[], workspace: Workspace): Promise<ClockRecord> {
  const stated = (key: 'wrapNs' | 'gainNearNs'): number | undefined =>
    parts.map(({ log }) => log.options[key]).find((value) => value !== undefined);
  const wrapping: LogOptions = { wrapNs: stated('wrapNs'), gainNearNs: stated('gainNearNs') };
  const whole = (records: ClockRecord[]): ClockRecord => joined(records.toSorted(byStart));
  const [direct, lessened] = [false, true].map((has) => parts.filter(({ log }) => Boolean(log.minus?.length) === has));
  const records = direct.length > 0 ? [unwrapped(whole(direct.map(({ record }) => record)), wrapping)] : [];
  if (lessened.length === 0) return records[0];

  const others = new Map<string, ClockRecord>();
  for (const part of lessened) {
    for (const minus of part.log.minus ?? []) {
      const key = JSON.stringify(minus);
      if (!others.has(key)) others.set(key, await minusRecord(minus, part, workspace));
    }
  }
  const [first, second] = [whole(lessened.map(({ record }) => record)), whole([...others.values()])];
  const difference =
    first.sky && second.sky
      ? unwrapped(subtracted(first, second), wrapping)
      : subtracted(unwrapped(first, wrapping), unwrapped(second, wrapping));
  return whole([...records, difference]);
}

const refusal = (logs: number[], error: unknown): ClockOfLogs => ({ logs, error: asRefusal(error), joinNotes: [] });

/** One record for each clock among the logs, in the order in which they were given. */
export async function clockRecords(logs: readonly ClockLog[], workspace: Workspace): Promise<ClockOfLogs[]> {
  const results: ClockOfLogs[] = [];
  const read: ReadLog[] = [];
  for (const [index, log] of logs.entries()) {
    try {
      read.push({ log, index, record: await fileRecord(log, workspace), clockName: log.options.clockName });
    } catch (error) {
      results.push(refusal([index], error));
    }
  }
  const clocks = groupByClock(read);
  for (const clock of clocks) {
    const indices = clock.parts.map(({ index }) => index).sort((a, b) => a - b);
    try {
      checkWhole(clock, clocks);
      const whole = await recordOfParts(clock.parts, workspace);
      const record = { ...whole, notes: [...whole.notes, ...clock.notes] };
      const joinNotes = indices.length > 1 ? record.notes.filter(({ code }) => JOIN_CODES.includes(code)) : [];
      results.push({ logs: indices, record, joinNotes });
    } catch (error) {
      results.push(refusal(indices, error));
    }
  }
  return results.sort((a, b) => a.logs[0] - b.logs[0]);
}

/** The record of logs that must all be of one clock. */
export async function soleRecord(logs: readonly ClockLog[], workspace: Workspace): Promise<ClockRecord> {
  const clocks = await clockRecords(logs, workspace);
  const records = clocks.flatMap(({ record, error }) => {
    if (error) throw error;
    return record ?? [];
  });
  if (records.length === 1) return records[0];
  const problem = `${records[0].name} and ${records[1].name} seem to be of two clocks. Give one clock at a time, or name them alike.`;
  throw new InputError(problem, { cure: { setting: 'clockName', flag: '--clock-names' } });
}

export const recordOf = (log: ClockLog, workspace: Workspace): Promise<ClockRecord> => soleRecord([log], workspace);

export function temperatureOf({ file, options }: LogFile, workspace: Workspace): Promise<Temperatures> {
  return workspace.remember(['temperature log', file, options], () => readTemperatures(workspace.open(file), options));
}

/** A log that cannot be read is a result here, shown beside the log's options. */
export async function previewLog(log: ClockLog, workspace: Workspace): Promise<LogPreview> {
  let sample: LogSample | null = null;
  try {
    ({ sample } = await openLog(workspace.open(log.file), log.options));
    const { format, kind, timeS, dated, negated = false, notes } = await recordOf(log, workspace);
    const span: [string, string] = [formatLogTime(timeS[0], dated), formatLogTime(timeS[timeS.length - 1], dated)];
    const read = { format, kind, count: timeS.length, dated, span, negated, ...noted(notes) };
    return { sample, problem: null, cures: [], foreign: false, read };
  } catch (error) {
    const { problem, details } = asRefusal(error);
    const cures = curesOf(details);
    const foreign = !sample && cures.length === 0;
    return { sample, problem, cures, foreign, read: null };
  }
}

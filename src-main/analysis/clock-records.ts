// From the user's clock logs to the records that are analysed.

import type { LogPreview, LogSample } from '../../shared/api/log-calls';
import { formatLogTime } from '../../shared/clocks/gain/time-away';
import type { ClockRecord } from '../../shared/clocks/readings/record';
import { InputError } from '../../shared/errors';
import { curesOf, noted } from '../../shared/notes';
import type { ClockLog } from '../../shared/project/clock-logs';
import { Unsettled } from '../formats/input/unsettled';
import { openLog, readLog } from '../formats/read-log';
import type { Workspace } from './workspace';

export function recordOf(log: ClockLog, workspace: Workspace): Promise<ClockRecord> {
  return workspace.remember(['clock log', log], () => {
    workspace.report({ label: `Reading ${log.file.name}` });
    return readLog(workspace.open(log.file), log.options);
  });
}

/** A log that cannot be read is a result here, shown beside the log's options. */
export async function previewLog(log: ClockLog, workspace: Workspace): Promise<LogPreview> {
  let sample: LogSample | null = null;
  try {
    ({ sample } = await openLog(workspace.open(log.file), log.options));
    const { format, kind, timeS, dated, notes } = await recordOf(log, workspace);
    const span: [string, string] = [formatLogTime(timeS[0], dated), formatLogTime(timeS[timeS.length - 1], dated)];
    const read = { format, kind, count: timeS.length, dated, span, ...noted(notes) };
    return { sample, problem: null, cures: [], foreign: false, read };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const foreign = !sample && !(error instanceof Unsettled);
    return { sample, problem: error.problem, cures: curesOf(error.details), foreign, read: null };
  }
}

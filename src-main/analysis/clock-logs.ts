// Clock logs as the window uses them. A log that cannot be read is a result here, shown beside the log's options.

import type { RequestOf } from '../../shared/api/call';
import type { clockCalls, LogPreview, LogSample, Measurement } from '../../shared/api/clock-calls';
import { formatLogTime } from '../../shared/clocks/gain/time-away';
import { combine } from '../../shared/clocks/gain/ensemble';
import { logPlot } from '../../shared/clocks/gain/log-plot';
import { measureClock, type MeasureSettings } from '../../shared/clocks/gain/measure';
import type { ClockRecord } from '../../shared/clocks/readings/record';
import { stabilityOf, type Stability } from '../../shared/clocks/stability/stability';
import { InputError } from '../../shared/errors';
import { findClock } from '../../shared/project/clock-presets';
import type { ClockLog } from '../../shared/project/clocks';
import { parseUtc } from '../../shared/time/utc';
import type { TimeRange } from '../../shared/trip/track';
import { openLog, readLog } from '../formats/read-log';
import { Unsettled } from '../formats/input/unsettled';
import type { Workspace } from './workspace';

/** Messages name in brackets the flag that settles them. In the window a field does. */
const withoutFlags = (text: string): string => text.replace(/ \(--[^)]*\)/g, '');

function problemOf(error: unknown): string {
  if (!(error instanceof InputError)) throw error;
  return error instanceof Unsettled ? error.problem : withoutFlags(error.message);
}

function recordOf(log: ClockLog, workspace: Workspace): Promise<ClockRecord> {
  return workspace.remember(['clock log', log], async () => {
    workspace.report({ label: `Reading ${log.file.name}` });
    const { assumptions, warnings, ...record } = await readLog(workspace.open(log.file), log.options);
    return { ...record, assumptions: assumptions.map(withoutFlags), warnings: warnings.map(withoutFlags) };
  });
}

export async function previewLog(log: ClockLog, workspace: Workspace): Promise<LogPreview> {
  let sample: LogSample | null = null;
  try {
    ({ sample } = await openLog(workspace.open(log.file), log.options));
    const { format, kind, timeS, dated, assumptions, warnings } = await recordOf(log, workspace);
    const span: [string, string] = [formatLogTime(timeS[0], dated), formatLogTime(timeS[timeS.length - 1], dated)];
    const read = { format, kind, count: timeS.length, dated, span, assumptions, warnings };
    return { sample, problem: null, foreign: false, read };
  } catch (error) {
    return { sample, problem: problemOf(error), foreign: !sample && !(error instanceof Unsettled), read: null };
  }
}

function rangeOf(times?: { fromUtc: string; toUtc: string }): TimeRange | undefined {
  return times && { fromS: parseUtc(times.fromUtc), toS: parseUtc(times.toUtc) };
}

export async function measureLogs(
  { comparisons, campaign, clocks, trip }: RequestOf<typeof clockCalls.measure>,
  workspace: Workspace,
): Promise<Measurement> {
  const settings: MeasureSettings = {
    away: rangeOf(comparisons.away),
    trip: rangeOf(trip),
    clock: comparisons.noiseFrom === 'clock' ? findClock(campaign.clock, clocks).noise : undefined,
    master: campaign.masterClock === undefined ? undefined : findClock(campaign.masterClock, clocks).noise,
  };
  const logs: Measurement['logs'] = [];
  for (const log of comparisons.logs) {
    try {
      const record = await recordOf(log, workspace);
      workspace.report({ label: `Fitting ${log.file.name}` });
      // What the reader has to say stands in the log's preview.
      const gain = measureClock({ ...record, assumptions: [], warnings: [] }, settings);
      logs.push({ gain, plot: logPlot(record, gain), problem: null });
    } catch (error) {
      logs.push({ gain: null, plot: null, problem: problemOf(error) });
    }
  }
  const gains = logs.flatMap(({ gain }) => gain ?? []);
  return { logs, ensemble: gains.length > 0 ? combine(gains) : null };
}

export async function logStability(log: ClockLog, clean: boolean, workspace: Workspace): Promise<Stability> {
  try {
    const record = await recordOf(log, workspace);
    workspace.report({ label: 'Computing the deviations' });
    return stabilityOf({ ...record, assumptions: [], warnings: [] }, { clean, intervalS: log.options.intervalS });
  } catch (error) {
    throw new InputError(problemOf(error));
  }
}

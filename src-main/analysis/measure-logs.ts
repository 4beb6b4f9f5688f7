import type { RequestOf } from '../../shared/api/call';
import type { clockCalls, Measurement } from '../../shared/api/clock-calls';
import { combine, type Ensemble } from '../../shared/clocks/gain/ensemble';
import { logPlot } from '../../shared/clocks/gain/log-plot';
import { measureClock, type ClockGain } from '../../shared/clocks/gain/measure';
import type { ClockRecord } from '../../shared/clocks/readings/record';
import { InputError } from '../../shared/errors';
import { noted } from '../../shared/notes';
import type { ClockLog } from '../../shared/project/clock-logs';
import { findClock } from '../../shared/project/clock-presets';
import type { Clock } from '../../shared/project/clocks';
import { parseUtc } from '../../shared/time/utc';
import type { TimeRange } from '../../shared/trip/track';
import { recordOf } from './clock-records';
import type { Workspace } from './workspace';

interface MeasureRequest {
  logs: readonly ClockLog[];
  /** The time away on a log's own scale, if the user gave it. */
  awayIn(record: ClockRecord): TimeRange | undefined;
  trip?: TimeRange;
  /** Absent: the noise is estimated from each log. */
  clock?: Clock;
  master?: Clock;
}

interface Measured {
  /** A log that cannot be measured is left out of the mean, and its refusal stands in its place. */
  logs: ({ record: ClockRecord; gain: ClockGain } | InputError)[];
  ensemble: Ensemble | null;
}

/** The one way from clock logs to the gain that they show. */
export async function measureLogs(request: MeasureRequest, workspace: Workspace): Promise<Measured> {
  const { awayIn, trip, clock, master } = request;
  const logs: Measured['logs'] = [];
  for (const log of request.logs) {
    try {
      const record = await recordOf(log, workspace);
      workspace.report({ label: `Fitting ${log.file.name}` });
      const gain = measureClock(record, { away: awayIn(record), trip, clock: clock?.noise, master: master?.noise });
      logs.push({ record, gain });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      logs.push(error);
    }
  }
  const gains = logs.flatMap((log) => (log instanceof InputError ? [] : log.gain));
  return { logs, ensemble: gains.length > 0 ? combine(gains) : null };
}

function rangeOf(times?: { fromUtc: string; toUtc: string }): TimeRange | undefined {
  return times && { fromS: parseUtc(times.fromUtc), toS: parseUtc(times.toUtc) };
}

/** A trip's measurement as the window and the report show it. */
export async function measureComparisons(
  { comparisons, campaign, clocks, trip }: RequestOf<typeof clockCalls.measure>,
  workspace: Workspace,
): Promise<Measurement> {
  const request: MeasureRequest = {
    logs: comparisons.logs,
    awayIn: () => rangeOf(comparisons.away),
    trip: rangeOf(trip),
    clock: comparisons.noiseFrom === 'clock' ? findClock(campaign.clock, clocks) : undefined,
    master: campaign.masterClock === undefined ? undefined : findClock(campaign.masterClock, clocks),
  };
  const { logs, ensemble } = await measureLogs(request, workspace);
  const shown = logs.map((log): Measurement['logs'][number] => {
    if (log instanceof InputError) return { gain: null, plot: null, problem: log.problem };
    const { record, gain } = log;
    // What the reader has to say stands in the log's preview.
    const own = noted(gain.notes.filter((note) => !record.notes.includes(note)));
    return { gain: { ...gain, ...own }, plot: logPlot(record, gain), problem: null };
  });
  return { logs: shown, ensemble };
}

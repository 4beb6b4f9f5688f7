import type { RequestOf } from '../../shared/api/call';
import type { clockCalls, Measurement } from '../../shared/api/clock-calls';
import {
  measureCampaign,
  type CampaignGain,
  type CampaignSettings,
  type ClockOutcome,
} from '../../shared/clocks/campaign/measure-campaign';
import type { PairRecord } from '../../shared/clocks/campaign/intercompare';
import { logPlot } from '../../shared/clocks/campaign/log-plot';
import { sourceNotes } from '../../shared/clocks/noise/clock-sources';
import { InputError } from '../../shared/errors';
import { aboutFile, distinctNotes, noted, type Note } from '../../shared/notes';
import { findClock, masterClockOf } from '../../shared/project/clock-presets';
import type { Clock, Comparisons } from '../../shared/project/clocks';
import { parseUtc } from '../../shared/time/utc';
import type { Analysis } from '../../shared/trip/prediction';
import { timeRangeOf, type TimeRange } from '../../shared/trip/track';
import { clockRecords, temperatureOf } from './clock-records';
import { pairRecords } from './pair-records';
import type { Workspace } from './workspace';

export interface MeasureRequest
  extends
    Pick<Comparisons, 'logs' | 'temperature' | 'between' | 'budget'>,
    Pick<CampaignSettings, 'awayIn' | 'trip' | 'analysis'> {
  /** Absent: the noise is estimated from each log. */
  clock?: Clock;
  master?: Clock;
}

export interface Measured {
  clocks: {
    /** The places of its logs in the request. */
    logs: number[];
    /** What each log's own preview says. */
    previewed: Note[];
    outcome: ClockOutcome | InputError;
  }[];
  ensemble: CampaignGain | null;
  predicted: Measurement['predicted'];
}

/** The one way from clock logs to the gain that they show. */
export async function measureLogs(request: MeasureRequest, workspace: Workspace): Promise<Measured> {
  const { analysis, clock, master, between = [] } = request;
  const read = await clockRecords(request.logs, workspace);
  const records = read.flatMap(({ record }) => record ?? []);
  const temperature = request.temperature && {
    log: await temperatureOf(request.temperature.log, workspace),
    tempco: request.temperature.tempco,
  };
  const pairs: PairRecord[] = [];
  // A clock that cannot be read would shift the numbers of the others.
  for (const each of records.length === read.length ? between : []) {
    pairs.push(
      ...(await pairRecords(
        each,
        records.map(({ name }) => name),
        workspace,
      )),
    );
  }
  workspace.report({ label: 'Fitting the readings' });
  const trip = request.trip ?? (analysis?.path.dated ? timeRangeOf(analysis.series.track) : undefined);
  const settings = { ...request, trip, clock: clock?.noise, master: master?.noise, temperature, pairs };
  const { clocks, ensemble } = measureCampaign(records, settings);
  const others = [...(temperature ? [temperature.log] : []), ...pairs.map(({ record }) => record)];
  const notes = [
    ...(ensemble?.notes ?? []),
    ...distinctNotes(
      others.flatMap(({ name, notes: own }) =>
        own.map((note) => aboutFile({ ...note, cure: undefined, alternatives: undefined }, name)),
      ),
    ),
    ...sourceNotes(clock, master),
  ];
  let next = 0;
  return {
    clocks: read.map(({ logs, record, error, joinNotes }) => ({
      logs,
      previewed: record?.notes.filter((note) => !joinNotes.includes(note)) ?? [],
      outcome: error ?? clocks[next++],
    })),
    ensemble: ensemble && { ...ensemble, ...noted(notes) },
    predicted: analysis
      ? { gainNs: analysis.prediction.gainNs, uncertaintyNs: analysis.prediction.uncertaintyNs }
      : null,
  };
}

function rangeOf(times?: { fromUtc: string; toUtc: string }): TimeRange | undefined {
  return times && { fromS: parseUtc(times.fromUtc), toS: parseUtc(times.toUtc) };
}

type TripRequest = Omit<RequestOf<typeof clockCalls.measure>, 'inputs'>;

/** What a trip of a project asks of `measureLogs`. */
export function requestOf({ comparisons, campaign, clocks, trip }: TripRequest, analysis?: Analysis): MeasureRequest {
  return {
    ...comparisons,
    awayIn: () => rangeOf(comparisons.away),
    trip: rangeOf(trip),
    analysis,
    clock: comparisons.noiseFrom === 'clock' ? findClock(campaign.clock, clocks) : undefined,
    master: masterClockOf(campaign, clocks),
  };
}

/** A measurement with its plots. The window shows what a reader said beside the log, and so asks for `fitOnly`. */
export function measurementOf({ clocks, ensemble, predicted }: Measured, { fitOnly = false } = {}): Measurement {
  const logs = clocks.map(({ logs: from, previewed, outcome }): Measurement['logs'][number] => {
    if (outcome instanceof InputError) {
      return { from, gain: null, plot: null, running: null, problem: outcome.problem };
    }
    const { record, gain, running, disturbances } = outcome;
    const shown = (notes: Note[]): Note[] => notes.filter((note) => !fitOnly || !previewed.includes(note));
    return {
      from,
      gain: gain && { ...gain, ...noted(shown(gain.notes)) },
      plot: gain && logPlot(record, gain, disturbances),
      running: running && (gain ? running : { ...running, ...noted([...shown(record.notes), ...running.notes]) }),
      problem: null,
    };
  });
  return { logs, ensemble, predicted };
}

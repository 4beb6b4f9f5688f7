import { InputError } from '../../errors';
import { assumption, noted, warning, type Note, type Noted } from '../../notes';
import type { NoiseModel } from '../../project/clocks';
import type { Reading } from '../../project/network';
import { formatUtc } from '../../time/utc';
import type { TimeRange } from '../../trip/track';
import type { Estimate } from '../../numbers/comparison';
import { formatCount, formatDuration, formatNumber } from '../../units/format';
import { findAway, sidesOf, type Away, type AwayHints } from './time-away';
import { estimateGain, type GainEstimate, type Side } from './estimate-gain';
import { flagsOf, type Flag } from './flagged-readings';
import { noiseAgainst } from '../noise/noise-model';
import { withName, type ClockRecord } from '../readings/record';
import { countOf, endOf, SIDES, startOf } from './before-and-after';

export interface SideSummary {
  /** The readings that were used. */
  count: number;
  durationS: number;
  /** Null from a single reading. */
  rateNsPerDay: number | null;
  rateUncertaintyNsPerDay: number | null;
}

/** What one clock's log says of a trip. */
export interface ClockGain extends Estimate, Noted {
  name: string;
  away: Away & { fromUtc: string | null; toUtc: string | null };
  before: SideSummary;
  after: SideSummary;
  /** Portable minus master at the start and at the end. */
  departure: Reading;
  closing: Reading;
  noise: NoiseModel;
  noiseFrom: 'log' | 'clock';
  /** The part of the uncertainty that is the master's, and so common to all the clocks. */
  masterShareNs: number;
  flags: Flag[];
}

export interface MeasureSettings extends AwayHints {
  /** Absent: the noise is estimated from the log. */
  clock?: NoiseModel;
  master?: NoiseModel;
}

/** The log's own noise may come out this much above a model's by chance. */
const NOISIER = 2;

function summarize({ runs, rate }: Side): SideSummary {
  return {
    count: countOf(runs),
    durationS: endOf(runs) - startOf(runs),
    rateNsPerDay: rate?.value ?? null,
    rateUncertaintyNsPerDay: rate?.sigma ?? null,
  };
}

function noiseWarnings(estimate: GainEstimate, fromLog: boolean): Note[] {
  const { gain, sigmaFromLogNs = 0, before, after } = estimate;
  const unseenS = startOf(after.runs) - endOf(before.runs);
  const longestS = Math.max(...SIDES.map((side) => summarize(estimate[side]).durationS));
  if (fromLog && unseenS > longestS / 2) {
    const lengths = `${formatDuration(longestS)} of readings cannot show how the clock wanders in ${formatDuration(unseenS)}`;
    const advice = 'Name the kind of clock, or compare for longer.';
    return [warning('log-too-short', `${lengths}, so the uncertainty may be too small. ${advice}`)];
  }
  if (sigmaFromLogNs <= NOISIER * gain.sigma) return [];
  const times = formatNumber(sigmaFromLogNs / gain.sigma, 1);
  const text = `The log is noisier than the chosen clock: its own noise would make the uncertainty ${times} times as large.`;
  return [warning('log-noisier', text)];
}

function unusedNote(record: ClockRecord, { fromS, toS }: TimeRange): Note[] {
  const count = record.timeS.reduce((sum, timeS) => sum + Number(timeS > fromS && timeS < toS), 0);
  const text = `The gain does not rest on the ${formatCount(count, 'reading')} made while the clock was away.`;
  return count > 0 ? [assumption('readings-while-away', text)] : [];
}

/** A clock's gain with the fit that gave it. */
export interface ClockFit extends ClockGain {
  estimate: GainEstimate;
}

function measure(record: ClockRecord, settings: MeasureSettings): ClockFit {
  if (record.kind !== 'phase') {
    throw new InputError('frequencies cannot show a step in time. Give a log of time offsets, or say so.', {
      cure: { setting: 'kind', value: 'phase' },
    });
  }
  const { away, notes } = findAway(record, settings);
  const model = settings.clock && noiseAgainst(settings.clock, settings.master);
  const estimate = estimateGain(sidesOf(record, away), away, model);
  const { gain, ends, noise } = estimate;
  const utc = (timeS: number): string | null => (record.dated ? formatUtc(timeS, 0) : null);
  return {
    name: record.name,
    gainNs: gain.value,
    uncertaintyNs: gain.sigma,
    away: { ...away, fromUtc: utc(away.fromS), toUtc: utc(away.toS) },
    before: summarize(estimate.before),
    after: summarize(estimate.after),
    departure: { offsetNs: ends[0].value, uncertaintyNs: ends[0].sigma },
    closing: { offsetNs: ends[1].value, uncertaintyNs: ends[1].sigma },
    noise,
    noiseFrom: model ? 'clock' : 'log',
    masterShareNs: settings.master ? estimate.sigmaUnder({ ...settings.master, whitePhaseNs: 0 }) : 0,
    flags: flagsOf(estimate, record.dated),
    ...noted([...record.notes, ...notes, ...unusedNote(record, away), ...noiseWarnings(estimate, !model)]),
    estimate,
  };
}

/** The gain that one clock's log shows, as it stands. */
export function measureClock(record: ClockRecord, settings: MeasureSettings = {}): ClockFit {
  return withName(record, () => measure(record, settings));
}

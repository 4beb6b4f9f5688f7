// From the logs of a whole campaign to one gain with its budget:
//
//     each clock alone → less its temperature → less what the others show it did → their mean → the laboratory's lines

import { asRefusal, InputError } from '../../errors';
import { assumption, noted, type Note } from '../../notes';
import type { NoiseModel, OwnBudget, Tempco } from '../../project/clocks';
import type { Analysis } from '../../trip/prediction';
import { timeRangeOf, type TimeRange } from '../../trip/track';
import { combine, type Ensemble } from '../gain/ensemble';
import { measureClock, type ClockGain, type MeasureSettings } from '../gain/measure';
import { brackets } from '../gain/time-away';
import { noiseAgainst } from '../noise/noise-model';
import { chooseCycle } from '../readings/cycles';
import { withName, type ClockRecord } from '../readings/record';
import { expand, inQuadrature, isOwn, meanLines, ownLines, type Expanded, type MeasuredLine } from './budget';
import { phaseOf, without, type Disturbance } from './disturbances';
import type { Temperatures } from './exposure';
import type { Change } from './scan-changes';
import { changesLine, intercompare, type Intercompared, type Member, type PairRecord } from './intercompare';
import { hasReadingsDuring, runningGain, type RunningGain } from './running-gain';
import { thermalOf, type TemperatureSummary, type Thermal } from './temperature';

export interface CampaignSettings {
  /** The time away on a log's own scale, if the user gave it. */
  awayIn?(record: ClockRecord): TimeRange | undefined;
  /** The times of the trip, if it has a date. */
  trip?: TimeRange;
  analysis?: Analysis;
  /** Absent: the noise is estimated from each log. */
  clock?: NoiseModel;
  master?: NoiseModel;
  temperature?: { log: Temperatures; tempco?: Tempco };
  /** By the clocks' places among the records. */
  pairs?: PairRecord[];
  budget?: OwnBudget;
}

export interface MeasuredClock extends ClockGain {
  budget: MeasuredLine[];
  temperature: TemperatureSummary | null;
}

export interface CampaignGain extends Ensemble {
  budget: MeasuredLine[];
  expanded: Expanded;
  intercomparison: Intercompared | null;
}

export interface ClockOutcome {
  /** Without its `disturbances`. */
  record: ClockRecord;
  disturbances: Disturbance[];
  /** Null if the log has readings on the way, but not on both sides of the trip. */
  gain: MeasuredClock | null;
  running: RunningGain | null;
}

/** A clock as far as its own log tells. */
interface Alone extends Member {
  settings: MeasureSettings;
  thermal?: Thermal;
  cycle: { sigmaNs: number; notes: Note[] };
}

const UNSEEN = assumption(
  'rate-change-unseen',
  'A change of rate on the way that is gone again at home, as cold or heat makes, cannot be seen in these readings and is not in the uncertainty. A log of the temperature allows for it.',
  { cure: { setting: 'temperature', flag: '--temperature FILE' } },
);

function fitAlone(read: ClockRecord, campaign: CampaignSettings): Alone {
  const { trip, clock, master, temperature, analysis } = campaign;
  const settings = { away: campaign.awayIn?.(read), trip, clock, master };
  const plain = measureClock(read, settings);
  const thermal =
    temperature && withName(read, () => thermalOf(read, plain.away, temperature.log, temperature.tempco, plain.noise));
  const disturbances = thermal ? [thermal.disturbance] : [];
  const steadied = without(read, disturbances);
  const first = thermal ? measureClock(steadied, settings) : plain;
  const { record, shiftNs, ...cycle } = chooseCycle(steadied, first.away, first, analysis?.prediction);
  return {
    ...(shiftNs === 0 ? first : measureClock(record, settings)),
    record,
    disturbances,
    settings,
    thermal,
    cycle,
  };
}

/** A clock's gain and budget, once the changes that the others showed in it are taken out. */
function withBudget(alone: Alone, changes: readonly Change[]): Omit<ClockOutcome, 'running'> {
  const { settings, thermal, cycle, record: steadied, disturbances: known, ...first } = alone;
  const record = without(steadied, changes);
  const disturbances = [...known, ...changes];
  const fit = changes.length > 0 ? measureClock(record, settings) : first;
  const { estimate, ...gain } = fit;
  const heat = thermal?.account(fit);
  const plain = { type: 'A', correctionNs: 0 } as const;
  const budget: MeasuredLine[] = [
    { cause: 'noise', name: 'Clock noise', ...plain, uncertaintyNs: estimate.gain.sigma },
    ...(cycle.sigmaNs > 0
      ? [{ cause: 'cycle', name: 'Cycle of the readings', ...plain, type: 'B', uncertaintyNs: cycle.sigmaNs } as const]
      : []),
    ...(heat?.lines ?? []),
    ...(changes.length > 0 ? [changesLine(changes, fit)] : []),
  ];
  const { away, departure, closing } = gain;
  return {
    record,
    disturbances,
    gain: {
      ...gain,
      uncertaintyNs: inQuadrature(budget),
      // What a counter would have read.
      departure: { ...departure, offsetNs: departure.offsetNs + phaseOf(disturbances, away.fromS) },
      closing: { ...closing, offsetNs: closing.offsetNs + phaseOf(disturbances, away.toS) },
      budget,
      temperature: thermal?.summary ?? null,
      ...noted([...gain.notes, ...cycle.notes, ...(heat?.notes ?? [])]),
    },
  };
}

function meanOf(
  clocks: readonly MeasuredClock[],
  blameSigmaNs: number,
  budget?: OwnBudget,
): Omit<CampaignGain, 'intercomparison'> {
  const own = (lines: MeasuredLine[]): number => inQuadrature(lines.filter(isOwn));
  const ensemble = combine(clocks.map((clock) => ({ ...clock, uncertaintyNs: own(clock.budget) })));
  const [noise, ...others] = meanLines(
    clocks.map((clock) => clock.budget),
    ensemble.weights,
  );
  // The master's share and any widening belong to the noise.
  const noiseNs = Math.sqrt(Math.max(noise.uncertaintyNs ** 2, ensemble.uncertaintyNs ** 2 - own(others) ** 2));
  const widened = others.map((line) =>
    line.cause === 'changes' ? { ...line, uncertaintyNs: Math.hypot(line.uncertaintyNs, blameSigmaNs) } : line,
  );
  const lines = [{ ...noise, uncertaintyNs: noiseNs }, ...widened, ...ownLines(budget)];
  const uncertaintyNs = inQuadrature(lines);
  return { ...ensemble, uncertaintyNs, budget: lines, expanded: expand(uncertaintyNs, budget) };
}

/** A satellite's clock, or a log that does not reach past both ends of the trip, can only be followed on the way. */
function onlyOnTheWay(record: ClockRecord, trip?: TimeRange): boolean {
  return trip !== undefined && hasReadingsDuring(record, trip) && (record.periodicRemoved || !brackets(record, trip));
}

/** The periodic term comes from the orbit, so any satellite's clock would seem to follow any other's orbit. */
function checkSatellite({ name, clock, periodicRemoved }: ClockRecord, analysis?: Analysis): void {
  const flown = analysis?.path.sections.map((section) => section.name).find((each) => /^[A-Z]\d\d$/.test(each));
  if (periodicRemoved && flown && flown !== clock) {
    throw new InputError(
      `${name} is the clock of ${clock}, but the orbit is that of ${flown}. Choose one satellite in both.`,
    );
  }
}

function refusalOr<T>(compute: () => T): T | InputError {
  try {
    return compute();
  } catch (error) {
    return asRefusal(error);
  }
}

/** A clock that cannot be measured is left out of the mean, and its refusal stands in its place. */
export function measureCampaign(
  records: readonly ClockRecord[],
  settings: CampaignSettings = {},
): { clocks: (ClockOutcome | InputError)[]; ensemble: CampaignGain | null } {
  const { analysis, clock, master, temperature, pairs = [] } = settings;
  const trip = analysis?.path.dated ? timeRangeOf(analysis.series.track) : undefined;
  const follow = (record: ClockRecord, noise?: NoiseModel): RunningGain | null =>
    analysis && trip && hasReadingsDuring(record, trip) ? runningGain(record, analysis, noise) : null;

  const fitted = records.map((record) =>
    refusalOr((): Alone | ClockOutcome => {
      checkSatellite(record, analysis);
      const away = !record.periodicRemoved && settings.awayIn?.(record);
      const running = !away && onlyOnTheWay(record, trip) && follow(record, clock && noiseAgainst(clock, master));
      if (running) return { record, disturbances: [], gain: null, running };
      if (!record.periodicRemoved) return fitAlone(record, settings);
      const problem = `${record.name} is a satellite's clock, which never stands beside the master. Set it against its orbit of the same time.`;
      throw new InputError(problem, { cure: { setting: 'along', flag: '--along FILE.sp3' } });
    }),
  );
  const isAlone = (each: (typeof fitted)[number]): each is Alone => 'estimate' in each;
  const members = fitted.filter(isAlone);
  const placeOf = (at: number): number => members.findIndex((member) => member === fitted[at]);
  const placed = pairs.map((pair) => ({ ...pair, first: placeOf(pair.first), second: placeOf(pair.second) }));
  const compared = intercompare(
    members,
    placed.filter(({ first, second }) => first >= 0 && second >= 0),
  );

  const clocks = fitted.map((each) => {
    if (!isAlone(each)) return each;
    const outcome = withBudget(each, compared.changes[members.indexOf(each)]);
    return { ...outcome, running: follow(outcome.record, outcome.gain?.noise) };
  });
  const gains = clocks.flatMap((each) => (each instanceof InputError ? [] : (each.gain ?? [])));
  if (gains.length === 0) return { clocks, ensemble: null };
  const mean = meanOf(gains, compared.blameSigmaNs, settings.budget);
  const notes = [...mean.notes, ...compared.notes, ...(temperature ? [] : [UNSEEN])];
  return { clocks, ensemble: { ...mean, intercomparison: compared.summary, ...noted(notes) } };
}

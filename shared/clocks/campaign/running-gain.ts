// Readings made during a trip, set against the gain that Eq. (22) predicts up to each of them.

import { assumption, noted, warning, type Note, type Noted } from '../../notes';
import { interpolate } from '../../numbers/columns';
import { fitLine, lineAt } from '../../numbers/line-fit';
import type { NoiseModel } from '../../project/clocks';
import { formatUtc } from '../../time/utc';
import { growthOver } from '../../trip/common-doubts';
import { gainOver, type Analysis } from '../../trip/prediction';
import { timeRangeOf, type TimeRange } from '../../trip/track';
import { formatCount, formatNumber, formatUncertain } from '../../units/format';
import { countOf, nearestRuns, splitRuns, stepEffects } from '../gain/before-and-after';
import { SLACK_S } from '../gain/time-away';
import { taperedBins, type Readings } from '../noise/bins';
import { fitNoise } from '../noise/fit-noise';
import { fitPhase, type Effect, type Uncertain } from '../noise/phase-fit';
import { screen } from '../readings/find-jumps';
import type { ClockRecord } from '../readings/record';
import { fitShape } from './fit-shape';
import { periodicTerm } from './periodic-term';

export interface RunningPoint {
  utc: string;
  elapsedS: number;
  /** The reading less the clock's own offset and rate. */
  measuredNs: number;
  predictedNs: number;
  residualNs: number;
  /** How large the residual may be expected to be (1σ); null if the line was fitted to these same readings. */
  expectedNs: number | null;
}

export interface RunningGain extends Noted {
  name: string;
  count: number;
  /** Where the clock's own offset and rate come from. If from the `trip`, they are taken out of the prediction too. */
  lineFrom: 'home' | 'trip';
  rmsResidualNs: number;
  /** The same if nothing were predicted. */
  rmsWithoutNs: number;
  /** The measured gain over the predicted one, from its course over the trip; null if the readings cannot tell. */
  ratio: { value: number; uncertainty: number } | null;
  /** Evenly chosen, if the readings are many. */
  points: RunningPoint[];
}

const MOST_POINTS = 500;
/** With fewer, an offset and a rate fitted to them leave nothing to compare. */
const FEWEST_ALONE = 4;
/** Readings on the way with more steps than make this many runs are fitted as one. */
const MOST_RUNS = 6;
const SIGMA_KNOTS = 12;
const STRAYS_SIGMAS = 4;
/** A ratio this near to 1 is not warned of, however precise: errors of the orbit or the link are not in its σ. */
const NEAR_ENOUGH = 0.02;

const CIRCULAR =
  "A satellite's published clock has the periodic term −2 r·v/c² taken out by convention. It is put back here from the orbit, so the check is partly circular: the residuals show only that the clock needs nothing beyond that term and Eq. (22).";
const SHAPE_ONLY =
  "With no readings from before the trip, the clock's own offset and rate are fitted to those on the way, and a straight line is taken out of the prediction too. Only the shape of the gain is checked, not its steady part.";

/** The readings before a trip and during it. A satellite's clock was never at home. */
function partsOf({ timeS, values, periodicRemoved }: ClockRecord, trip: TimeRange): Record<'home' | 'way', Readings[]> {
  const { before, after } = splitRuns(
    [{ timeS, offsetNs: values }],
    trip.fromS + (periodicRemoved ? -SLACK_S : SLACK_S),
  );
  const way = splitRuns(after, trip.toS + (periodicRemoved ? SLACK_S : -SLACK_S)).before;
  return { home: periodicRemoved ? [] : before.flatMap((run) => nearestRuns(screen(run).runs, 'before')), way };
}

export function hasReadingsDuring(record: ClockRecord, trip: TimeRange): boolean {
  return (
    record.dated &&
    record.kind === 'phase' &&
    record.timeS.some((atS) => atS > trip.fromS + SLACK_S && atS < trip.toS - SLACK_S)
  );
}

const rmsOf = (values: Float64Array): number => Math.sqrt(values.reduce((sum, ns) => sum + ns * ns, 0) / values.length);

function lessLine(timeS: Float64Array, valuesNs: Float64Array): Float64Array {
  const line = fitLine([...timeS].map((x, at) => ({ x, y: valuesNs[at], weight: 1 })));
  return valuesNs.map((ns, at) => ns - lineAt(line, timeS[at]));
}

/** The clock's own phase as the readings at home foretell it, and how far from that a reading may be. */
function foretold(
  home: Readings[],
  noise: NoiseModel,
  readingNs: number,
  analysis: Analysis,
  { timeS }: Readings,
): { lineNs: Effect; sigmaNs: Effect } {
  const fit = fitPhase(home.flatMap(taperedBins), noise, stepEffects(home));
  const { fromS } = timeRangeOf(analysis.series.track);
  const lastS = timeS[timeS.length - 1];
  // The doubt grows fastest at first, so the knots are closest there.
  const knotsS = Array.from({ length: SIGMA_KNOTS + 1 }, (_, at) => fromS + (lastS - fromS) * (at / SIGMA_KNOTS) ** 2);
  const phases = knotsS.map((atS) => fit.phaseSum([{ timeS: atS, weight: 1 }]));
  const valuesNs = phases.map(({ value }) => value);
  const sigmasNs = knotsS.map((toS, at) =>
    Math.hypot(phases[at].sigma, readingNs, gainOver(analysis, { fromS, toS }).uncertaintyNs),
  );
  return { lineNs: (atS) => interpolate(knotsS, valuesNs, atS), sigmaNs: (atS) => interpolate(knotsS, sigmasNs, atS) };
}

function misfitNotes(points: readonly RunningPoint[], excess: Uncertain | undefined, doubtShare: number): Note[] {
  if (excess && Math.abs(excess.value) > Math.max(NEAR_ENOUGH, STRAYS_SIGMAS * Math.hypot(excess.sigma, doubtShare))) {
    const times = formatUncertain(1 + excess.value, excess.sigma, '');
    const text = `The readings on the way show ${times} times the predicted gain. Check their sign, their dates and the path.`;
    return [warning('running-gain-differs', text)];
  }
  const worst = Math.max(
    ...points.map(({ residualNs, expectedNs }) => Math.abs(residualNs) / (expectedNs ?? Infinity)),
  );
  if (!(worst > STRAYS_SIGMAS)) return [];
  const text = `A reading on the way is ${formatNumber(worst, 1)}σ from the prediction. The clock may have changed, or the link may have a delay of its own.`;
  return [warning('running-gain-strays', text)];
}

/** Null if too few readings were made on the way. `model` is the clock's noise, if that is known. */
export function runningGain(record: ClockRecord, analysis: Analysis, model?: NoiseModel): RunningGain | null {
  const { series, path, prediction } = analysis;
  const trip = timeRangeOf(series.track);
  const {
    home,
    way: [read],
  } = partsOf(record, trip);
  if (!read) return null;
  const predictedAt: Effect = (toS) =>
    [series.gravityNs, series.speedNs, series.sagnacNs].reduce(
      (sum, term) => sum + growthOver(series, term, { ...trip, toS }),
      0,
    );
  const periodicAt = record.periodicRemoved ? periodicTerm(path.track) : () => 0;
  const screened = screen({
    timeS: read.timeS,
    offsetNs: read.offsetNs.map((ns, at) => ns + periodicAt(read.timeS[at]) - predictedAt(read.timeS[at])),
  });
  const column = (key: keyof Readings): Float64Array =>
    Float64Array.from(screened.runs.flatMap((run) => [...run[key]]));
  // The clock's own phase: what is left of the readings if the prediction is right.
  const own = { timeS: column('timeS'), offsetNs: column('offsetNs') };
  const runs = screened.runs.length > MOST_RUNS ? [own] : screened.runs;
  const wayNoise = fitNoise(runs)?.noise;
  const noise = model ?? fitNoise(home)?.noise ?? wayNoise;
  const readingNs = Math.max(noise?.whitePhaseNs ?? 0, wayNoise?.whitePhaseNs ?? 0);
  const ahead = noise && countOf(home) > home.length ? foretold(home, noise, readingNs, analysis, own) : undefined;
  if (!ahead && own.timeS.length < FEWEST_ALONE) return null;

  const gainsNs = own.timeS.map((atS) => predictedAt(atS));
  const predictedNs = ahead ? gainsNs : lessLine(own.timeS, gainsNs);
  const residualsNs = ahead
    ? own.offsetNs.map((ns, at) => ns - ahead.lineNs(own.timeS[at]))
    : lessLine(own.timeS, own.offsetNs);
  const measuredNs = predictedNs.map((ns, at) => ns + residualsNs[at]);
  const stride = Math.ceil(own.timeS.length / MOST_POINTS);
  const points = [...own.timeS.keys()]
    .filter((at) => at % stride === 0)
    .map((at) => ({
      utc: formatUtc(own.timeS[at], 0),
      elapsedS: own.timeS[at] - trip.fromS,
      measuredNs: measuredNs[at],
      predictedNs: predictedNs[at],
      residualNs: residualsNs[at],
      expectedNs: ahead?.sigmaNs(own.timeS[at]) ?? null,
    }));
  const fitted =
    noise && fitShape([...(ahead ? home : []), ...runs], predictedAt, { ...noise, whitePhaseNs: readingNs });
  const excess = fitted && Number.isFinite(fitted.sigma) ? fitted : undefined;
  const strays = screened.outliers.length;
  return {
    name: record.name,
    count: own.timeS.length,
    lineFrom: ahead ? 'home' : 'trip',
    rmsResidualNs: rmsOf(residualsNs),
    rmsWithoutNs: rmsOf(measuredNs),
    ratio: excess ? { value: 1 + excess.value, uncertainty: excess.sigma } : null,
    points,
    ...noted([
      ...(record.periodicRemoved ? [assumption('periodic-term-put-back', CIRCULAR)] : []),
      ...(ahead ? [] : [assumption('running-shape-only', SHAPE_ONLY)]),
      ...(strays > 0
        ? [assumption('running-outliers', `Left out on the way: ${formatCount(strays, 'outlier')}.`)]
        : []),
      ...misfitNotes(
        points,
        excess,
        ahead ? prediction.uncertaintyNs / gainsNs.reduce((most, ns) => Math.max(most, Math.abs(ns)), 0) : 0,
      ),
    ]),
  };
}

// Section V of Thomas: what an observed delay has beyond the geometric one is the clocks' loss of synchronization,
//
//     observed − τ_g = offset + rate × (t − epoch),   clock 2 minus clock 1.

import { SECONDS_PER_DAY } from '../units/quantities';
import { InputError } from '../errors';
import { assumption, noted, warning, type Noted } from '../notes';
import type { Baseline, DelayModel, Observed } from '../project/vlbi';
import { addSeconds, secondsBetween } from '../coordinate-time/instant';
import { formatUtcBriefly, parseUtcInstant, taiToUtc, utcToTai } from '../coordinate-time/tai';
import { formatCount, formatNumber } from '../units/format';
import { median } from '../numbers/statistics';
import { missingEopWarning, modelAssumptions, stationsOf } from './delay';
import { fitLine, lineAt, resistantResiduals, type Line } from '../numbers/line-fit';
import { reduce, type Delays, type Reduced } from './reduce';

export interface Residual {
  line: number;
  utc: string;
  source: string;
  afterEpochS: number;
  /** Observed minus geometric: the clock offset by this observation alone. */
  offsetNs: number;
  residualNs: number;
  sigmaNs: number | null;
  /** False for an outlier. */
  used: boolean;
}

/** Clock 2 minus clock 1, with standard uncertainties. */
export interface ClockSolution extends Noted {
  offsetNs: number;
  offsetUncertaintyNs: number;
  epochUtc: string;
  fractionalRate: number;
  fractionalRateUncertainty: number;
  nsPerDay: number;
  nsPerDayUncertainty: number;
  rmsNs: number;
  /** Null if the table gives no uncertainties, or has only two rows. */
  reducedChiSquare: number | null;
  count: number;
  model: DelayModel;
  residuals: Residual[];
}

const OUTLIER_SIGMAS = 6;
const FEWEST_TO_JUDGE = 12;
/** The model's own error: nothing nearer to the line than this is an outlier. */
const MODEL_ERROR_NS = 0.1;
const SIGMAS_PER_MEDIAN_DEVIATION = 1.4826;
/** Residuals this large are not noise. */
const SUSPECT_RMS_NS = 100;

function withoutOutliers(points: Reduced[], weighted: boolean): Reduced[] {
  if (points.length < FEWEST_TO_JUDGE) return points;
  const residualsNs = resistantResiduals(points).map(Math.abs);
  const deviations = residualsNs.map((ns, index) => ns * Math.sqrt(points[index].weight));
  const limit = OUTLIER_SIGMAS * Math.max(weighted ? 1 : 0, SIGMAS_PER_MEDIAN_DEVIATION * median(deviations));
  return points.filter((_, index) => deviations[index] <= limit || residualsNs[index] < MODEL_ERROR_NS);
}

/** How far the line would move for each parameter of a missing Earth orientation at its usual size. */
function eopShifts(points: Reduced[]): Line[] {
  const shifts = points.find((point) => point.eopShiftsNs.length > 0)?.eopShiftsNs ?? [];
  return shifts.map((_, index) => fitLine(points.map((point) => ({ ...point, y: point.eopShiftsNs[index] ?? 0 }))));
}

function checkEnough(points: Reduced[], name: string, weighted: boolean): void {
  if (points.length < (weighted ? 2 : 3)) {
    const needs = 'An offset and a rate need three, or two with a column of uncertainties.';
    throw new InputError(`${name} has ${formatCount(points.length, 'delay')}. ${needs}`);
  }
  if (points.every(({ x }) => x === points[0].x)) {
    throw new InputError(`${name}: all delays are at one time, which gives no rate. Add one from another time.`);
  }
}

export function solveClock(
  delays: Delays,
  baseline: Baseline,
  { model = 'consensus', epochUtc }: Pick<Observed, 'model' | 'epochUtc'> = {},
  onProgress?: (fraction: number) => void,
): ClockSolution {
  const stations = stationsOf(baseline);
  const weighted = delays.observations.every(({ sigma }) => sigma !== undefined);
  const { points, start, notes } = reduce(delays, { stations, eop: baseline.eop, model }, onProgress);
  const used = withoutOutliers(points, weighted);
  checkEnough(used, delays.name, weighted);
  const line = fitLine(used);
  const residualNs = ({ x, y }: Reduced): number => y - lineAt(line, x);
  const rmsNs = Math.sqrt(used.reduce((sum, point) => sum + residualNs(point) ** 2, 0) / used.length);
  const chiSquare =
    used.length > 2
      ? used.reduce((sum, point) => sum + point.weight * residualNs(point) ** 2, 0) / (used.length - 2)
      : null;
  // Stated uncertainties are believed unless the scatter is larger.
  const widening = Math.sqrt(Math.max(weighted ? 1 : 0, chiSquare ?? 0));

  const middle = taiToUtc(addSeconds(start, line.centre));
  const epoch = epochUtc === undefined ? { ...middle, second: Math.floor(middle.second) } : parseUtcInstant(epochUtc);
  const epochX = secondsBetween(start, utcToTai(epoch));
  const shifts = eopShifts(used);
  const eopCostNs = Math.hypot(...shifts.map((shift) => lineAt(shift, epochX)));
  const slopeSigma = Math.hypot(widening * line.slopeSigma, ...shifts.map(({ slope }) => slope));

  const kept = new Set(used);
  const outliers = points.filter((point) => !kept.has(point)).map(({ observation }) => observation.line);
  const unseen = points.filter((point) => point.belowHorizon).length;
  const findings = [
    outliers.length > 0 &&
      warning(
        'delay-outliers',
        `Left out as more than ${OUTLIER_SIGMAS}σ off: line ${outliers.slice(0, 10).join(', ')}${outliers.length > 10 ? ', …' : '.'}`,
      ),
    unseen > 0 &&
      warning(
        'source-below-horizon',
        `The source is below a horizon in ${formatCount(unseen, 'observation')}. Check the stations and that times are UTC.`,
      ),
    shifts.length > 0 && missingEopWarning(eopCostNs),
    shifts.length === 0 &&
      rmsNs > SUSPECT_RMS_NS &&
      warning(
        'large-residuals',
        `The residuals are ${formatNumber(rmsNs)} ns (rms). Check the stations, the sources and the Earth orientation.`,
      ),
    weighted &&
      widening > Math.SQRT2 &&
      warning(
        'scatter-above-stated',
        `The scatter is ${formatNumber(widening, 1)} times the stated uncertainties, and the result's are widened by as much.`,
      ),
    !weighted &&
      assumption(
        'uncertainty-from-scatter',
        'The table has no uncertainties, so those of the result come from the scatter.',
      ),
  ];
  return {
    offsetNs: lineAt(line, epochX),
    offsetUncertaintyNs: Math.hypot(
      widening * line.levelSigma,
      widening * line.slopeSigma * (epochX - line.centre),
      eopCostNs,
    ),
    epochUtc: formatUtcBriefly(epoch),
    fractionalRate: line.slope * 1e-9,
    fractionalRateUncertainty: slopeSigma * 1e-9,
    nsPerDay: line.slope * SECONDS_PER_DAY,
    nsPerDayUncertainty: slopeSigma * SECONDS_PER_DAY,
    rmsNs,
    reducedChiSquare: weighted ? chiSquare : null,
    count: used.length,
    model,
    residuals: points.map((point) => ({
      line: point.observation.line,
      utc: formatUtcBriefly(point.observation.utc),
      source: point.observation.source.name,
      afterEpochS: point.x - epochX,
      offsetNs: point.y,
      residualNs: residualNs(point),
      sigmaNs: weighted ? point.weight ** -0.5 : null,
      used: kept.has(point),
    })),
    ...noted([...delays.notes, ...notes, ...findings.filter((note) => note !== false), ...modelAssumptions(stations)]),
  };
}

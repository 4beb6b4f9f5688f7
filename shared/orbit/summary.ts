import { GM, NS_PER_C2 } from '../earth/constants';
import { SECONDS_PER_DAY } from '../units/quantities';
import { gainOver, type Analysis } from '../trip/prediction';
import { timeRangeOf } from '../trip/track';
import { stepAt } from '../numbers/columns';
import { eccentricityTermNs } from './kepler';
import type { Trajectory } from './trajectory';

/** An orbiting clock's gain as a steady rate and a periodic term. Positive rates run fast of the master. */
export interface OrbitSummary {
  name: string;
  /** For an orbit, the rate over whole revolutions: the eccentricity term is taken out. For an arc, over the trip. */
  meanFractionalRate: number;
  nsPerDay: number;
  /** The extremes of the rate along the trip. */
  lowestFractionalRate: number;
  highestFractionalRate: number;
  /** 2 √(GM a) e / c². Null for a ballistic arc, as is the next. */
  eccentricityAmplitudeNs: number | null;
  /** What the eccentricity term adds to the gain of this trip. */
  eccentricityTermNs: number | null;
  /** From perigee to perigee; for a ballistic arc, from launch to landing. */
  periodS: number;
  semiMajorAxisM: number;
  eccentricity: number;
  lowestHeightM: number;
  highestHeightM: number;
}

/** Columns at even times, for a plot. */
export interface OrbitCurves {
  elapsedS: number[];
  fractionalRate: number[];
  gainNs: number[];
  /** The integrated gain less the mean rate. */
  periodicNs: number[];
  /** −2 r·v / c², from the trip's start. */
  eccentricityNs: number[];
}

function rateAt({ series }: Analysis, index: number): number {
  const grown = (column: Float64Array): number => column[index + 1] - column[index];
  return (
    (1e-9 * (grown(series.gravityNs) + grown(series.speedNs) + grown(series.sagnacNs))) / grown(series.track.timeS)
  );
}

function eccentricitySinceStartNs({ stateAfter }: Trajectory, elapsedS: number): number {
  return eccentricityTermNs(stateAfter(elapsedS)) - eccentricityTermNs(stateAfter(0));
}

export function summarizeOrbit(trajectory: Trajectory, analysis: Analysis): OrbitSummary {
  const { name, launch, periodS, semiMajorAxisM, eccentricity } = trajectory;
  const { gainNs, durationS } = analysis.prediction;
  const termNs = launch ? null : eccentricitySinceStartNs(trajectory, durationS);
  const meanNsPerS = (gainNs - (termNs ?? 0)) / durationS;
  const { seaLevelM } = analysis.series;
  const rates = seaLevelM.subarray(1).map((_, index) => rateAt(analysis, index));
  return {
    name,
    meanFractionalRate: meanNsPerS * 1e-9,
    nsPerDay: meanNsPerS * SECONDS_PER_DAY,
    lowestFractionalRate: rates.reduce((a, b) => Math.min(a, b)),
    highestFractionalRate: rates.reduce((a, b) => Math.max(a, b)),
    eccentricityAmplitudeNs: launch ? null : 2 * Math.sqrt(GM * semiMajorAxisM) * eccentricity * NS_PER_C2,
    eccentricityTermNs: termNs,
    periodS,
    semiMajorAxisM,
    eccentricity,
    lowestHeightM: seaLevelM.reduce((a, b) => Math.min(a, b)),
    highestHeightM: seaLevelM.reduce((a, b) => Math.max(a, b)),
  };
}

const PLOT_STEPS = 1500;

export function orbitCurves(trajectory: Trajectory, analysis: Analysis, summary: OrbitSummary): OrbitCurves {
  const { series } = analysis;
  const { fromS, toS } = timeRangeOf(series.track);
  const elapsedS = Array.from({ length: PLOT_STEPS + 1 }, (_, step) => ((toS - fromS) * step) / PLOT_STEPS);
  const gainNs = elapsedS.map((afterS) => gainOver({ series, doubts: [] }, { fromS, toS: fromS + afterS }).gainNs);
  return {
    elapsedS,
    fractionalRate: elapsedS.map((afterS) => rateAt(analysis, stepAt(series.track.timeS, fromS + afterS))),
    gainNs,
    periodicNs: gainNs.map((ns, step) => ns - summary.meanFractionalRate * 1e9 * elapsedS[step]),
    eccentricityNs: elapsedS.map((afterS) => eccentricitySinceStartNs(trajectory, afterS)),
  };
}

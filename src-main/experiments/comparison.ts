import type { Comparison, PublishedValue } from '../../shared/api/experiment-calls';
import { gainOver, type Analysis } from '../../shared/trip/prediction';
import { formatUncertain } from '../../shared/units/format';
import { readingsOf, sizeOf, withUnit, type Reading } from './figures';
import type { Reported } from './schema';

/** In nanoseconds, or as a fractional rate. */
interface Amount {
  value: number;
  uncertainty: number;
}

const gainAt = ({ series }: Analysis, i: number): number =>
  series.gravityNs[i] + series.speedNs[i] + series.sagnacNs[i];

function rateOver(analysis: Analysis, fromS: number, toS: number): Amount {
  const { gainNs, uncertaintyNs, durationS } = gainOver(analysis, { fromS, toS });
  return { value: (gainNs * 1e-9) / durationS, uncertainty: (uncertaintyNs * 1e-9) / durationS };
}

const indexOfMost = (values: Float64Array): number => values.indexOf(values.reduce((a, b) => Math.max(a, b)));

const QUANTITIES: Record<Reported['quantity'], (analysis: Analysis) => Amount> = {
  gain: ({ prediction }) => ({ value: prediction.gainNs, uncertainty: prediction.uncertaintyNs }),
  meanRate: (analysis) => rateOver(analysis, -Infinity, Infinity),
  /** The rate at the highest point. */
  peakRate(analysis) {
    const { timeS, heightM } = analysis.series.track;
    const peakS = timeS[indexOfMost(heightM)];
    return rateOver(analysis, peakS - 1, peakS + 1);
  },
  /** Half the swing of the gain about its steady growth, for a trip of whole orbits. */
  periodicAmplitude(analysis) {
    const { timeS } = analysis.series.track;
    const { gainNs, durationS } = analysis.prediction;
    const swingNs = timeS.map((atS, i) => gainAt(analysis, i) - (gainNs * (atS - timeS[0])) / durationS);
    const [high, low] = [indexOfMost(swingNs), indexOfMost(swingNs.map((ns) => -ns))];
    const between = { fromS: timeS[Math.min(high, low)], toS: timeS[Math.max(high, low)] };
    return { value: (swingNs[high] - swingNs[low]) / 2, uncertainty: gainOver(analysis, between).uncertaintyNs / 2 };
  },
};

function against(ours: Amount, reading?: Reading): PublishedValue | null {
  if (!reading) return null;
  const { value, uncertainty, rounding, provenance, asPublished } = reading;
  const own = uncertainty ?? rounding;
  const sigmas = own === undefined ? null : (value - ours.value) / Math.hypot(own, ours.uncertainty);
  return { value, uncertainty: uncertainty ?? null, sigmas, provenance, text: asPublished };
}

/** Ours beside what was reported of a trip, in the unit in which it was reported. */
export function comparisonOf(tripName: string, reported: Reported, analysis: Analysis): Comparison {
  const { quantity, unit, label = tripName } = reported;
  const { value, uncertainty } = QUANTITIES[quantity](analysis);
  const ours = { value: value / sizeOf(unit), uncertainty: uncertainty / sizeOf(unit) };
  const { predicted, measured } = readingsOf(reported);
  return {
    label,
    quantity,
    unit,
    direction: analysis.prediction.direction,
    ours: { ...ours, text: withUnit(formatUncertain(ours.value, ours.uncertainty, '').replace('+', ''), unit) },
    predicted: against(ours, predicted),
    measured: against(ours, measured),
  };
}

// Several clocks' phases at the same times. Only the differences between them mean anything.

import { dot, whitener } from '../../numbers/cholesky';
import { interpolate, stepAt } from '../../numbers/columns';
import { differences, median } from '../../numbers/statistics';
import type { Readings } from '../noise/bins';

export interface SideBySide {
  timeS: Float64Array;
  phasesNs: Float64Array[];
}

/** Readings of clock `first` less clock `second`. */
export interface Pair {
  first: number;
  second: number;
  readings: Readings;
}

/** A reading is not made up across a step longer than this many of the sparsest series' intervals. */
const WIDEST_STEP = 2.5;
const SAME_TIME_S = 0.5;

/** Series of readings at the times of the sparsest, wherever all have readings close by. */
export function atCommonTimes(series: readonly Readings[]): SideBySide {
  const sparsest = series.reduce((a, b) => (b.timeS.length < a.timeS.length ? b : a));
  const widestS = WIDEST_STEP * median(differences(sparsest.timeS));
  const closeBy = ({ timeS }: Readings, atS: number): boolean => {
    const step = stepAt(timeS, atS);
    const [sinceS, untilS] = [atS - timeS[step], timeS[step + 1] - atS];
    if (Math.abs(sinceS) <= SAME_TIME_S || Math.abs(untilS) <= SAME_TIME_S) return true;
    return sinceS > 0 && untilS > 0 && sinceS + untilS <= widestS;
  };
  const timeS = sparsest.timeS.filter((atS) => series.every((each) => closeBy(each, atS)));
  const phasesNs = series.map((each) =>
    timeS.map((atS) => (each.timeS.length > 1 ? interpolate(each.timeS, each.offsetNs, atS) : each.offsetNs[0])),
  );
  return { timeS, phasesNs };
}

/** The clocks that the pairs link with the first pair's, in order. */
export function linkedClocks(pairs: readonly Pair[]): number[] {
  const linked = new Set([pairs[0].first]);
  for (const clock of linked) {
    for (const { first, second } of pairs) if (first === clock || second === clock) linked.add(first).add(second);
  }
  return [...linked].sort((a, b) => a - b);
}

/** The phases of linked `clocks` about their mean, by least squares if there are more pairs than it takes. */
export function phasesOfPairs(pairs: readonly Pair[], clocks: readonly number[]): SideBySide {
  const signs = clocks.map((clock) =>
    pairs.map(({ first, second }) => Number(first === clock) - Number(second === clock)),
  );
  // Adding one to every entry of the normal matrix holds the mean at zero.
  const whiten = whitener(clocks.length, (i, j) => dot(signs[i], signs[j]) + 1);
  const columns = pairs.map((_, pair) => whiten(signs.map((row) => row[pair])));
  const { timeS, phasesNs: read } = atCommonTimes(pairs.map(({ readings }) => readings));
  const phasesNs = clocks.map((clock) => {
    const own = whiten(clocks.map((other) => Number(other === clock)));
    const weights = columns.map((column) => dot(own, column));
    return timeS.map((_, at) => weights.reduce((sum, weight, pair) => sum + weight * read[pair][at], 0));
  });
  return { timeS, phasesNs };
}

/** At most `most` of the times, evenly chosen, with both ends. */
export function thinned({ timeS, phasesNs }: SideBySide, most: number): SideBySide {
  const length = Math.min(most, timeS.length);
  const pick = (column: Float64Array): Float64Array =>
    Float64Array.from({ length }, (_, at) => column[Math.round((at * (timeS.length - 1)) / Math.max(1, length - 1))]);
  return { timeS: pick(timeS), phasesNs: phasesNs.map(pick) };
}

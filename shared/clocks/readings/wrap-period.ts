// Tells readings that wrap from readings with a phase step or an outlier. A wrap is a jump of one round period that
// goes from one edge of the readings' range to the other.

import { NS_PER_S } from '../../units/quantities';
import type { Readings } from '../noise/bins';
import { extremesOf, ranked, sortedSample, usualStepS } from './sample';

export interface FoundPeriod {
  periodNs: number;
  /** False if a phase step, or a receiver's sawtooth, would look the same. */
  sure: boolean;
}

/** A step of more than this many usual intervals is a gap. */
export const GAP_INTERVALS = 3.5;
const FEWEST_VALUES = 8;
/** The period must be this many times the scatter of a step. */
const CLEAR = 9;
/** Three tenths of |x| lie below this, for a normal x of unit variance. Up to half of the steps may be wraps. */
const NORMAL_LOW = 0.385;
/** A GNSS receiver's pulse has a sawtooth of its own, up to about this size, which is no wrap. */
const SAWTOOTH_NS = 45;
/** Those of GPS and of telephone networks. */
const STANDARD_HZ = [10.23e6, 2.048e6, 1.544e6];
const SHORTEST_NS = 5;
/** The periods that counters have, as multiples of a power of ten. */
const ROUND = [1, 2, 2.5, 4, 5, 10];

/** A counter between two pulses a second apart reads 0.999… s for a clock that has fallen just behind. */
function wrapsAtOneSecond(values: Float64Array): boolean {
  let wraps = false;
  for (let at = 1; at < values.length; at++) {
    const stepNs = Math.abs(values[at] - values[at - 1]);
    if (Math.abs(stepNs - NS_PER_S) < 1e6) wraps = true;
    else if (stepNs > 1e6) return false;
  }
  return wraps;
}

function nearestRound(sizeNs: number): number {
  const periods = ROUND.map((factor) => factor * 10 ** Math.floor(Math.log10(sizeNs)));
  return periods.reduce((best, each) => (Math.abs(each - sizeNs) < Math.abs(best - sizeNs) ? each : best));
}

/** The round period, or the period of the round frequency, that some jumps of a mean size have; or else that size. */
function roundPeriod(sizeNs: number, scatterNs: number, count: number, spreadNs: number): number {
  const rounded = (digits: number): number[] => [
    Number(sizeNs.toPrecision(digits)),
    NS_PER_S / Number((NS_PER_S / sizeNs).toPrecision(digits)),
  ];
  // More jumps do not make their mean much surer: it is the larger steps that cross the edge.
  const doubtNs = scatterNs * Math.max(4 / Math.sqrt(count), 3);
  const candidates = [
    nearestRound(Math.max(sizeNs, spreadNs)),
    ...rounded(1),
    ...STANDARD_HZ.map((hertz) => NS_PER_S / hertz),
    ...rounded(2),
  ];
  return candidates.find((periodNs) => Math.abs(periodNs - sizeNs) <= doubtNs) ?? Number(sizeNs.toPrecision(5));
}

/** Where the cycle that holds all the readings starts, if one does that starts or ends at 0 or has 0 in its middle. */
export function withinCycle([least, most]: [number, number], periodNs: number): number | undefined {
  return [0, -periodNs / 2, -periodNs].find((fromNs) => least >= fromNs && most <= fromNs + periodNs);
}

function periodOfJumps({ timeS, offsetNs }: Readings): FoundPeriod | undefined {
  const count = timeS.length - 1;
  const levels = sortedSample(count + 1, (at) => offsetNs[at]);
  if (new Set(levels).size < FEWEST_VALUES) return undefined;
  const gapS = GAP_INTERVALS * usualStepS(timeS);
  const stepLess = (rate: number, at: number): number => {
    const stepS = timeS[at + 1] - timeS[at];
    return stepS > gapS ? NaN : offsetNs[at + 1] - offsetNs[at] - rate * stepS;
  };
  const rates = sortedSample(count, (at) => stepLess(0, at) / (timeS[at + 1] - timeS[at]));
  const rate = ranked(rates, 0.5);
  const spreadNs = ranked(levels, 0.98) - ranked(levels, 0.02);
  const sizes = sortedSample(count, (at) => Math.abs(stepLess(rate, at)));
  const roundingNs = 1e-9 * spreadNs;
  const digitNs = sizes.find((size) => size > roundingNs && size < spreadNs / CLEAR) ?? roundingNs;
  const leastJumpNs = Math.max(spreadNs / 2, (CLEAR / 2) * Math.max(ranked(sizes, 0.3) / NORMAL_LOW, digitNs));
  const small = sizes.filter((size) => size <= leastJumpNs);
  const scatterNs = Math.max(ranked(small, 0.68), digitNs / 2);

  const jumps: number[] = [];
  for (let at = 0; at < count; at++) if (Math.abs(stepLess(rate, at)) > leastJumpNs) jumps.push(stepLess(rate, at));
  const jumpSizes = sortedSample(jumps.length, (at) => Math.abs(jumps[at]));
  const wraps = jumps.filter((jumpNs) => Math.abs(Math.abs(jumpNs) - ranked(jumpSizes, 0.5)) < 6 * scatterNs);
  if (wraps.length === 0 || wraps.length < jumps.length / 2) return undefined;
  const meanNs = wraps.reduce((sum, jumpNs) => sum + Math.abs(jumpNs), 0) / wraps.length;
  const periodNs = roundPeriod(meanNs, scatterNs, wraps.length, spreadNs);
  if (periodNs < Math.max(SHORTEST_NS, CLEAR * scatterNs)) return undefined;

  const round = periodNs === nearestRound(periodNs);
  const turns = Math.abs(wraps.reduce((sum, jumpNs) => sum + Math.sign(jumpNs), 0));
  const extremes = extremesOf(offsetNs);
  const aligned = withinCycle(extremes, periodNs) !== undefined;
  // Several turns one way leave room for jitter at the edges and for a stray reading. One jump must fit exactly.
  if (turns >= 2 && spreadNs < periodNs + scatterNs) return { periodNs, sure: periodNs > SAWTOOTH_NS };
  if (!round || extremes[1] - extremes[0] > periodNs + roundingNs) return undefined;
  return { periodNs, sure: aligned && periodNs > SAWTOOTH_NS };
}

/** The period at which the readings are seen to wrap, if any. */
export function findPeriod(readings: Readings): FoundPeriod | undefined {
  const { timeS, offsetNs } = readings;
  if (wrapsAtOneSecond(offsetNs)) return { periodNs: NS_PER_S, sure: true };
  const found = periodOfJumps(readings);
  if (found) return found;
  // A clock that is read in short sessions wraps between them.
  const gapS = GAP_INTERVALS * usualStepS(timeS);
  const starts = [0];
  for (let at = 1; at < timeS.length; at++) if (timeS[at] - timeS[at - 1] > gapS) starts.push(at);
  if (starts.length < FEWEST_VALUES) return undefined;
  return periodOfJumps({
    timeS: Float64Array.from(starts, (at) => timeS[at]),
    offsetNs: Float64Array.from(starts, (at) => offsetNs[at]),
  });
}

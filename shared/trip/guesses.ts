// What had to be guessed counts in the uncertainty by the difference that each other answer would make.

import { GM, MEAN_RADIUS_M, NS_PER_C2 } from '../earth/constants';
import type { Place } from '../earth/ellipsoid';
import { geodesic } from '../earth/geodesic';
import { assumption, warning, type Cure, type Note } from '../notes';
import { stepAt } from '../numbers/columns';
import type { Master } from '../project/basics';
import { decimalsFor, formatSigned } from '../units/format';
import type { Cause, Doubt } from './budget';
import type { Series } from './equation22';
import { overlapS, Stretch, timeRangeOf, type TimeRange } from './track';

/** An answer that was not taken. It has either a `shiftM` or an `effectNs`. */
export interface OtherAnswer {
  cure?: Cure;
  likelihood: number;
  /** How much higher it would put a recorded place, whose height is above sea level. */
  shiftM?: (place: Place) => number;
  /** How much greater it would make the gain over a part of one of the guess's spans. */
  effectNs?: (range: TimeRange, series: Series) => number;
}

/** A question that the input leaves open, and to which the likeliest answer was taken. */
export interface Guess {
  code: string;
  /** Says what is open. */
  text: string;
  cause: Cause;
  /** The parts of the trip that it bears on. They all err the same way. */
  spans: TimeRange[];
  others: OtherAnswer[];
  /** The master's height is not asked to settle it. */
  irregular?: boolean;
  /** The input is surely at fault, though not surely in these ways: any effect that a clock can see is warned of. */
  evident?: boolean;
}

const SAMPLES = 400;
/** A height that was put in above this is a flight's usual one. Below, it is taken from recorded ones, and errs with them. */
const FLOWN_M = 5100;
/** An answer this likely is worth a warning, if its effect is twice all the other doubts and one that a clock can see. */
const LIKELY = 0.25;
export const VISIBLE_NS = 0.02;
/** A clock this near the master is taken to stand beside it, and their heights then agree to this. */
const [BESIDE_M, BESIDE_SIGMA_M] = [300, 12];
/** How often a height misses its mark for reasons of its own, against how often it is just right. */
const STRAY_FIT = 0.02;
/** An answer less likely than this is ruled out. */
export const RULED_OUT = 0.04;

/** How well a height fits a known one, up to 1. A gross miss says no more than a clear one. */
export function fitOf(missM: number, sigmaM: number): number {
  return (Math.exp(-((missM / sigmaM) ** 2) / 2) + STRAY_FIT) / (1 + STRAY_FIT);
}

/** The likelihood of the answer taken and then of the `others`, once it is known how well each fits some evidence. */
export function likelihoodsGiven<Other extends { likelihood: number }>(
  others: readonly Other[],
  fit: (other?: Other) => number,
): number[] {
  const taken = 1 - others.reduce((sum, other) => sum + other.likelihood, 0);
  const weights = [taken * fit(), ...others.map((other) => other.likelihood * fit(other))];
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => (weight > RULED_OUT * total ? weight / total : 0));
}

export const formatEffect = (effectNs: number): string =>
  `${formatSigned(effectNs, decimalsFor(Math.abs(effectNs)))} ns`;

/** The gain of a clock that is `shiftM` higher than `heightM`, ns a second. */
export function rateOfShift(heightM: number, shiftM: number): number {
  const radiusM = MEAN_RADIUS_M + heightM;
  return ((GM * shiftM) / (radiusM * (radiusM + shiftM))) * NS_PER_C2;
}

/** An effect that is spread evenly over each of some spans. */
export function spreadOver(spans: readonly (TimeRange & { effectNs: number })[]): OtherAnswer['effectNs'] {
  return (range) =>
    spans.reduce((sum, span) => sum + (span.effectNs * overlapS(span, range)) / (span.toS - span.fromS), 0);
}

function placeAt({ track, seaLevelM }: Series, index: number): Place {
  return { latDeg: track.latDeg[index], lonDeg: track.lonDeg[index], heightM: seaLevelM[index] };
}

function shiftEffectNs(shiftM: (place: Place) => number, { fromS, toS }: TimeRange, series: Series): number {
  const { timeS, stretch } = series.track;
  const stepS = (toS - fromS) / SAMPLES;
  let sumNs = 0;
  for (let k = 0; k < SAMPLES; k++) {
    const i = stepAt(timeS, fromS + (k + 0.5) * stepS);
    const place = placeAt(series, i);
    if (stretch[i] !== Stretch.Estimated || place.heightM < FLOWN_M)
      sumNs += rateOfShift(place.heightM, shiftM(place)) * stepS;
  }
  return sumNs;
}

const covers = ({ spans }: Guess, timeS: number): boolean => spans.some((s) => s.fromS <= timeS && timeS <= s.toS);

/** A master whose height comes from the first fix moves with it, so that much of a shift cancels. */
function effectOf(guess: Guess, other: OtherAnswer, range: TimeRange, series: Series, movingMaster?: Place): number {
  const { shiftM, effectNs } = other;
  let sumNs = 0;
  for (const span of guess.spans) {
    const part = { fromS: Math.max(span.fromS, range.fromS), toS: Math.min(span.toS, range.toS) };
    if (part.toS > part.fromS) sumNs += shiftM ? shiftEffectNs(shiftM, part, series) : (effectNs?.(part, series) ?? 0);
  }
  if (!shiftM || !movingMaster || !covers(guess, series.track.timeS[0])) return sumNs;
  return sumNs - rateOfShift(movingMaster.heightM, shiftM(movingMaster)) * (range.toS - range.fromS);
}

/** A trip that starts or ends beside a master of known height shows which answer fits. */
function likelihoodsBeside(master: Master, guess: Guess, series: Series): number[] {
  const { timeS } = series.track;
  const beside = [0, timeS.length - 1]
    .filter((i) => covers(guess, timeS[i]))
    .map((i) => placeAt(series, i))
    .filter((place) => geodesic(place, master).lengthM < BESIDE_M);
  const sigmaM = Math.hypot(BESIDE_SIGMA_M, master.heightSigmaM);
  const fit = (other?: OtherAnswer): number =>
    Math.max(STRAY_FIT, ...beside.map((at) => fitOf(at.heightM + (other?.shiftM?.(at) ?? 0) - master.heightM, sigmaM)));
  return likelihoodsGiven(guess.others, fit).slice(1);
}

/** An answer's effect over a range, and its share of the uncertainty. */
interface Weighed {
  cure?: Cure;
  likelihood: number;
  effectNs: number;
  shareNs: number;
}

const sigmaOf = (answers: Weighed[]): number => Math.hypot(...answers.map(({ shareNs }) => shareNs));

function noteOf({ code, text, evident }: Guess, weighed: Weighed[], otherSigmaNs: number): Note {
  const answers = weighed.filter(({ shareNs }) => shareNs > 0).sort((a, b) => b.shareNs - a.shareNs);
  const matters = answers.some(
    ({ likelihood, effectNs }) =>
      Math.abs(effectNs) > VISIBLE_NS && (evident || (likelihood >= LIKELY && Math.abs(effectNs) > 2 * otherSigmaNs)),
  );
  const [{ effectNs }, [cure, ...alternatives]] = [answers[0], answers.flatMap((answer) => answer.cure ?? [])];
  const effect = `That could change the gain by ${formatEffect(effectNs)}, which counts in the uncertainty.`;
  const details = { effectNs, ...(cure && { cure }), ...(alternatives.length > 0 && { alternatives }) };
  return (matters ? warning : assumption)(code, `${text} ${effect}`, details);
}

/** The doubt of each guess, and a note for each that counts beside the trip's `otherDoubts`. */
export function weighGuesses(
  guesses: readonly Guess[],
  series: Series,
  { master, chosen }: { master: Master; chosen: boolean },
  otherDoubts: readonly Doubt[],
): { doubts: Doubt[]; notes: Note[] } {
  const [doubts, notes]: [Doubt[], Note[]] = [[], []];
  if (guesses.length === 0) return { doubts, notes };
  const trip = timeRangeOf(series.track);
  // The tides are too small to decide anything here, and slow to work out.
  const otherSigmaNs = Math.hypot(...otherDoubts.map((d) => (d.cause === 'tides' ? 0 : d.sigmaNs(trip, series))));
  // The first fix may have been cropped away.
  const fromTrack = master.heightSource === 'track' || Math.abs(master.heightM - series.seaLevelM[0]) < 1;
  const movingMaster = !chosen && fromTrack ? master : undefined;
  for (const guess of guesses) {
    const likelihoods =
      chosen && !guess.irregular ? likelihoodsBeside(master, guess, series) : guess.others.map((o) => o.likelihood);
    const weigh = (range: TimeRange, along: Series): Weighed[] =>
      guess.others.map((other, k) => {
        const [likelihood, effectNs] = [likelihoods[k], effectOf(guess, other, range, along, movingMaster)];
        return { cure: other.cure, likelihood, effectNs, shareNs: Math.sqrt(likelihood) * Math.abs(effectNs) };
      });
    doubts.push({ cause: guess.cause, basis: guess.text, sigmaNs: (range, along) => sigmaOf(weigh(range, along)) });
    const whole = weigh(trip, series);
    if (sigmaOf(whole) > (guess.evident ? Math.min(VISIBLE_NS, otherSigmaNs) : otherSigmaNs) / 2)
      notes.push(noteOf(guess, whole, otherSigmaNs));
  }
  return { doubts, notes };
}

// From a clock's offsets before and after a trip to the step that the trip left in them.

import { SECONDS_PER_DAY } from '../../units/quantities';
import { InputError } from '../../errors';
import type { NoiseModel } from '../../project/clocks';
import type { TimeRange } from '../../trip/track';
import { taperedBins, tapsOf, type Bin, type Readings } from '../noise/bins';
import { fitNoise, type NoiseFit } from '../noise/fit-noise';
import { fitPhase, rateEffect, stepEffect, type Effect, type Uncertain } from '../noise/phase-fit';
import { screen, type Screened } from '../readings/find-jumps';
import {
  countOf,
  endOf,
  likeliestRateChange,
  meanRate,
  nearestRuns,
  SIDES,
  splitRuns,
  startOf,
  stepEffects,
  type RateChange,
  type SideName,
} from './before-and-after';

export interface Side extends Omit<Screened, 'runs'> {
  /** The readings that were used. */
  runs: Readings[];
  /** Readings on the far side of these were left out. */
  rateChanges: RateChange[];
  /** In ns a day; null from a single reading. */
  rate: Uncertain | null;
}

export interface GainEstimate extends Record<SideName, Side> {
  gain: Uncertain;
  noise: NoiseModel;
  /** The uncertainty that the noise of the log itself gives, where a model was used in its place. */
  sigmaFromLogNs?: number;
  /** The rate after less the rate before, if the noise does not explain it. */
  rateChange?: RateChange;
  /** The clock's offset at the start of the trip and at its end. */
  ends: [Uncertain, Uncertain];
  /** The uncertainty that another noise alone would give, on the same readings. */
  sigmaUnder(noise: NoiseModel): number;
  /** What a shape in the readings adds to the gain. */
  gainFrom(shape: Effect): number;
}

/** A change is looked for at one moment across the trip, but at dozens within a side, where chance has more tries. */
const ACROSS_SIGMAS = 3;
const WITHIN_SIGMAS = 4.5;
const WORTH_A_LOOK_SIGMAS = 2.5;
const MOST_RATE_CHANGES = 3;

type Runs = Record<SideName, Readings[]>;

/** Cuts each side back to the readings that share their rate with the one next to the trip. */
function cutAtRateChanges(
  whole: Runs,
  first: NoiseFit,
  noiseOf: (runs: readonly Readings[]) => NoiseFit | undefined,
): { runs: Runs; fitted: NoiseFit; changes: Record<SideName, RateChange[]> } {
  const runs = { ...whole };
  const changes: Record<SideName, RateChange[]> = { before: [], after: [] };
  // What is cut off still shows the noise.
  let pieces = [...whole.before, ...whole.after];
  let fitted = first;
  for (const side of SIDES) {
    while (changes[side].length < MOST_RATE_CHANGES) {
      const suspect = likeliestRateChange(runs[side], fitted.noise);
      if (!suspect || suspect.sigmas < WORTH_A_LOOK_SIGMAS) break;
      // A change inflates the noise that is fitted across it, and so hides itself.
      const apart = Object.values(splitRuns(pieces, suspect.timeS)).flat();
      const fittedApart = noiseOf(apart) ?? fitted;
      const change = likeliestRateChange(runs[side], fittedApart.noise);
      if (!change || change.sigmas < WITHIN_SIGMAS) break;
      changes[side].push(change);
      runs[side] = splitRuns(runs[side], change.timeS)[side === 'before' ? 'after' : 'before'];
      [pieces, fitted] = [apart, fittedApart];
    }
  }
  return { runs, fitted, changes };
}

/**
 * The gain over `away`, from at least one reading on each side of it. With a `model` the noise is that model's,
 * save that the scatter of single readings is the log's if that is larger; without one it is all the log's.
 */
export function estimateGain(readings: Record<SideName, Readings>, away: TimeRange, model?: NoiseModel): GainEstimate {
  const screened = { before: screen(readings.before), after: screen(readings.after) };
  const whole = {
    before: nearestRuns(screened.before.runs, 'before'),
    after: nearestRuns(screened.after.runs, 'after'),
  };
  if (SIDES.every((side) => countOf(whole[side]) === whole[side].length)) {
    throw new InputError("the clock's rate needs two readings on one side of the trip at least. Add readings.");
  }
  const logFit = fitNoise([...whole.before, ...whole.after]);
  const known = model && { ...model, whitePhaseNs: Math.max(model.whitePhaseNs, logFit?.noise.whitePhaseNs ?? 0) };
  const given: NoiseFit | undefined = known && { noise: known, joining: () => known };
  const first = given ?? logFit;
  if (!first) {
    throw new InputError("the readings are too few to show the clock's noise. Name the kind of clock.", {
      cure: { setting: 'clock' },
    });
  }
  const { runs, fitted, changes } = cutAtRateChanges(whole, first, (pieces) => given ?? fitNoise(pieces));

  const bins = [...runs.before, ...runs.after].flatMap(taperedBins);
  const [lastSeenS, nextSeenS] = [endOf(runs.before), startOf(runs.after)];
  const middleS = (lastSeenS + nextSeenS) / 2;
  const effects = [stepEffect((away.fromS + away.toS) / 2), ...SIDES.flatMap((side) => stepEffects(runs[side]))];
  const change = fitPhase(bins, fitted.noise, effects).trial(rateEffect(middleS));
  const sigmas = Math.abs(change.value) / change.sigma;
  const changed = sigmas > ACROSS_SIGMAS;
  // How well the rates before and after agree is the log's only word on wander as slow as the trip.
  const noise = changed ? fitted.noise : fitted.joining([runs.before[runs.before.length - 1], runs.after[0]]);
  const free = changed ? [...effects, rateEffect(middleS)] : effects;
  const fit = fitPhase(bins, noise, free);
  // The rate may have changed at any moment between the readings.
  const changeNs = changed ? (change.value * (nextSeenS - lastSeenS)) / SECONDS_PER_DAY : 0;
  const [start, end] = [away.fromS, away.toS].map((timeS) => fit.phaseSum([{ timeS, weight: 1 }]));

  const sigmaUnder = (other: NoiseModel): number => fitPhase(bins, other, effects).sizes[0].sigma;
  const gainFrom = (shape: Effect): number => {
    const meanOver = (bin: Bin): number => tapsOf(bin).reduce((sum, tap) => sum + tap.weight * shape(tap.timeS), 0);
    return fitPhase(
      bins.map((bin) => ({ ...bin, offsetNs: meanOver(bin) })),
      noise,
      free,
    ).sizes[0].value;
  };
  const sideOf = (side: SideName): Side => ({
    ...screened[side],
    runs: runs[side],
    rateChanges: changes[side],
    rate: meanRate(runs[side], noise),
  });
  return {
    gain: { value: fit.sizes[0].value, sigma: Math.hypot(fit.sizes[0].sigma, changeNs / Math.sqrt(12)) },
    noise,
    sigmaFromLogNs: given && logFit && sigmaUnder(logFit.noise),
    rateChange: changed ? { timeS: middleS, nsPerDay: change.value, sigmas } : undefined,
    before: sideOf('before'),
    after: sideOf('after'),
    ends: [start, end],
    sigmaUnder,
    gainFrom,
  };
}

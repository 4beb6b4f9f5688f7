// The correlated rate-change method of Hafele and Keating. Relativity moves all the clocks on board alike, so it is
// absent from their differences. A change of rate in one clock bends every difference that holds it, and no other.

import type { NoiseModel } from '../../project/clocks';
import type { TimeRange } from '../../trip/track';
import type { Bin, Readings } from '../noise/bins';
import { fitNoise } from '../noise/fit-noise';
import { allanDeviation } from '../noise/noise-model';
import { fitPhase, rateEffect, stepEffect, type Effect, type Uncertain } from '../noise/phase-fit';
import { screen } from '../readings/find-jumps';
import { phaseOf, type Disturbance } from './disturbances';
import { thinned, type SideBySide } from './side-by-side';

type Kind = 'rateChange' | 'step';

/** A moment at which a change may have come, with its size if it did and the probability that it did. */
export interface Moment extends Uncertain {
  timeS: number;
  weight: number;
}

/** A change of rate in ns a day, or a step in ns. */
export interface Change extends Disturbance {
  kind: Kind;
  clock: number;
  timeS: number;
  sigmas: number;
  moments: Moment[];
}

export interface Search {
  away: TimeRange;
  before: SideBySide;
  onTheWay: SideBySide;
  after: SideBySide;
  /** Of each clock against the master: its noise, and its rate after the trip less its rate before. */
  clocks: { noise: NoiseModel; rateChange: Uncertain }[];
}

interface Found {
  changes: Change[];
  /** A change that two clocks explain about as well, as each would have it. The search ends there. */
  undecided?: [Change, Change];
  /** There are too many to be single events, so none is given. */
  restless?: boolean;
}

const SHAPES: Record<Kind, (atS: number) => Effect> = { rateChange: rateEffect, step: stepEffect };
/** Chance has some hundred tries: every moment, in every clock. */
const LEAST_SIGMAS = 4.5;
/** In χ²: within the first, the rates against the master are heard too; within the second, nothing is decided. */
const [CLOSE, TIED] = [9, 4];
const MOST_CHANGES_EACH = 4;
const SAMPLES = { home: 16, way: 64 };
const MOMENTS = 64;
const ZOOMS = 4;
const SETTLING_ROUNDS = 3;

/** One clock less the weighted mean of the others. */
function against(weights: readonly number[], clock: number, phaseNs: (clock: number) => number): number {
  const rest = 1 - weights[clock];
  return weights.reduce(
    (ns, weight, other) => (other === clock ? ns : ns - (weight / rest) * phaseNs(other)),
    phaseNs(clock),
  );
}

/** Slow noise is taken from home, where no change hides in it. Fast noise may be greater on the way. */
function noiseOfDifference(search: Search, weights: readonly number[], clock: number): NoiseModel {
  const [before, onTheWay, after] = [search.before, search.onTheWay, search.after].map(
    ({ timeS, phasesNs }): Readings => ({
      timeS,
      offsetNs: timeS.map((_, at) => against(weights, clock, (each) => phasesNs[each][at])),
    }),
  );
  const summed = (key: keyof NoiseModel): number =>
    Math.hypot(
      ...search.clocks.map(({ noise }, at) => noise[key] * against(weights, clock, (each) => Number(each === at))),
    );
  const keys = Object.keys(search.clocks[clock].noise) as (keyof NoiseModel)[];
  const home =
    fitNoise([before, after])?.noise ?? (Object.fromEntries(keys.map((key) => [key, summed(key)])) as NoiseModel);
  const way = fitNoise(screen(onTheWay).runs)?.likeliest ?? home;
  return {
    ...home,
    whitePhaseNs: Math.max(home.whitePhaseNs, way.whitePhaseNs),
    whiteFrequencyAt1s: Math.max(home.whiteFrequencyAt1s, way.whiteFrequencyAt1s),
  };
}

/** Each moment's likelihood, as a share of all. */
function weighed(
  times: readonly number[],
  sizeAt: (timeS: number) => Uncertain,
): { moments: Moment[]; sigmas: number } {
  const tries = times.map((timeS) => ({ timeS, ...sizeAt(timeS) })).filter(({ sigma }) => Number.isFinite(sigma));
  const chiSquares = tries.map(({ value, sigma }) => (value / sigma) ** 2);
  const best = Math.max(0, ...chiSquares);
  const odds = chiSquares.map((chiSquare) => Math.exp((chiSquare - best) / 2));
  const total = odds.reduce((sum, each) => sum + each, 0);
  return { moments: tries.map((each, at) => ({ ...each, weight: odds[at] / total })), sigmas: Math.sqrt(best) };
}

/** The moments of a change of rate, looked at more closely while a few of them hold all the likelihood. */
function scanRate(away: TimeRange, sizeAt: (timeS: number) => Uncertain): ReturnType<typeof weighed> {
  let { fromS, toS } = away;
  for (let zoom = 0; ; zoom++) {
    const cellS = (toS - fromS) / MOMENTS;
    const scan = weighed(
      Array.from({ length: MOMENTS }, (_, at) => fromS + (at + 0.5) * cellS),
      sizeAt,
    );
    const peak = scan.moments.find(({ weight }) => weight > 0.5);
    if (!peak || zoom === ZOOMS) return scan;
    [fromS, toS] = [Math.max(fromS, peak.timeS - 3 * cellS), Math.min(toS, peak.timeS + 3 * cellS)];
  }
}

function changeOf(kind: Kind, clock: number, { moments, sigmas }: ReturnType<typeof weighed>): Change {
  const mean = (term: (moment: Moment) => number): number =>
    moments.reduce((sum, each) => sum + each.weight * term(each), 0);
  const value = mean((each) => each.value);
  const sigma = Math.sqrt(mean((each) => each.sigma ** 2 + (each.value - value) ** 2));
  // A step is placed between two readings, and the mean of two such places would be neither.
  const likeliest = moments.reduce<Moment | undefined>((a, b) => (a && a.weight >= b.weight ? a : b), undefined);
  const timeS = kind === 'step' ? (likeliest?.timeS ?? NaN) : mean((each) => each.timeS);
  return { kind, clock, timeS, sigmas, moments, shape: SHAPES[kind](timeS), size: { value, sigma } };
}

/** Gives, for a clock and the changes known so far, the likeliest further change of a kind. */
function scanner(search: Search): (clock: number, known: readonly Change[]) => (kind: Kind) => Change {
  const { away, clocks } = search;
  const precisions = clocks.map(({ noise }) => allanDeviation(noise, (away.toS - away.fromS) / 8) ** -2);
  const weights = precisions.map((each) => each / precisions.reduce((sum, other) => sum + other));
  const noises = clocks.map((_, clock) => noiseOfDifference(search, weights, clock));
  const way = thinned(search.onTheWay, SAMPLES.way);
  const parts = [thinned(search.before, SAMPLES.home), way, thinned(search.after, SAMPLES.home)];
  // The counter on board has delays of its own.
  const onBoard: Effect = (timeS) => Number(timeS >= way.timeS[0] && timeS <= way.timeS[way.timeS.length - 1]);
  const edgesS = [away.fromS, ...way.timeS];
  const betweenS = [...way.timeS].map((timeS, at) => (edgesS[at] + timeS) / 2);

  return (clock, known) => {
    const others = clocks.map((_, each) => known.filter((change) => change.clock === each && each !== clock));
    const bins = parts.flatMap(({ timeS, phasesNs }) =>
      [...timeS].map((atS, at): Bin => {
        const offsetNs = against(weights, clock, (each) => phasesNs[each][at] - phaseOf(others[each], atS));
        return { timeS: atS, spreadS: 0, count: 1, offsetNs };
      }),
    );
    const own = known.filter((change) => change.clock === clock).map(({ shape }) => shape);
    const fit = fitPhase(bins, noises[clock], [onBoard, ...own]);
    return (kind) => {
      const sizeAt = (timeS: number): Uncertain => fit.trial(SHAPES[kind](timeS));
      return changeOf(kind, clock, kind === 'step' ? weighed(betweenS, sizeAt) : scanRate(away, sizeAt));
    };
  };
}

/** How much better a change explains its clock's rates against the master, in χ². */
function supportAtHome({ kind, clock, size }: Change, known: readonly Change[], { clocks }: Search): number {
  if (kind === 'step') return 0;
  const explained = known.filter((change) => change.clock === clock && change.kind === 'rateChange');
  const { value, sigma } = clocks[clock].rateChange;
  const rest = explained.reduce((left, change) => left - change.size.value, value);
  return (rest ** 2 - (rest - size.value) ** 2) / sigma ** 2;
}

/** The changes of rate and the steps that single clocks made on the way, the plainest first. */
export function findChanges(search: Search): Found {
  const scan = scanner(search);
  const changes: Change[] = [];
  while (changes.length <= MOST_CHANGES_EACH * search.clocks.length) {
    const suspects = search.clocks.map((_, clock) => {
      const [bend, step] = (['rateChange', 'step'] as const).map(scan(clock, changes));
      return step.sigmas > bend.sigmas ? step : bend;
    });
    const most = Math.max(...suspects.map(({ sigmas }) => sigmas));
    if (!(most >= LEAST_SIGMAS)) return { changes };
    const [first, second] = suspects
      .filter(({ sigmas }) => sigmas ** 2 > most ** 2 - CLOSE)
      .map((change) => ({ change, score: change.sigmas ** 2 + supportAtHome(change, changes, search) }))
      .sort((a, b) => b.score - a.score);
    if (second && first.score - second.score < TIED) return { changes, undecided: [first.change, second.change] };
    changes.push(first.change);
    // Each change was placed without those found since.
    for (let round = 0; round < SETTLING_ROUNDS && changes.length > 1; round++) {
      changes.forEach(({ clock, kind }, at) => (changes[at] = scan(clock, changes.toSpliced(at, 1))(kind)));
    }
  }
  return { changes: [], restless: true };
}

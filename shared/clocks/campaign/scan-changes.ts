// Where one clock most likely changed against the others, given the changes that are already known.

import type { NoiseModel } from '../../project/clocks';
import type { TimeRange } from '../../trip/track';
import type { Bin } from '../noise/bins';
import { fitPhase, rateEffect, stepEffect, type Effect, type Uncertain } from '../noise/phase-fit';
import { phaseOf, type Disturbance } from './disturbances';
import { against, oddOneOut } from './odd-one-out';
import { thinned, type SideBySide } from './side-by-side';

type Kind = 'rateChange' | 'step';

/** A moment at which a change may have come, with its size if it did and the probability that it did. */
interface Moment extends Uncertain {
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

export interface Search extends Record<'before' | 'onTheWay' | 'after', SideBySide> {
  away: TimeRange;
  /** Of each clock against the master: its noise, and its rate after the trip less its rate before. */
  clocks: { noise: NoiseModel; rateChange: Uncertain }[];
}

const SHAPES: Record<Kind, (atS: number) => Effect> = { rateChange: rateEffect, step: stepEffect };
const SAMPLES = { home: 12, way: 48 };
const MOMENTS = 48;
const SPELL_MOMENTS = 12;
const ZOOMS = 4;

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

/** The likeliest further change in one clock. */
export interface Suspicion {
  single: Change;
  /** A rate that changes and changes back, as two changes. Either alone may fit worse than none. */
  spell(): [Change, Change];
}

function likeliestSpell(
  clock: number,
  { fromS, toS }: TimeRange,
  trial: (effect: Effect) => Uncertain,
): [Change, Change] {
  const timesS = Array.from({ length: SPELL_MOMENTS }, (_, at) => fromS + ((at + 0.5) * (toS - fromS)) / SPELL_MOMENTS);
  const spells = timesS.flatMap((startS, at) =>
    timesS.slice(at + 1).map((endS) => {
      const { value, sigma } = trial((timeS) => rateEffect(startS)(timeS) - rateEffect(endS)(timeS));
      return { startS, endS, value, sigma, sigmas: Math.abs(value) / sigma };
    }),
  );
  const { startS, endS, value, sigma, sigmas } = spells.reduce((a, b) => (b.sigmas > a.sigmas ? b : a));
  const bend = (timeS: number, size: number): Change =>
    changeOf('rateChange', clock, { moments: [{ timeS, value: size, sigma, weight: 1 }], sigmas });
  return [bend(startS, value), bend(endS, -value)];
}

/** Looks at one clock, given the changes that are known so far. */
export function scanner(search: Search): (clock: number, known: readonly Change[]) => Suspicion {
  const { away, clocks } = search;
  const { weights, noises } = oddOneOut(
    search,
    clocks.map(({ noise }) => noise),
    away.toS - away.fromS,
  );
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
    const bend = changeOf(
      'rateChange',
      clock,
      scanRate(away, (timeS) => fit.trial(rateEffect(timeS))),
    );
    const step = changeOf(
      'step',
      clock,
      weighed(betweenS, (timeS) => fit.trial(stepEffect(timeS))),
    );
    return { single: step.sigmas > bend.sigmas ? step : bend, spell: () => likeliestSpell(clock, away, fit.trial) };
  };
}

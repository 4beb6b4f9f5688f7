// The correlated rate-change method of Hafele and Keating. Relativity moves all the clocks on board alike, so it is
// absent from their differences. A change of rate in one clock bends every difference that holds it, and no other.

import type { NoiseModel } from '../../project/clocks';
import type { TimeRange } from '../../trip/track';
import type { Bin } from '../noise/bins';
import { fitPhase, rateEffect, stepEffect, type Effect, type Uncertain } from '../noise/phase-fit';
import { phaseOf, type Disturbance } from './disturbances';
import { against, oddOneOut } from './odd-one-out';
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

export interface Search extends Record<'before' | 'onTheWay' | 'after', SideBySide> {
  away: TimeRange;
  /** Of each clock against the master: its noise, and its rate after the trip less its rate before. */
  clocks: { noise: NoiseModel; rateChange: Uncertain }[];
}

export interface Found {
  changes: Change[];
  /** A change that two clocks explain about as well, as each would have it. The search ends there. */
  undecided?: [Change, Change];
  /** There are too many to be single events, so none is given. */
  restless?: boolean;
}

const SHAPES: Record<Kind, (atS: number) => Effect> = { rateChange: rateEffect, step: stepEffect };
/** Chance has some hundred tries: every moment, in every clock. */
const LEAST_SIGMAS = 4.5;
const KEPT_SIGMAS = 3;
/** In χ²: within the first, the rates against the master are heard too; within the second, nothing is decided. */
const [CLOSE, TIED] = [9, 4];
/** In χ²: what two changes must gain over one. */
const SPELL_PRICE = 6;
const MOST_CHANGES_EACH = 4;
const SAMPLES = { home: 16, way: 64 };
const MOMENTS = 64;
const SPELL_MOMENTS = 12;
/** Changes within this share of the time away may be one and the same. */
const TOGETHER = 1 / 16;
const ZOOMS = 4;
const SETTLING_ROUNDS = 2;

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
interface Suspicion {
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
function scanner(search: Search): (clock: number, known: readonly Change[]) => Suspicion {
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

/** How much better a change explains its clock's rates against the master, in χ². */
function supportAtHome({ kind, clock, size }: Change, known: readonly Change[], { clocks }: Search): number {
  if (kind === 'step') return 0;
  const explained = known.filter((change) => change.clock === clock && change.kind === 'rateChange');
  const { value, sigma } = clocks[clock].rateChange;
  const rest = explained.reduce((left, change) => left - change.size.value, value);
  return (rest ** 2 - (rest - size.value) ** 2) / sigma ** 2;
}

const mostSigmas = (changes: readonly Change[]): number => Math.max(...changes.map(({ sigmas }) => sigmas));

/** The likeliest of the clocks' changes, and then any that another clock would explain nearly as well. */
function ranked(changes: readonly Change[], support: (change: Change) => number): { change: Change; score: number }[] {
  return changes
    .filter(({ sigmas }) => sigmas ** 2 > mostSigmas(changes) ** 2 - CLOSE)
    .map((change) => ({ change, score: change.sigmas ** 2 + support(change) }))
    .sort((a, b) => b.score - a.score);
}

/**
 * On the way, a change in one clock looks just like the opposite change in all the others. Of the ways to share out
 * the changes of rate at one time, this keeps the one that the rates at home and the fewest changes speak for.
 */
function reassigned(changes: readonly Change[], anchor: Change, { away, clocks }: Search): Change[] {
  const bends = changes.filter(({ kind }) => kind === 'rateChange');
  const together = bends.filter(({ timeS }) => Math.abs(timeS - anchor.timeS) < TOGETHER * (away.toS - away.fromS));
  const sizesOf = (some: readonly Change[]): number[] =>
    clocks.map((_, clock) => some.reduce((sum, each) => sum + (each.clock === clock ? each.size.value : 0), 0));
  const [sizes, totals] = [together, bends].map(sizesOf);
  const shifted = (shift: number): number[] =>
    sizes.map((size) => (Math.abs(size - shift) > Math.abs(shift) / 4 ? size - shift : 0));
  const costOf = (shift: number): number =>
    shifted(shift).reduce((cost, size, at) => {
      const { value, sigma } = clocks[at].rateChange;
      return cost + ((value - totals[at] + sizes[at] - size) / sigma) ** 2 + (size === 0 ? 0 : CLOSE);
    }, 0);
  const shift = sizes.reduce((best, size) => (costOf(size) < costOf(best) ? size : best), 0);
  if (shift === 0) return [...changes];
  const shared = shifted(shift).flatMap((value, clock) =>
    value === 0
      ? []
      : {
          ...anchor,
          clock,
          size: { ...anchor.size, value },
          moments: [{ ...anchor.size, value, timeS: anchor.timeS, weight: 1 }],
        },
  );
  return [...changes.filter((change) => !together.includes(change)), ...shared];
}

/** The changes of rate and the steps that single clocks made on the way, the plainest first. */
export function findChanges(search: Search, mostChanges = MOST_CHANGES_EACH * search.clocks.length): Found {
  const scan = scanner(search);
  const look = (known: readonly Change[]): Suspicion[] => search.clocks.map((_, clock) => scan(clock, known));
  /** Each change was chosen without those found since. It may now move, pass to another clock, or be needless. */
  const settled = (changes: Change[]): Change[] => {
    for (let round = 0; round < SETTLING_ROUNDS && changes.length > 1; round++) {
      for (const old of [...changes]) {
        const at = changes.indexOf(old);
        const rest = changes.toSpliced(at, 1);
        const [{ change }] = ranked(
          look(rest).map(({ single }) => single),
          (each) => supportAtHome(each, rest, search),
        );
        changes.splice(at, 1, ...(change.sigmas >= KEPT_SIGMAS ? [change] : []));
      }
    }
    return changes;
  };

  let changes: Change[] = [];
  let undecided: Found['undecided'];
  // Settling may drop as many as are added, so the turns are counted too.
  for (let turn = 0; changes.length <= mostChanges && turn <= 2 * mostChanges + 1; turn++) {
    const suspicions = look(changes);
    const singles = suspicions.map(({ single }) => single);
    const spells = suspicions.map(({ spell }) => spell());
    const starts = spells.map(([start]) => start);
    const lasting = mostSigmas(starts) ** 2 < Math.max(mostSigmas(singles), LEAST_SIGMAS) ** 2 + SPELL_PRICE;
    if (!lasting || mostSigmas(singles) >= LEAST_SIGMAS) {
      const known = changes;
      const [first, second] = lasting
        ? ranked(singles, (each) => supportAtHome(each, known, search))
        : ranked(starts, () => 0);
      undecided = second && first.score - second.score < TIED ? [first.change, second.change] : undefined;
      if (!undecided) {
        changes = settled([...changes, ...(lasting ? [first.change] : spells[first.change.clock])]);
        continue;
      }
    } else undecided = undefined;
    const found = changes;
    const shared = found.reduce(
      (all, anchor) => (anchor.kind === 'rateChange' && all.includes(anchor) ? reassigned(all, anchor, search) : all),
      found,
    );
    if (found.every((change) => shared.includes(change))) return { changes, undecided };
    changes = settled(shared);
  }
  return { changes: [], restless: true };
}

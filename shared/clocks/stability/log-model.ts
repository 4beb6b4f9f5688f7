// A fitted noise model is held against the log's own Allan deviations. Power laws miss a phase that wanders or swings
// within bounds, as a GPS receiver's does, so where they miss, such terms are fitted beside them.

import { assumption, warning, type Note } from '../../notes';
import { chiSquareQuantile } from '../../numbers/chi-square';
import { logSpaced } from '../../numbers/search';
import type { NoiseModel } from '../../project/clocks';
import { formatDuration, formatNumber } from '../../units/format';
import { NS_PER_S } from '../../units/quantities';
import { CHOICES, fitChoice, modelOf } from '../noise/fit-variances';
import { FITTED, type Level } from '../noise/noise-levels';
import { allanDeviation, NO_NOISE } from '../noise/noise-model';
import type { Grid } from '../readings/grid';
import { plainSquares } from './deviations';

/** Phase that stays within bounds: `correlated` forgets itself as exp(−t/timeS), and `periodic` repeats after timeS. */
export interface BoundedTerm {
  kind: 'correlated' | 'periodic';
  rmsNs: number;
  timeS: number;
}

export interface LogModel {
  /** The bounded terms are counted in its reading noise, which is what they are to a trip of days. */
  noise: NoiseModel;
  terms: BoundedTerm[];
  notes: Note[];
}

type Shape = Pick<BoundedTerm, 'kind' | 'timeS'>;

/** An Allan variance of the log. */
interface Seen {
  tauS: number;
  variance: number;
  freedom: number;
}

const MOST_TERMS = 4000;
const TAUS_PER_OCTAVE = 2;
/** No model is true to better than the few per cent that this many degrees of freedom can tell. */
const MOST_FREEDOM = 100;
/** A miss is one by at least this factor in the deviation, which chance would give less often than `BY_CHANCE`. */
const MISS = 1.5;
const BY_CHANCE = 1e-4;
/** What a term must take off −2 ln(likelihood). Its time is chosen among many, and neighbouring τ share their errors. */
const TERM_PRICE = 25;
/** How many times are tried in a decade: at first, and then about the best of those. */
const TRIED = { correlated: 6, periodic: 60, finely: 1000 };

/** The Allan variance of a term of 1 ns rms. */
function responseOf({ kind, timeS }: Shape, tauS: number): number {
  const kept = Math.exp(-tauS / timeS);
  const shape = kind === 'periodic' ? 8 * Math.sin((Math.PI * tauS) / timeS) ** 4 : (1 - kept) * (3 - kept);
  return shape / (NS_PER_S * tauS) ** 2;
}

export function modelAdev({ noise, terms }: Omit<LogModel, 'notes'>, tauS: number): number {
  const whiteNs2 = terms.reduce((rest, { rmsNs }) => rest - rmsNs ** 2, noise.whitePhaseNs ** 2);
  return Math.hypot(
    allanDeviation({ ...noise, whitePhaseNs: Math.sqrt(Math.max(0, whiteNs2)) }, tauS),
    ...terms.map((term) => term.rmsNs * Math.sqrt(responseOf(term, tauS))),
  );
}

function variancesOf(parts: readonly Grid[]): Seen[] {
  const lengths = parts.map(({ phaseNs }) => phaseNs.length);
  const [longest, total] = [lengths.reduce((a, b) => Math.max(a, b)), lengths.reduce((a, b) => a + b)];
  const length = Math.max(0, 1 + Math.floor(TAUS_PER_OCTAVE * Math.log2(longest / 4)));
  const factors = new Set(Array.from({ length }, (_, step) => Math.round(2 ** (step / TAUS_PER_OCTAVE))));
  const stride = Math.ceil(total / MOST_TERMS);
  return [...factors].flatMap((factor) => {
    const squares = parts.map((part) => plainSquares(part, factor, stride)[0]);
    const [sumNs2, terms] = [0, 1].map((at) => squares.reduce((sum, each) => sum + each[at], 0));
    const tauS = factor * parts[0].intervalS;
    const freedom = Math.min(MOST_FREEDOM, terms / 2, (terms * stride) / factor);
    return sumNs2 > 0 && freedom >= 1 ? { tauS, variance: sumNs2 / terms / 2 / (NS_PER_S * tauS) ** 2, freedom } : [];
  });
}

/** Where the model misses most, as the measured deviation over the model's; undefined if chance explains all. */
function worstMiss(seen: readonly Seen[], model: Omit<LogModel, 'notes'>): { tauS: number; ratio: number } | undefined {
  const misses = seen.flatMap(({ tauS, variance, freedom }) => {
    const ratio = Math.sqrt(variance) / modelAdev(model, tauS);
    const bound = Math.sqrt(chiSquareQuantile(ratio > 1 ? 1 - BY_CHANCE : BY_CHANCE, freedom) / freedom);
    return ratio > Math.max(MISS, bound) || ratio < Math.min(1 / MISS, bound) ? { tauS, ratio } : [];
  });
  return misses.sort((a, b) => Math.abs(Math.log(b.ratio)) - Math.abs(Math.log(a.ratio)))[0];
}

/** The model that fits the Allan variances themselves, with those bounded terms that are worth their price. */
function refit(seen: readonly Seen[], drifting: boolean): Omit<LogModel, 'notes'> {
  const laws = [...FITTED, 'driftPerDay'];
  const base = seen.map(({ tauS }) => laws.map((key) => allanDeviation({ ...NO_NOISE, [key]: 1 }, tauS) ** 2));
  const levelsOf = (shapes: Shape[]): Level[] =>
    seen.map(({ tauS, variance, freedom }, at) => ({
      meanSquareNs2: variance,
      responses: [...base[at], ...shapes.map((shape) => responseOf(shape, tauS))],
      freedom,
    }));
  const fit = (shapes: Shape[], choice = FITTED.map(() => 1)): { shapes: Shape[] } & ReturnType<typeof fitChoice> => {
    const { variances, cost } = fitChoice(levelsOf(shapes), [...choice, Number(drifting), ...shapes.map(() => 1)]);
    return { shapes, variances, cost: cost + TERM_PRICE * shapes.length };
  };
  const cheapest = <T extends { cost: number }>(fits: T[]): T => fits.reduce((a, b) => (b.cost < a.cost ? b : a));

  const [shortestS, longestS] = [seen[0].tauS, seen[seen.length - 1].tauS];
  const trials = {
    correlated: logSpaced(shortestS, Math.max(shortestS, longestS / 2), TRIED.correlated),
    periodic: logSpaced(3 * shortestS, 2 * longestS, TRIED.periodic),
  };
  let shapes: Shape[] = [];
  // Each kind is sought with the other as it stands, and again once that has been found.
  for (const kind of ['correlated', 'periodic', 'correlated', 'periodic'] as const) {
    const others = shapes.filter((shape) => shape.kind !== kind);
    const among = (timesS: number[]): ReturnType<typeof fit> =>
      cheapest(timesS.map((timeS) => fit([...others, { kind, timeS }])));
    const roughS = among(trials[kind]).shapes[others.length].timeS;
    ({ shapes } = cheapest([fit(others), among(logSpaced(roughS / 1.04, roughS * 1.04, TRIED.finely))]));
  }
  const { variances } = cheapest(CHOICES.map((choice) => fit(shapes, choice)));
  const noise = modelOf(levelsOf(shapes), variances);
  const terms = shapes.map((shape, at) => ({ ...shape, rmsNs: Math.sqrt(variances[laws.length + at]) }));
  const whitePhaseNs = Math.hypot(noise.whitePhaseNs, ...terms.map(({ rmsNs }) => rmsNs));
  return { noise: { ...noise, whitePhaseNs, driftPerDay: Math.sqrt(variances[FITTED.length]) }, terms };
}

function termNote({ kind, rmsNs, timeS }: BoundedTerm): Note {
  const size = `${Number(rmsNs.toPrecision(2))} ns rms`;
  const counted = 'The model includes that, and counts it in the reading noise.';
  if (kind === 'correlated') {
    const text = `The phase wanders by ${size} and returns within about ${formatDuration(timeS)}. ${counted}`;
    return assumption('bounded-phase-noise', text);
  }
  const text = `The phase swings by ${size} with a period of about ${formatDuration(timeS)}. ${counted}`;
  return warning('periodic-phase', `${text} Compare clocks over whole periods, or the swing will pass for a rate.`);
}

/** The model of a log whose runs of readings are `parts`: `noise` if that fits, and otherwise a better one. */
export function checkedModel(noise: NoiseModel, parts: readonly Grid[]): LogModel {
  const seen = variancesOf(parts);
  if (!worstMiss(seen, { noise, terms: [] })) return { noise, terms: [], notes: [] };
  const model = refit(seen, noise.driftPerDay > 0);
  const notes = model.terms.map(termNote);
  const miss = worstMiss(seen, model);
  if (miss) {
    const times = `${formatNumber(Math.max(miss.ratio, 1 / miss.ratio), 1)} times too ${miss.ratio > 1 ? 'low' : 'high'}`;
    const text = `The noise model is ${times} at τ = ${formatDuration(miss.tauS)}: the log has noise of another kind.`;
    notes.push(warning('noise-model-misses', `${text} Trust the measured deviations there, and not the model.`));
  }
  return { ...model, notes };
}

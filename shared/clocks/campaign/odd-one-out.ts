// Each clock against the mean of the others, which is where a change of its own shows most plainly.

import type { NoiseModel } from '../../project/clocks';
import type { Readings } from '../noise/bins';
import { fitNoise } from '../noise/fit-noise';
import { allanDeviation } from '../noise/noise-model';
import { screen } from '../readings/find-jumps';
import type { SideBySide } from './side-by-side';

/** Clocks are weighed by their deviation at this share of the time away, which a log at home shows well. */
const WEIGHED_AT = 1 / 32;
/** Clocks whose deviations lie within this factor are taken to be of one kind. */
const ALIKE = 2.5;

/** One clock less the weighted mean of the others. */
export function against(weights: readonly number[], clock: number, phaseNs: (clock: number) => number): number {
  const rest = 1 - weights[clock];
  return weights.reduce(
    (ns, weight, other) => (other === clock ? ns : ns - (weight / rest) * phaseNs(other)),
    phaseNs(clock),
  );
}

/**
 * The clocks' weights, and the noise of each against the others. `own` is their noise against the master.
 * Differences of one kind share one model, scaled: fitted apart, chance would make one clock look the likelier culprit.
 * Slow noise is taken from home, where no change hides in it. Fast noise may be greater on the way.
 */
export function oddOneOut(
  phases: Record<'before' | 'onTheWay' | 'after', SideBySide>,
  own: readonly NoiseModel[],
  awayS: number,
): { weights: number[]; noises: NoiseModel[] } {
  const precisions = own.map((noise) => allanDeviation({ ...noise, whitePhaseNs: 0 }, WEIGHED_AT * awayS) ** -2);
  const total = precisions.reduce((sum, each) => sum + each);
  const weights = precisions.map((each) => each / total);
  const sizes = precisions.map((each) => Math.sqrt(1 / each + 1 / (total - each)));

  const noises = sizes.map((size, clock) => {
    const alike = [...sizes.keys()].filter((other) => Math.max(sizes[other] / size, size / sizes[other]) < ALIKE);
    const runsOf = ({ timeS, phasesNs }: SideBySide): Readings[] =>
      alike.map((other) => ({
        timeS,
        offsetNs: timeS.map((_, at) => (against(weights, other, (each) => phasesNs[each][at]) * size) / sizes[other]),
      }));
    const shares = weights.map((_, at) => against(weights, clock, (each) => Number(each === at)));
    const summed = { ...own[clock] };
    for (const key of Object.keys(summed) as (keyof NoiseModel)[]) {
      summed[key] = Math.hypot(...own.map((noise, at) => noise[key] * shares[at]));
    }
    const home = fitNoise([phases.before, phases.after].flatMap(runsOf))?.noise ?? summed;
    const way = fitNoise(runsOf(phases.onTheWay).flatMap((run) => screen(run).runs))?.likeliest ?? home;
    return {
      ...home,
      whitePhaseNs: Math.max(home.whitePhaseNs, way.whitePhaseNs),
      whiteFrequencyAt1s: Math.max(home.whiteFrequencyAt1s, way.whiteFrequencyAt1s),
    };
  });
  return { weights, noises };
}

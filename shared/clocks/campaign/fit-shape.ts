import type { NoiseModel } from '../../project/clocks';
import { countOf, stepEffects } from '../gain/before-and-after';
import { evenBins, tapsOf, type Bin, type Readings } from '../noise/bins';
import { fitPhase, type Effect, type Uncertain } from '../noise/phase-fit';

/** A shape shows all along a run, so the bins are even, and more than a step needs. */
export const SHAPE_BINS = 96;
const LEAST_BINS = 8;

/**
 * How much of a known shape runs of readings hold, beside an offset, a rate, a step between each two runs and any
 * further `effects`. The σ is infinite if they cannot tell.
 */
export function fitShape(
  runs: readonly Readings[],
  shape: Effect,
  noise: NoiseModel,
  effects: readonly Effect[] = [],
): Uncertain {
  const total = countOf(runs);
  if (total <= runs.length + effects.length + 1) return { value: 0, sigma: Infinity };
  const binned = (run: Readings): Bin[] =>
    evenBins(run, Math.max(LEAST_BINS, Math.ceil((SHAPE_BINS * run.timeS.length) / total)));
  // The shape is averaged just as the readings are, however fast it varies within a bin.
  const means = runs.flatMap(({ timeS }) => binned({ timeS, offsetNs: timeS.map((atS) => shape(atS)) }));
  const meanAt = new Map(means.flatMap((bin) => tapsOf(bin).map(({ timeS }) => [timeS, bin.offsetNs] as const)));
  return fitPhase(runs.flatMap(binned), noise, [...stepEffects(runs), ...effects]).trial(
    (timeS) => meanAt.get(timeS) ?? NaN,
  );
}

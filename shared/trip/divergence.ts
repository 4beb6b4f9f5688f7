import { interpolate } from '../numbers/columns';
import type { Series } from './equation22';
import type { Terms } from './prediction';
import { timeRangeOf, type TimeRange } from './track';

/** A recorded trip minus its plan, at equal times since their starts. A trip that has ended keeps its last value. */
export interface Divergence {
  elapsedS: number[];
  gainNs: number[];
  terms: Record<keyof Terms, number[]>;
  /** The tenth of the trip, in seconds since its start, in which the gains part most; and the term that does it. */
  steepest: TimeRange & { gainNs: number; term: keyof Terms };
}

const STEPS = 400;
const TERMS = ['gravityNs', 'speedNs', 'sagnacNs'] as const;

export function divergenceOf(recorded: Series, planned: Series): Divergence {
  const [flown, plan] = [recorded, planned].map(({ track }) => timeRangeOf(track));
  const durationS = Math.max(flown.toS - flown.fromS, plan.toS - plan.fromS);
  const elapsedS = Array.from({ length: STEPS + 1 }, (_, step) => (step * durationS) / STEPS);
  const [gravityNs, speedNs, sagnacNs] = TERMS.map((term) =>
    elapsedS.map(
      (afterS) =>
        interpolate(recorded.track.timeS, recorded[term], flown.fromS + afterS) -
        interpolate(planned.track.timeS, planned[term], plan.fromS + afterS),
    ),
  );
  const terms = { gravityNs, speedNs, sagnacNs };
  const gainNs = elapsedS.map((_, step) => gravityNs[step] + speedNs[step] + sagnacNs[step]);

  const width = STEPS / 10;
  const change = (column: number[], step: number): number => column[step + width] - column[step];
  let start = 0;
  for (let step = 1; step + width <= STEPS; step++) {
    if (Math.abs(change(gainNs, step)) > Math.abs(change(gainNs, start))) start = step;
  }
  const partingNs = change(gainNs, start);
  const share = (term: keyof Terms): number => change(terms[term], start) * Math.sign(partingNs);
  const term = TERMS.reduce((a, b) => (share(b) > share(a) ? b : a));
  const steepest = { fromS: elapsedS[start], toS: elapsedS[start + width], gainNs: partingNs, term };
  return { elapsedS, gainNs, terms, steepest };
}

import { assumption, noted, warning, type Noted } from '../../notes';
import type { Estimate } from '../../numbers/comparison';
import { formatNumber } from '../../units/format';
import type { ClockGain } from './measure';
import { chiSquareQuantile } from '../../numbers/chi-square';

/** The gain that several clocks on one trip show together. */
export interface Ensemble extends Estimate, Noted {
  /** Each clock's share of the mean. */
  weights: number[];
  /** Their scatter over what their uncertainties lead one to expect; null for one clock. */
  birgeRatio: number | null;
}

type Member = Pick<ClockGain, 'gainNs' | 'uncertaintyNs' | 'masterShareNs'>;

/** The master is never held to explain more than this share of a clock's variance. */
const MOST_COMMON = 0.9;
const INDEPENDENT = 'The clocks are taken as independent. If the master is as noisy as they are, name its kind.';

/** The weighted mean. The master's noise is common to all, so it neither sets the weights nor averages down. */
export function combine(clocks: readonly Member[]): Ensemble {
  const common = Math.min(...clocks.map((c) => Math.min(c.masterShareNs ** 2, MOST_COMMON * c.uncertaintyNs ** 2)));
  const precisions = clocks.map(({ uncertaintyNs }) => 1 / (uncertaintyNs ** 2 - common));
  const precision = precisions.reduce((sum, each) => sum + each);
  const weights = precisions.map((each) => each / precision);
  const gainNs = clocks.reduce((sum, clock, at) => sum + weights[at] * clock.gainNs, 0);

  const freedom = clocks.length - 1;
  const chiSquare = clocks.reduce((sum, clock, at) => sum + precisions[at] * (clock.gainNs - gainNs) ** 2, 0);
  const birgeRatio = freedom > 0 ? Math.sqrt(chiSquare / freedom) : null;
  const widening = birgeRatio !== null && chiSquare > chiSquareQuantile(0.95, freedom) ? birgeRatio : 1;
  const widened = `The clocks scatter ${formatNumber(widening, 1)} times as much as their noise explains, so the uncertainty of their mean is widened to match.`;
  return {
    gainNs,
    uncertaintyNs: Math.sqrt(widening ** 2 / precision + common),
    weights,
    birgeRatio,
    ...noted([
      ...(freedom > 0 && common === 0 ? [assumption('clocks-independent', INDEPENDENT)] : []),
      ...(widening > 1 ? [warning('clocks-scatter', widened)] : []),
    ]),
  };
}

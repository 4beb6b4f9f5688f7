import { NS_PER_C2, STANDARD_GRAVITY } from '../earth/constants';
import type { Series } from './equation22';
import type { TimeRange } from './track';

const CAUSES = ['height', 'gaps', 'route', 'speed', 'timing', 'masterHeight', 'earthModel', 'tides'] as const;
export type Cause = (typeof CAUSES)[number];

/** One source of error, independent of the others. Errors that are correlated in time add up inside `sigmaNs`. */
export interface Doubt {
  cause: Cause;
  /** What was assumed, as a short sentence for the user. */
  basis: string;
  /** The standard uncertainty of the gain over a part of the trip. */
  sigmaNs(range: TimeRange, series: Series): number;
}

export interface BudgetLine {
  cause: Cause;
  uncertaintyNs: number;
  basis: string;
}

/** The gain of a clock held one metre too high for one second, near the ground. */
export const NS_PER_METRE_SECOND = STANDARD_GRAVITY * NS_PER_C2;

/** One line for each cause that has a share in the range. */
export function budgetOf(doubts: readonly Doubt[], range: TimeRange, series: Series): BudgetLine[] {
  const lines = new Map<Cause, BudgetLine>();
  for (const { cause, basis, sigmaNs } of doubts) {
    const uncertaintyNs = sigmaNs(range, series);
    if (uncertaintyNs === 0) continue;
    const line = lines.get(cause);
    if (!line) lines.set(cause, { cause, uncertaintyNs, basis });
    else {
      line.uncertaintyNs = Math.hypot(line.uncertaintyNs, uncertaintyNs);
      if (!line.basis.includes(basis)) line.basis += ` ${basis}`;
    }
  }
  return CAUSES.flatMap((cause) => lines.get(cause) ?? []);
}

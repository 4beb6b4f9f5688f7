// The uncertainty budget of a measurement, in the words of the Guide to the Expression of Uncertainty in Measurement.

import type { OwnBudget } from '../../project/clocks';
import { USUAL_COVERAGE } from '../../project/measure-choices';

export interface MeasuredLine {
  cause: 'noise' | 'cycle' | 'temperature' | 'temperatureGaps' | 'changes' | 'own';
  name: string;
  /** A: found from the readings by statistics. B: known otherwise. */
  type: 'A' | 'B';
  /** What was added to the gain. */
  correctionNs: number;
  uncertaintyNs: number;
}

/** k times the standard uncertainty. */
export interface Expanded {
  coverageFactor: number;
  uncertaintyNs: number;
}

/** Whether a line's error is one clock's own, and not shared by all. */
export const isOwn = ({ type, cause }: MeasuredLine): boolean => type === 'A' || cause === 'cycle';

export function inQuadrature(lines: readonly { uncertaintyNs: number }[]): number {
  return Math.hypot(...lines.map((line) => line.uncertaintyNs));
}

export function ownLines(budget?: OwnBudget): MeasuredLine[] {
  return (budget?.lines ?? []).map(({ name, sizeNs, rectangular }) => ({
    cause: 'own',
    name,
    type: 'B',
    correctionNs: 0,
    uncertaintyNs: rectangular ? sizeNs / Math.sqrt(3) : sizeNs,
  }));
}

export function expand(uncertaintyNs: number, { coverageFactor = USUAL_COVERAGE }: Partial<OwnBudget> = {}): Expanded {
  return { coverageFactor, uncertaintyNs: coverageFactor * uncertaintyNs };
}

/** The lines of a weighted mean of clocks. What is each clock's own averages down; the rest is common to them all. */
export function meanLines(budgets: readonly MeasuredLine[][], weights: readonly number[]): MeasuredLine[] {
  const weighted = budgets.flatMap((lines, at) =>
    lines.map((line) => ({
      ...line,
      correctionNs: weights[at] * line.correctionNs,
      uncertaintyNs: weights[at] * line.uncertaintyNs,
    })),
  );
  return [...new Set(weighted.map(({ cause }) => cause))].map((cause) => {
    const lines = weighted.filter((line) => line.cause === cause);
    const sum = (key: 'correctionNs' | 'uncertaintyNs'): number => lines.reduce((all, line) => all + line[key], 0);
    const uncertaintyNs = isOwn(lines[0]) ? inQuadrature(lines) : sum('uncertaintyNs');
    return { ...lines[0], correctionNs: sum('correctionNs'), uncertaintyNs };
  });
}

// The Allan family, as NIST Special Publication 1065 defines it, from phase at even intervals.

import type { Grid } from '../readings/grid';
import { NS_PER_S } from '../noise/noise-model';

/** How a variance is made: from which difference of phases, of means or single readings, overlapping or not. */
export interface Estimator {
  weights: readonly number[];
  /** The mean square difference over this and τ² is the variance. */
  divisor: number;
  overlapping: boolean;
  modified: boolean;
}

const ALLAN = { weights: [1, -2, 1], divisor: 2 };
const HADAMARD = { weights: [-1, 3, -3, 1], divisor: 6 };

export const ESTIMATORS = {
  adev: { ...ALLAN, overlapping: false, modified: false },
  oadev: { ...ALLAN, overlapping: true, modified: false },
  mdev: { ...ALLAN, overlapping: true, modified: true },
  hdev: { ...HADAMARD, overlapping: false, modified: false },
  ohdev: { ...HADAMARD, overlapping: true, modified: false },
} satisfies Record<string, Estimator>;

/** A mean still counts with this share of its readings missing. */
const MOST_MISSING = 0.1;

/** The difference that starts at a phase; NaN if it needs what is missing. */
function differenceAt({ phaseNs, filled }: Grid, weights: readonly number[], factor: number, start: number): number {
  const reach = (weights.length - 1) * factor;
  if (filled && filled[start + reach] - filled[start] > MOST_MISSING * factor) return NaN;
  let sum = 0;
  for (let at = 0; at < weights.length; at++) sum += weights[at] * phaseNs[start + at * factor];
  return sum;
}

/** The deviation at `factor` intervals and the number of its terms; null if there is no term. */
export function deviation(grid: Grid, estimator: Estimator, factor: number): { value: number; terms: number } | null {
  const { weights, divisor, overlapping, modified } = estimator;
  const starts = grid.phaseNs.length - (weights.length - 1) * factor;
  const window = modified ? factor : 1;
  if (starts < window) return null;
  // One missing phase spoils as many differences as there are weights.
  const fewest = window * (1 - MOST_MISSING * weights.length);
  const recent = new Float64Array(window).fill(NaN);
  let [sum, present, squares, terms] = [0, 0, 0, 0];
  for (let start = 0, slot = 0; start < starts; start += overlapping ? 1 : factor) {
    const [leaving, entering] = [recent[slot], differenceAt(grid, weights, factor, start)];
    recent[slot] = entering;
    slot = slot + 1 === window ? 0 : slot + 1;
    if (!Number.isNaN(leaving)) {
      sum -= leaving;
      present--;
    }
    if (!Number.isNaN(entering)) {
      sum += entering;
      present++;
    }
    if (start >= window - 1 && present >= fewest) {
      squares += (sum / present) ** 2;
      terms++;
    }
  }
  if (terms === 0) return null;
  return { value: Math.sqrt(squares / terms / divisor) / NS_PER_S / (factor * grid.intervalS), terms };
}

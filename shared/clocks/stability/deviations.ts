// The Allan family, as NIST Special Publication 1065 defines it, from phase at even intervals.

import { NS_PER_S } from '../../units/quantities';
import type { Grid } from '../readings/grid';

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

export type Deviations = Record<keyof typeof ESTIMATORS, { value: number; terms: number } | null>;

/** The sum of squared differences, ns², and their number. */
type Squares = [sumNs2: number, terms: number];

/** The squares of the second and the third differences that start at every `stride`-th phase and lack nothing. */
export function plainSquares({ phaseNs: x, filled }: Grid, m: number, stride: number): [Squares, Squares] {
  let [seconds, secondTerms, thirds, thirdTerms] = [0, 0, 0, 0];
  for (let i = 0; i + 2 * m < x.length; i += stride) {
    const second = x[i] - 2 * x[i + m] + x[i + 2 * m];
    if (Number.isNaN(second) || (filled && filled[i + 2 * m] - filled[i] > MOST_MISSING * m)) continue;
    seconds += second * second;
    secondTerms++;
    if (i + 3 * m >= x.length) continue;
    const third = x[i + m] - 2 * x[i + 2 * m] + x[i + 3 * m] - second;
    if (Number.isNaN(third) || (filled && filled[i + 3 * m] - filled[i] > MOST_MISSING * m)) continue;
    thirds += third * third;
    thirdTerms++;
  }
  return [
    [seconds, secondTerms],
    [thirds, thirdTerms],
  ];
}

/** The squares of the running means of `m` second differences. */
function meanSquares({ phaseNs: x, filled }: Grid, m: number): Squares {
  // One missing phase spoils three differences.
  const fewest = m * (1 - 3 * MOST_MISSING);
  const recent = new Float64Array(m).fill(NaN);
  let [sum, present, squares, terms] = [0, 0, 0, 0];
  for (let i = 0, slot = 0; i + 2 * m < x.length; i++) {
    const lacking = filled && filled[i + 2 * m] - filled[i] > MOST_MISSING * m;
    const leaving = recent[slot];
    const entering = (recent[slot] = lacking ? NaN : x[i] - 2 * x[i + m] + x[i + 2 * m]);
    slot = slot + 1 === m ? 0 : slot + 1;
    if (!Number.isNaN(leaving)) {
      sum -= leaving;
      present--;
    }
    if (!Number.isNaN(entering)) {
      sum += entering;
      present++;
    }
    if (i < m - 1 || present < fewest) continue;
    squares += (sum * sum) / (present * present);
    terms++;
  }
  return [squares, terms];
}

/** The overlapping squares of a grid that lacks nothing, in one pass: a third difference moves the mean on by one. */
function wholeSquares(x: Float64Array, m: number): [oadev: Squares, ohdev: Squares, mdev: Squares] {
  const starts = x.length - 3 * m;
  let sum = 0;
  let seconds = 0;
  for (let i = 0; i < m; i++) {
    const second = x[i] - 2 * x[i + m] + x[i + 2 * m];
    sum += second;
    seconds += second * second;
  }
  let thirds = 0;
  let sums = sum * sum;
  for (let i = 0; i < starts; i++) {
    const second = x[i + m] - 2 * x[i + 2 * m] + x[i + 3 * m];
    const third = second - (x[i] - 2 * x[i + m] + x[i + 2 * m]);
    sum += third;
    seconds += second * second;
    thirds += third * third;
    sums += sum * sum;
  }
  return [
    [seconds, starts + m],
    [thirds, starts],
    [sums / (m * m), starts + 1],
  ];
}

export function lacksNothing({ phaseNs, filled }: Grid): boolean {
  return !phaseNs.includes(NaN) && !filled?.at(-1);
}

/** Each deviation at `factor` intervals, with the number of its terms; null where there is no term. */
export function deviationsAt(grid: Grid, factor: number, whole = lacksNothing(grid)): Deviations {
  const { length } = grid.phaseNs;
  const [oadev, ohdev, mdev] =
    whole && 3 * factor < length
      ? wholeSquares(grid.phaseNs, factor)
      : [...plainSquares(grid, factor, 1), meanSquares(grid, Math.min(factor, length))];
  const [adev, hdev] = factor === 1 ? [oadev, ohdev] : plainSquares(grid, factor, factor);
  const of = ([sumNs2, terms]: Squares, { divisor }: Estimator): Deviations['adev'] =>
    terms === 0 ? null : { value: Math.sqrt(sumNs2 / terms / divisor) / NS_PER_S / (factor * grid.intervalS), terms };
  return {
    adev: of(adev, ESTIMATORS.adev),
    oadev: of(oadev, ESTIMATORS.oadev),
    mdev: of(mdev, ESTIMATORS.mdev),
    hdev: of(hdev, ESTIMATORS.hdev),
    ohdev: of(ohdev, ESTIMATORS.ohdev),
  };
}

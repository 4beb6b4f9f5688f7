import { scratchColumn } from './scratch';

const scratch = scratchColumn();

/** By point: one over each step, and the matrix as L D Lᵀ, with one over D and the two diagonals of L below its ones. */
type Factors = Record<'perS' | 'perPivot' | 'below1' | 'below2', Float64Array>;

/** False if steps of wildly different lengths exhaust the precision. */
function factor(timeS: Float64Array, slack: Float64Array, { perS, perPivot, below1, below2 }: Factors): boolean {
  const last = timeS.length - 1;
  for (let i = 0; i < last; i++) perS[i] = 1 / (timeS[i + 1] - timeS[i]);
  // What the rows before take from this row's pivot, from the next row's, and from what couples the two.
  let [taken, takenNext, takenBetween] = [0, 0, 0];
  for (let i = 1; i < last; i++) {
    const [before, after] = [perS[i - 1], perS[i]];
    const own = before + after;
    const diagonal = (timeS[i + 1] - timeS[i - 1]) * (1 / 3) + slack[i - 1] * before * before + slack[i] * own * own;
    const pivot = diagonal + slack[i + 1] * after * after - taken;
    if (!(pivot > 1e-13 * diagonal)) return false;
    const coupling = after * (slack[i] * own + slack[i + 1] * (after + perS[i + 1]));
    const next = (timeS[i + 1] - timeS[i]) * (1 / 6) - coupling - takenBetween;
    const second = slack[i + 1] * after * perS[i + 1];
    const inverse = (perPivot[i] = 1 / pivot);
    below1[i] = next * inverse;
    below2[i] = second * inverse;
    taken = takenNext + next * next * inverse;
    takenNext = second * second * inverse;
    takenBetween = next * second * inverse;
  }
  return true;
}

/** Solves L D u = Qᵀy for `u`. */
function solveForward(y: Float64Array, { perS, perPivot, below1, below2 }: Factors, u: Float64Array): void {
  let [slope, taken, takenNext] = [(y[1] - y[0]) * perS[0], 0, 0];
  for (let i = 1; i < y.length - 1; i++) {
    const nextSlope = (y[i + 1] - y[i]) * perS[i];
    const value = nextSlope - slope - taken;
    u[i] = value * perPivot[i];
    taken = takenNext + below1[i] * value;
    takenNext = below2[i] * value;
    slope = nextSlope;
  }
}

/** Solves Lᵀγ = u from the end, and takes SQγ from `y` on the way. The curvature γ is zero at both ends. */
function solveBack(y: Float64Array, slack: Float64Array, { perS, below1, below2 }: Factors, u: Float64Array): void {
  let [after, afterNext, jerkAfter] = [0, 0, 0];
  for (let i = y.length - 2; i >= 0; i--) {
    const curvature = i > 0 ? u[i] - below2[i] * afterNext - below1[i] * after : 0;
    const jerk = (after - curvature) * perS[i];
    y[i + 1] -= slack[i + 1] * (jerkAfter - jerk);
    jerkAfter = jerk;
    afterNext = after;
    after = curvature;
  }
  y[0] -= slack[0] * jerkAfter;
}

/**
 * Replaces each channel by its cubic smoothing spline, in place: the curve g that minimises
 * Σ (yᵢ − gᵢ)² / slackᵢ + ∫ g″² dt. A point with no slack stays where it is, and so do all if the
 * precision does not suffice.
 *
 * This is Reinsch's method. With Q the second divided differences, S the slacks and R the spline's tridiagonal matrix,
 * (R + QᵀSQ) γ = Qᵀy gives the curvatures γ, and g = y − SQγ. The matrix has five diagonals and is factored once.
 */
export function smoothInPlace(timeS: Float64Array, slack: Float64Array, channels: Float64Array[]): void {
  const count = timeS.length;
  const workspace = scratch(5 * count);
  const [perS, perPivot, below1, below2, forward] = Array.from({ length: 5 }, (_, k) => workspace.subarray(k * count));
  const factors = { perS, perPivot, below1, below2 };
  if (count < 3 || !factor(timeS, slack, factors)) return;
  for (const y of channels) {
    solveForward(y, factors, forward);
    solveBack(y, slack, factors, forward);
  }
}

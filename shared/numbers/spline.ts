/** Kept between calls: fresh memory costs more than the arithmetic does. */
let workspace = new Float64Array(0);

/**
 * Replaces each channel by its cubic smoothing spline, in place: the curve g that minimises
 * Σ (yᵢ − gᵢ)² / slackᵢ + ∫ g″² dt. A point with no slack stays where it is.
 *
 * This is Reinsch's method. With Q the second divided differences, S the slacks and R the spline's tridiagonal matrix,
 * (R + QᵀSQ) γ = Qᵀy gives the curvatures γ, and g = y − SQγ. The matrix has five diagonals and is factored once.
 */
export function smoothInPlace(timeS: Float64Array, slack: Float64Array, channels: Float64Array[]): void {
  const count = timeS.length;
  if (workspace.length < 5 * (count + 1)) workspace = new Float64Array(10 * (count + 1));
  workspace.fill(0, 0, 5 * (count + 1));
  // Every array is indexed by point, and is zero at both ends.
  const [perS, pivot, below1, below2, curvature] = Array.from({ length: 5 }, (_, k) =>
    workspace.subarray(k * (count + 1)),
  );
  for (let i = 0; i < count - 1; i++) perS[i] = 1 / (timeS[i + 1] - timeS[i]);

  for (let i = 1; i < count - 1; i++) {
    const before = perS[i - 1];
    const after = perS[i];
    const own = before + after;
    const diagonal = (timeS[i + 1] - timeS[i - 1]) / 3 + slack[i - 1] * before * before + slack[i] * own * own;
    const next = 1 / (6 * after) - after * (slack[i] * own + slack[i + 1] * (after + perS[i + 1]));
    const taken =
      below1[i - 1] * below1[i - 1] * pivot[i - 1] + (i > 1 ? below2[i - 2] * below2[i - 2] * pivot[i - 2] : 0);
    pivot[i] = diagonal + slack[i + 1] * after * after - taken;
    // Steps of wildly different lengths can exhaust the precision. The points then stay as they are.
    if (!(pivot[i] > 1e-13 * diagonal)) return;
    below1[i] = (next - below1[i - 1] * below2[i - 1] * pivot[i - 1]) / pivot[i];
    below2[i] = (slack[i + 1] * after * perS[i + 1]) / pivot[i];
  }

  for (const y of channels) {
    for (let i = 1; i < count - 1; i++) {
      const bend = (y[i + 1] - y[i]) * perS[i] - (y[i] - y[i - 1]) * perS[i - 1];
      curvature[i] = bend - below1[i - 1] * curvature[i - 1] - (i > 1 ? below2[i - 2] * curvature[i - 2] : 0);
    }
    for (let i = count - 2; i > 0; i--) {
      curvature[i] = curvature[i] / pivot[i] - below1[i] * curvature[i + 1] - below2[i] * curvature[i + 2];
    }
    for (let i = 0; i < count; i++) {
      const jerkBefore = i > 0 ? (curvature[i] - curvature[i - 1]) * perS[i - 1] : 0;
      y[i] -= slack[i] * ((curvature[i + 1] - curvature[i]) * perS[i] - jerkBefore);
    }
  }
}

/** The index of the step of a rising column that holds a value: the first or the last step for a value outside. */
export function stepAt(rising: ArrayLike<number>, value: number): number {
  let [low, high] = [0, rising.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (rising[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Reads `ys` at `x` on the straight line between its neighbours; outside `xs`, the value at the nearer end. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  const index = stepAt(xs, x);
  const fraction = Math.min(1, Math.max(0, (x - xs[index]) / (xs[index + 1] - xs[index])));
  return ys[index] + fraction * (ys[index + 1] - ys[index]);
}

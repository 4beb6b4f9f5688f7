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

// Node takes longer to optimise a loop than to run it over a million values, so the checks of whole columns share these.

/** The first index from `start` on whose value is NaN or not from `least` to `most`; the length if there is none. */
export function nextOutside(values: Float64Array, least: number, most: number, start = 0): number {
  let index = start;
  while (index < values.length && values[index] >= least && values[index] <= most) index++;
  return index;
}

/** The first index from `start` on from which the next value rises by under `least` or over `most`; −1 if none does. */
export function nextStepOutside(values: Float64Array, least: number, most: number, start = 0): number {
  for (let index = start; index < values.length - 1; index++) {
    const step = values[index + 1] - values[index];
    if (step < least || step > most) return index;
  }
  return -1;
}

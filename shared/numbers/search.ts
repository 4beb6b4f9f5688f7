/** Values from `least` to `most` in equal ratios. */
export function logSpaced(least: number, most: number, perDecade: number): number[] {
  const steps = Math.max(1, Math.ceil(Math.log10(most / least) * perDecade));
  return Array.from({ length: steps + 1 }, (_, step) => least * (most / least) ** (step / steps));
}

/** The least x at which `f` reaches a target, refined between its samples [x, f(x)]; null if no sample does. */
export function firstReaching(
  samples: readonly (readonly [number, number])[],
  f: (x: number) => number,
  target: number,
): number | null {
  const index = samples.findIndex(([, y]) => y >= target);
  if (index < 0) return null;
  let [low, high] = [samples[Math.max(0, index - 1)][0], samples[index][0]];
  while (high / low > 1.001) {
    const middle = Math.sqrt(low * high);
    if (f(middle) >= target) high = middle;
    else low = middle;
  }
  return high;
}

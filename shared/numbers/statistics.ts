/** The value below which a share of the values lies, between neighbours if need be; NaN if there are none. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = Float64Array.from(values).sort();
  const at = share * (sorted.length - 1);
  return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
}

export const median = (values: ArrayLike<number>): number => quantile(values, 0.5);

/** Each value less the one before it. */
export function differences(values: Float64Array): Float64Array {
  return values.subarray(1).map((value, index) => value - values[index]);
}

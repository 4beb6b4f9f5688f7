/** Fewer values than this are sorted, which is quicker than partitioning them. */
const FEW = 24;
/** Bad luck with the pivots ends in a sort. */
const MOST_ROUNDS = 60;

/** Reorders values, none of them NaN, so that the one at `rank` has no greater before it and no smaller after (Hoare). */
function select(values: Float64Array, rank: number): void {
  let [low, high] = [0, values.length - 1];
  for (let round = 0; high - low >= FEW && round < MOST_ROUNDS; round++) {
    const [first, middle, last] = [values[low], values[(low + high) >>> 1], values[high]];
    const pivot = Math.max(Math.min(first, middle), Math.min(Math.max(first, middle), last));
    let [i, j] = [low, high];
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const moved = values[i];
      values[i++] = values[j];
      values[j--] = moved;
    }
    if (rank <= j) high = j;
    else if (rank >= i) low = i;
    else return;
  }
  values.subarray(low, high + 1).sort();
}

/** As `quantile`, on values that may be reordered, which spares a copy. */
export function quantileInPlace(values: Float64Array, share: number): number {
  const at = share * (values.length - 1);
  const rank = Math.floor(at);
  let ordered = values.length < FEW;
  for (let i = 0; i < values.length && !ordered; i++) ordered = Number.isNaN(values[i]);
  if (ordered) values.sort();
  else select(values, rank);
  let next = values[Math.ceil(at)];
  if (!ordered && at > rank) for (let i = rank + 2; i < values.length; i++) if (values[i] < next) next = values[i];
  return values[rank] + (at % 1) * (next - values[rank]);
}

/** The value below which a share of the values lies, between neighbours if need be; NaN if there are none. */
export const quantile = (values: ArrayLike<number>, share: number): number =>
  quantileInPlace(new Float64Array(values), share);

export const median = (values: ArrayLike<number>): number => quantile(values, 0.5);

/** Each value less the one before it. */
export function differences(values: Float64Array): Float64Array {
  const steps = new Float64Array(Math.max(0, values.length - 1));
  for (let i = 0; i < steps.length; i++) steps[i] = values[i + 1] - values[i];
  return steps;
}

// What is usual in a log shows in a few thousand of its readings, and sorting a million of them is slow.

const MOST_SAMPLED = 2001;

/** The values at evenly spread places from 0 to `count` − 1, in rising order and without NaN. */
export function sortedSample(count: number, valueAt: (at: number) => number, most = MOST_SAMPLED): Float64Array {
  // An odd stride does not keep step with readings that alternate.
  const stride = Math.ceil(count / most) | 1;
  const sample = new Float64Array(Math.ceil(count / stride));
  let length = 0;
  for (let at = 0; at < count; at += stride) {
    sample[length] = valueAt(at);
    if (!Number.isNaN(sample[length])) length++;
  }
  return sample.subarray(0, length).sort();
}

/** The value of a sorted sample that a share of it lies below. It is one of the values, never a mean of two. */
export const ranked = (sorted: Float64Array, share: number): number => sorted[Math.floor(share * (sorted.length - 1))];

export const usualValue = (count: number, valueAt: (at: number) => number): number =>
  ranked(sortedSample(count, valueAt), 0.5);

export const usualStepS = (timeS: Float64Array): number =>
  usualValue(timeS.length - 1, (at) => timeS[at + 1] - timeS[at]);

/** The usual change of the values in a second. */
export const usualRate = ({ timeS, values }: Record<'timeS' | 'values', Float64Array>): number =>
  usualValue(timeS.length - 1, (at) => (values[at + 1] - values[at]) / (timeS[at + 1] - timeS[at]));

/** The least and the greatest value. */
export function extremesOf(values: Float64Array): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    if (values[at] < least) least = values[at];
    if (values[at] > most) most = values[at];
  }
  return [least, most];
}

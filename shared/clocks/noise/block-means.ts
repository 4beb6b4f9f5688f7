import { binAt, type Bin, type Readings } from './bins';

const BLOCK = 32;

/** `binAt` for one run that is asked for many long means. Whole blocks of readings are summed once. */
export function blockMeans(run: Readings): (start: number, count: number) => Bin {
  const { timeS, offsetNs } = run;
  // For each block, the sums of its times, their squares and its offsets, all counted from its first reading.
  const sums = new Float64Array(3 * Math.floor(timeS.length / BLOCK));
  for (let at = 0, first = 0; at < sums.length; at += 3, first += BLOCK) {
    for (let i = first + 1; i < first + BLOCK; i++) {
      const sinceS = timeS[i] - timeS[first];
      sums[at] += sinceS;
      sums[at + 1] += sinceS * sinceS;
      sums[at + 2] += offsetNs[i] - offsetNs[first];
    }
  }
  return (start, count) => {
    if (count < 2 * BLOCK) return binAt(run, start, count);
    const end = start + count;
    let sumS = 0;
    let sumS2 = 0;
    let sumNs = 0;
    for (let i = start; i < end; i++) {
      const sinceS = timeS[i] - timeS[start];
      const sinceNs = offsetNs[i] - offsetNs[start];
      if (i % BLOCK === 0 && i + BLOCK <= end) {
        const at = 3 * ((i / BLOCK) | 0);
        sumS += BLOCK * sinceS + sums[at];
        sumS2 += sinceS * (BLOCK * sinceS + 2 * sums[at]) + sums[at + 1];
        sumNs += BLOCK * sinceNs + sums[at + 2];
        i += BLOCK - 1;
      } else {
        sumS += sinceS;
        sumS2 += sinceS * sinceS;
        sumNs += sinceNs;
      }
    }
    const spreadS = Math.sqrt(Math.max(0, sumS2 / count - (sumS / count) ** 2));
    return { timeS: timeS[start] + sumS / count, spreadS, count, offsetNs: offsetNs[start] + sumNs / count };
  };
}

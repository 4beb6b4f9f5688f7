import { binAt, type Bin, type Readings } from './bins';

const BLOCK = 64;

/** `binAt` for one run that is asked for many long means. Whole blocks of readings are summed once. */
export function blockMeans(run: Readings): (start: number, count: number) => Bin {
  const blocks = Array.from({ length: Math.floor(run.timeS.length / BLOCK) }, (_, at) => binAt(run, at * BLOCK, BLOCK));
  return (start, count) => {
    const [first, end] = [Math.ceil(start / BLOCK), Math.floor((start + count) / BLOCK)];
    if (end - first < 2) return binAt(run, start, count);
    const [fromS, fromNs] = [run.timeS[start], run.offsetNs[start]];
    let [sumS, sumS2, sumNs] = [0, 0, 0];
    const add = (part: Bin): void => {
      const sinceS = part.timeS - fromS;
      sumS += part.count * sinceS;
      sumS2 += part.count * (sinceS * sinceS + part.spreadS * part.spreadS);
      sumNs += part.count * (part.offsetNs - fromNs);
    };
    if (start < first * BLOCK) add(binAt(run, start, first * BLOCK - start));
    for (let at = first; at < end; at++) add(blocks[at]);
    if (end * BLOCK < start + count) add(binAt(run, end * BLOCK, start + count - end * BLOCK));
    const spreadS = Math.sqrt(Math.max(0, sumS2 / count - (sumS / count) ** 2));
    return { timeS: fromS + sumS / count, spreadS, count, offsetNs: fromNs + sumNs / count };
  };
}

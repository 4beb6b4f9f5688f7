import { NS_PER_S } from '../../units/quantities';
import type { ClockRecord } from '../readings/record';

/** Values against the time since the first reading. A null stands for a gap. */
interface Curve {
  elapsedS: number[];
  values: (number | null)[];
}

/** A log against time, thinned for a chart. */
export interface LogCurves {
  /** Less the mean rate. It keeps the least and the greatest of the readings that a point stands for. */
  phaseNs: Curve;
  /** Fractional frequency, as means over about `meanOverS`. */
  frequency: Curve;
  meanOverS: number;
}

const MOST_BUCKETS = 500;
/** A step this many times the mean one breaks the lines. */
const GAP = 10;

/** A log's phase, ns. A frequency holds until the next reading, and counts as the mean across a gap. */
function phaseOf({ kind, timeS, values }: ClockRecord, gapS: number): Float64Array {
  if (kind === 'phase') return values;
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const phaseNs = new Float64Array(values.length);
  for (let i = 1; i < values.length; i++) {
    const stepS = timeS[i] - timeS[i - 1];
    phaseNs[i] = phaseNs[i - 1] + (stepS > gapS ? mean : values[i - 1]) * stepS * NS_PER_S;
  }
  return phaseNs;
}

export function logCurves(record: ClockRecord): LogCurves {
  const { timeS } = record;
  const last = timeS.length - 1;
  const meanStepS = (timeS[last] - timeS[0]) / last;
  const offsetNs = phaseOf(record, GAP * meanStepS);
  const size = Math.ceil(last / MOST_BUCKETS);
  const isGap = (step: number): boolean => timeS[step + 1] - timeS[step] > GAP * meanStepS;
  const rateOver = (from: number, to: number): number => (offsetNs[to] - offsetNs[from]) / (timeS[to] - timeS[from]);

  // A gap may hide a step, which is no part of the rate.
  let [gainedNs, seenS, steps] = [0, 0, 0];
  for (let step = 0; step < last; step++) {
    if (isGap(step)) continue;
    gainedNs += offsetNs[step + 1] - offsetNs[step];
    seenS += timeS[step + 1] - timeS[step];
    steps++;
  }
  const rate = gainedNs / seenS;
  const residualNs = (at: number): number => offsetNs[at] - offsetNs[0] - rate * (timeS[at] - timeS[0]);

  const [phaseNs, frequency]: Curve[] = [0, 1].map(() => ({ elapsedS: [], values: [] }));
  const add = (curve: Curve, at: number, value: number | null): void => {
    curve.elapsedS.push(timeS[at] - timeS[0]);
    curve.values.push(value);
  };
  for (let start = 0, end: number; start <= last; start = end + 1) {
    let [least, most] = [start, start];
    for (end = start; end < last && end - start + 1 < size && !isGap(end);) {
      if (residualNs(++end) < residualNs(least)) least = end;
      if (residualNs(end) > residualNs(most)) most = end;
    }
    for (const at of new Set([Math.min(least, most), Math.max(least, most)])) add(phaseNs, at, residualNs(at));
    const goesOn = end < last && !isGap(end);
    if (goesOn) add(frequency, start, rateOver(start, end + 1) / NS_PER_S);
    else if (end < last) for (const curve of [phaseNs, frequency]) add(curve, end, null);
  }
  return { phaseNs, frequency, meanOverS: (size * seenS) / steps };
}

import type { ClockGain } from './measure';
import type { ClockRecord } from '../readings/record';

/** Enough of a log's readings to draw it, in the record's units. */
export interface LogPlot {
  timeS: number[];
  values: number[];
}

const MOST_POINTS = 700;

/** Evenly chosen readings, with both ends, those next to the trip and those that were flagged. */
export function logPlot({ timeS, values }: ClockRecord, gain?: ClockGain): LogPlot {
  const stride = Math.ceil(timeS.length / MOST_POINTS);
  const flagged = new Set(gain?.flags.map((flag) => flag.timeS));
  const wideS = (stride * (timeS[timeS.length - 1] - timeS[0])) / timeS.length;
  const plot: LogPlot = { timeS: [], values: [] };
  timeS.forEach((atS, at) => {
    const besideGap = !(atS - timeS[at - 1] <= wideS && timeS[at + 1] - atS <= wideS);
    if (at % stride !== 0 && !flagged.has(atS) && !(besideGap && plot.timeS.length < 4 * MOST_POINTS)) return;
    plot.timeS.push(atS);
    plot.values.push(values[at]);
  });
  return plot;
}

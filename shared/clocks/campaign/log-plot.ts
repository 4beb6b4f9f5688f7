import type { ClockGain } from '../gain/measure';
import { phaseOf, type Disturbance } from './disturbances';
import type { ClockRecord } from '../readings/record';

/** Enough of a log's readings to draw it, without what was corrected. */
export interface LogPlot {
  timeS: number[];
  values: number[];
  /** The offset at the start of the trip and at its end, had the clock stayed at home. */
  atHomeNs: [number, number];
}

const MOST_POINTS = 700;

/** Evenly chosen readings, with both ends, those next to the trip and those that were flagged. */
export function logPlot(
  { timeS, values }: ClockRecord,
  gain: ClockGain,
  disturbances: readonly Disturbance[],
): LogPlot {
  const stride = Math.ceil(timeS.length / MOST_POINTS);
  const flagged = new Set(gain.flags.map((flag) => flag.timeS));
  const wideS = (stride * (timeS[timeS.length - 1] - timeS[0])) / timeS.length;
  const { away, departure, closing, gainNs } = gain;
  const atHomeNs: LogPlot['atHomeNs'] = [
    departure.offsetNs - phaseOf(disturbances, away.fromS),
    closing.offsetNs - phaseOf(disturbances, away.toS) - gainNs,
  ];
  const plot: LogPlot = { timeS: [], values: [], atHomeNs };
  timeS.forEach((atS, at) => {
    const besideGap = !(atS - timeS[at - 1] <= wideS && timeS[at + 1] - atS <= wideS);
    if (at % stride !== 0 && !flagged.has(atS) && !(besideGap && plot.timeS.length < 4 * MOST_POINTS)) return;
    plot.timeS.push(atS);
    plot.values.push(values[at]);
  });
  return plot;
}

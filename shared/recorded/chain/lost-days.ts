import { growthOver } from '../../trip/common-doubts';
import type { Series } from '../../trip/equation22';
import type { Guess } from '../../trip/guesses';
import type { Recording } from '../../trip/recording';
import type { TimeRange } from '../../trip/track';
import { SECONDS_PER_DAY } from '../../units/quantities';
import { formatSpans } from '../audit/height-notes';

const DAY_LOST = 0.25;

/** In a file with times of day only, a logger that was off for 20 minutes and one that was off for a day more look alike. */
export function lostDays(stops: readonly TimeRange[], recording: Recording): Guess[] {
  if (!recording.timesOfDay || stops.length === 0) return [];
  const stop = stops.reduce((a, b) => (b.toS - b.fromS > a.toS - a.fromS ? b : a));
  const effectNs = (range: TimeRange, series: Series): number =>
    (growthOver(series, series.gravityNs, range) * SECONDS_PER_DAY) / (stop.toS - stop.fromS);
  const text = `The file has times of day only, so the stop ${formatSpans([stop], recording)} may have lasted a day longer.`;
  return [
    { code: 'stop-may-hide-days', text, cause: 'timing', spans: [stop], others: [{ likelihood: DAY_LOST, effectNs }] },
  ];
}

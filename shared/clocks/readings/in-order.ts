import { warning, type Note } from '../../notes';
import { formatCount } from '../../units/format';
import type { ClockRecord } from './record';

type Series = Pick<ClockRecord, 'timeS' | 'values'>;

/** Oldest first, without what is missing. A repeated reading counts once, and two at one time become their mean. */
export function inOrder(series: Series): Series & { notes: Note[] } {
  const { timeS: times, values: readings } = series;
  let [rising, sound] = [true, !Number.isNaN(readings[0])];
  for (let at = 1; at < times.length; at++) {
    if (times[at] < times[at - 1]) rising = false;
    if (!(times[at] > times[at - 1]) || Number.isNaN(readings[at])) sound = false;
  }
  if (sound) return { timeS: times, values: readings, notes: [] };
  const order = new Uint32Array(times.length).map((_, at) => at);
  if (!rising) order.sort((a, b) => times[a] - times[b]);
  const [timeS, values] = [new Float64Array(order.length), new Float64Array(order.length)];
  let [length, sharing, merged] = [0, 0, 0];
  for (const at of order) {
    if (Number.isNaN(readings[at])) continue;
    if (length === 0 || times[at] > timeS[length - 1]) {
      timeS[length++] = times[at];
      sharing = 0;
    } else if (readings[at] !== values[length - 1]) merged++;
    values[length - 1] += (readings[at] - values[length - 1]) / ++sharing;
  }
  const text = `Averaged with another at the same time: ${formatCount(merged, 'reading')}.`;
  return {
    timeS: timeS.subarray(0, length),
    values: values.subarray(0, length),
    notes: merged > 0 ? [warning('readings-averaged', text)] : [],
  };
}

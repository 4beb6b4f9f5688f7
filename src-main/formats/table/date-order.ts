import { SECONDS_PER_DAY } from '../../../shared/units/quantities';
import type { DateOrder } from '../../../shared/project/read-choices';
import { quoted, Unsettled } from '../input/unsettled';
import { dayOf, possibleOrders, type Stamp } from './dates';
import type { Row } from './row';
import type { Table } from './table';

export const ORDER_WORDS: Record<DateOrder, string> = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

/** The order that a header such as "Date (dd/mm/yyyy)" states. */
export function statedOrder(label: string): DateOrder | undefined {
  const letters = label.toLowerCase().replace(/[^a-z]/g, '');
  return /yymmdd/.test(letters) ? 'ymd' : /ddmmyy/.test(letters) ? 'dmy' : /mmddyy/.test(letters) ? 'mdy' : undefined;
}

/**
 * The order of day, month and year in a table's dates, from all its rows: the one in which most dates exist, or else
 * the one in which the log runs on over midnight. Dates written with points have the day first.
 */
export function findDateOrder(table: Table, example: string, stampOf: (row: Row) => Stamp): DateOrder {
  const trials = possibleOrders(example).map((order) => ({ order, valid: 0, runsOn: 0, dayS: NaN }));
  let [previous, previousMinute, differs] = ['', NaN, ''];
  table.forEachRow((row) => {
    const { date, minute } = stampOf(row);
    if (possibleOrders(date).length === 0) return;
    for (const trial of trials) {
      if (date !== previous) {
        const dayS = dayOf(date, trial.order);
        if (Math.abs(dayS - trial.dayS + 60 * (minute - previousMinute)) < SECONDS_PER_DAY * 0.75) trial.runsOn++;
        trial.dayS = dayS;
      }
      if (!Number.isNaN(trial.dayS)) trial.valid++;
    }
    if (!differs && trials.some(({ dayS }) => dayS !== trials[0].dayS))
      differs = `line ${row.line}: the date ${quoted(date)}`;
    [previous, previousMinute] = [date, minute];
  });
  const best = trials
    .filter((trial) => trials.every(({ valid }) => trial.valid >= valid))
    .filter((trial, _index, valid) => valid.every(({ runsOn }) => trial.runsOn >= runsOn))
    .map(({ order }) => order);
  if (best.length === 1 || !differs || (example.includes('.') && best[0] === 'dmy')) return best[0];
  const problem = `${table.name}, ${differs} could have the ${best.map((order) => ORDER_WORDS[order]).join(' or the ')}.`;
  throw new Unsettled('dateOrder', problem, `Give ${best.map((order) => `--date-order ${order}`).join(' or ')}.`);
}

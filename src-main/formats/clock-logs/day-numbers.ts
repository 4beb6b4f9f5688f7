// Laboratories time their logs in MJD, which looks like any count of seconds if the readings are days apart.

import { usualValue } from '../../../shared/clocks/readings/sample';
import { assumption, warning, type Cure, type Note } from '../../../shared/notes';
import { FIRST_LIKELY_MJD } from '../table/dates';
import type { Table } from '../table/table';
import type { TimeColumns } from '../table/time-columns';
import { sampleOf } from './log-columns';

/** From 1958, when atomic time began, to 2050. A spreadsheet's day numbers overlap those before 1995. */
const [FIRST_MJD, LAST_MJD] = [36_204, 70_000];

const timesAs = (value: string, label: string): Cure => ({ setting: 'timeFormat', value, label });
const AS_MJD = timesAs('mjd', 'They are MJDs');
const AS_SECONDS = timesAs('seconds', 'They are seconds');
const AS_SPREADSHEET = timesAs('spreadsheet', "They are a spreadsheet's days");

/** Whether times that could be MJDs are taken as such, and what to say; nothing if they cannot be, or say what they are. */
export function judgeDayNumbers(
  table: Table,
  { time, date }: TimeColumns,
  remarks: readonly string[],
): { mjd: boolean; note: Note } | undefined {
  const values = sampleOf(table, time);
  const unnamed = /^(utc|epoch|day|column\d*|)$/.test(time.name);
  if (date ?? time.unit ?? !(unnamed || /^(t|time|timestamp|date)$/.test(time.name))) return undefined;
  if (/mjd|julian/.test(time.note) || values.length === 0) return undefined;
  if (!values.every((value) => value >= FIRST_MJD && value < LAST_MJD)) return undefined;
  const taken = `The numbers in ${time.label} are taken as Modified Julian Dates.`;
  const recent = values.every((value) => value > FIRST_LIKELY_MJD);
  if ((unnamed && recent) || remarks.some((line) => /\bMJD\b|modified julian/i.test(line))) {
    return { mjd: true, note: assumption('log-times-mjd', taken) };
  }
  // Parts of a day are told from seconds as in any table.
  const step = usualValue(values.length - 1, (at) => Math.abs(values[at + 1] - values[at]));
  if (!(step >= 0.5) || time.name === 'date') return undefined;
  if (unnamed || table.cellsOf(time).every((cell) => /[.,][05]0{3,}$/.test(cell))) {
    const cures = { cure: AS_MJD, alternatives: [AS_SECONDS, ...(recent ? [] : [AS_SPREADSHEET])] };
    return { mjd: true, note: warning('log-times-mjd', `${taken} They could also count seconds.`, cures) };
  }
  const text = `The numbers in ${time.label} could also be Modified Julian Dates.`;
  return { mjd: false, note: warning('log-times-mjd', text, { cure: AS_MJD, alternatives: [AS_SECONDS] }) };
}

// A laboratory's own scripts often spread the time over the first columns of a table, and write no header.

import { SECONDS_PER_DAY } from '../../../shared/units/quantities';
import type { Column } from '../table/labels';
import type { Table } from '../table/table';
import type { TimeColumns } from '../table/time-columns';

type Range = [least: number, most: number];
type SampleOf = (column: Column) => number[];

const YEAR_TO_SECOND: Range[] = [
  [1950, 2200],
  [1, 12],
  [1, 31],
  [0, 24],
  [0, 59],
  [0, 61],
];
const MJD_AND_CLOCK: Range[] = [
  [35_000, 99_999],
  [0, 240_000],
];
const [HOURS_PER_DAY, MINUTES_PER_DAY] = [24, 1440];

/** The first columns if they keep within the ranges, all but the last in whole numbers. One is left for the readings. */
function fitting({ columns }: Table, ranges: Range[], sampleOf: SampleOf): Column[] {
  const parts = columns.slice(0, Math.min(ranges.length, columns.length - 1));
  const fits = (column: Column, at: number): boolean => {
    const [values, [least, most]] = [sampleOf(column), ranges[at]];
    const whole = at === ranges.length - 1 || values.every(Number.isInteger);
    return values.length > 0 && whole && values.every((value) => value >= least && value <= most);
  };
  return parts.every(fits) ? parts : [];
}

/** An MJD that stands in several rows, and the time of day that tells them apart, if its unit is plain. */
function dayAndClock(table: Table, sampleOf: SampleOf): TimeColumns | undefined {
  const [date, time] = fitting(table, MJD_AND_CLOCK, sampleOf) as (Column | undefined)[];
  if (!date || !time) return undefined;
  const [days, clocks] = [sampleOf(date), sampleOf(time)];
  const steps = days.flatMap((day, at) => (day === days[at + 1] ? clocks[at + 1] - clocks[at] : []));
  if (steps.length === 0 || !steps.every((step) => step > 0)) return undefined;
  const [latest, oneDay] = [Math.max(...clocks), steps.length === days.length - 1];
  if (table.cellsOf(time).every((cell) => /^\d{6}(\D|$)/.test(cell))) return { date, time };
  if (!oneDay && latest <= HOURS_PER_DAY) return { date, time: { ...time, unit: 'h' } };
  const inSeconds = latest > MINUTES_PER_DAY || (oneDay && latest > HOURS_PER_DAY);
  return inSeconds && latest <= SECONDS_PER_DAY ? { date, time: { ...time, unit: 's' } } : undefined;
}

export function timeInParts(table: Table, sampleOf: SampleOf): TimeColumns | undefined {
  const parts = fitting(table, YEAR_TO_SECOND, sampleOf);
  const [dateParts, clockParts] = [parts.slice(0, 3), parts.slice(3)];
  return clockParts.length >= 2 ? { time: clockParts[0], dateParts, clockParts } : dayAndClock(table, sampleOf);
}

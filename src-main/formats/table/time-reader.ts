import { assumption, type Note } from '../../../shared/notes';
import { SECONDS_PER_DAY as DAY_S } from '../../../shared/units/quantities';
import type { TimeFormat } from '../../../shared/project/read-choices';
import type { TableOptions } from '../../../shared/project/read-options';
import { fromUnix, fromUtcMinute } from '../../../shared/time/utc';
import { IsoTimes } from '../text/iso-time';
import { findDateOrder, ORDER_WORDS, statedOrder } from './date-order';
import { dayOf, possibleOrders, splitStamp, type Stamp } from './dates';
import { countDays, givenDay, NO_DATE, placeOnDays } from './midnight';
import { isBlank, numberOf, splitAmount } from './numbers';
import type { PlainCell } from './plain-rows';
import type { Row } from './row';
import type { Table } from './table';
import type { TimeColumns } from './time-columns';
import { COUNTS, findTimeFormat, secondOfHhmmss } from './time-formats';
import { offsetOf, zoneOf } from './zones';

interface TimeReader {
  /** A row's time, or NaN. It is final only after `finish`. */
  read(row: Row): number;
  plain?: PlainCell;
  /** Completes the times that were read, given in the file's order, in place: times of day learn their day. */
  finish(timeS: Float64Array): { dated: boolean; notes: Note[] };
}

/** A row, or a row of the sample. */
type Cells = Pick<Row, 'text' | 'number'>;

/** No real log lies outside the years 1800 to 2300. */
const [EARLIEST_S, LATEST_S] = [-5.4e9, 1.05e10];

const undated = ({ date }: TableOptions): Note =>
  date === undefined ? NO_DATE : assumption('date-set', `The file gives no date; it starts on ${date}, as set.`);

/** Times that are one number each: Unix time, day numbers, or time elapsed. */
function countReader(
  index: number,
  format: Exclude<TimeFormat, 'hhmmss'>,
  options: TableOptions,
  notes: Note[],
): TimeReader {
  const { unitS, unixAt } = COUNTS[format];
  const perSecond = Math.round(1 / unitS);
  const zone = format === 'spreadsheet' && options.zone !== undefined ? zoneOf(options.zone) : undefined;
  const [least, most] = [EARLIEST_S, LATEST_S].map((seconds) => seconds / unitS + (unixAt ?? 0));
  const convert = (counts: Float64Array): void => {
    for (let row = 0; row < counts.length; row++) {
      const count = counts[row] - (unixAt ?? 0);
      // A day number's last digits are rounding, which would show as jitter of microseconds.
      const seconds =
        unitS < 1 ? count / perSecond : unitS === DAY_S ? Math.round(count * DAY_S * 1e3) / 1e3 : count * unitS;
      counts[row] = unixAt === undefined ? seconds : fromUnix(zone ? zone(seconds) : seconds);
    }
  };
  return {
    read(row) {
      const count = row.number(index);
      return count >= least && count <= most ? count : NaN;
    },
    plain: { index, least, most },
    finish(timeS) {
      convert(timeS);
      if (unixAt !== undefined) return { dated: true, notes };
      // A count of the day's seconds starts again at midnight.
      const wraps = timeS.some((value, at) => at > 0 && Math.abs(value - timeS[at - 1]) > DAY_S - 600);
      if (wraps && timeS.length > 2 && timeS.every((value) => value >= 0 && value < DAY_S))
        placeOnDays(timeS, countDays(timeS));
      const dayS = givenDay(options);
      if (dayS !== undefined) {
        const startS = fromUnix(zoneOf(options.zone ?? 'UTC')(dayS));
        timeS.forEach((value, at) => (timeS[at] = startS + value));
      }
      return { dated: dayS !== undefined, notes: [...notes, undated(options)] };
    },
  };
}

/** Puts a row's time together from its columns. `format` is set if the time of day is a bare number. */
function stampMaker(
  { time, date, offset, dateParts, clockParts }: TimeColumns,
  format?: TimeFormat,
): (row: Cells) => Stamp {
  return (row) => {
    let stamp: Stamp;
    if (clockParts) {
      const [hour, minute, second = 0] = clockParts.map(({ index }) => row.number(index));
      stamp = { date: '', minute: hour * 60 + minute, second, zone: '' };
    } else if (format) {
      const value = row.number(time.index);
      const seconds = format === 'hhmmss' ? secondOfHhmmss(value) : value * COUNTS[format].unitS;
      const minute = Math.floor(seconds / 60) - (format === 'hhmmss' && value % 100 >= 60 ? 1 : 0);
      stamp = { date: '', minute, second: seconds - minute * 60, zone: '' };
    } else stamp = splitStamp(row.text(time.index));
    // A spreadsheet gives a date alone its midnight, and a time alone its day zero.
    if (/^1899-12-3|^1900-01-00/.test(stamp.date)) stamp.date = '';
    if (!stamp.date && (date || dateParts)) {
      stamp.date =
        dateParts?.map(({ index }) => row.number(index)).join('/') ?? splitStamp(row.text(date?.index ?? 0)).date;
      if (!stamp.date || Number.isNaN(stamp.minute)) stamp.date = '?';
    }
    if (offset && !stamp.zone) stamp.zone = row.text(offset.index).replace(/^(?=\d)/, '+');
    return stamp;
  };
}

/** Times that are written out, in one column or several. */
function stampReader(
  table: Table,
  columns: TimeColumns,
  sample: Cells[],
  format: TimeFormat | undefined,
  options: TableOptions,
  notes: Note[],
): TimeReader {
  const stampOf = stampMaker(columns, format);
  const stamps = sample
    .slice(0, 40)
    .map(stampOf)
    .filter(({ date, minute }) => !Number.isNaN(minute) || /\d/.test(date));
  const hasDates = 2 * stamps.filter(({ date }) => date).length > stamps.length;
  const hasClocks = stamps.some(({ minute }) => !Number.isNaN(minute));
  const example = stamps.find(({ date }) => possibleOrders(date).length > 0)?.date;
  const stated = columns.dateParts ? 'ymd' : (options.dateOrder ?? statedOrder((columns.date ?? columns.time).label));
  const order = stated ?? (hasDates && example ? findDateOrder(table, example, stampOf) : undefined);
  if (example && order)
    notes.push(assumption('date-order', `Dates such as ${example} are read with the ${ORDER_WORDS[order]}.`));

  const { name, note } = columns.time;
  const inHeader = [note, /utc|gmt/.exec(name)?.[0] ?? ''].find((text) => !Number.isNaN(offsetOf(text)));
  const zoneName = options.zone ?? inHeader ?? 'UTC';
  const zone = zoneOf(zoneName);
  const iso = new IsoTimes(columns.offset ? NaN : offsetOf(zoneName));
  const { index } = columns.time;
  let [unzoned, lastDate, lastDayS, lastZone, lastOffsetS] = [false, '', NaN, '', NaN];

  function readSlowly(row: Row): number {
    const stamp = stampOf(row);
    if (!hasDates) return stamp.date ? NaN : stamp.minute * 60 + stamp.second;
    if (stamp.date !== lastDate) [lastDate, lastDayS] = [stamp.date, dayOf(stamp.date, order)];
    if (stamp.zone !== lastZone) [lastZone, lastOffsetS] = [stamp.zone, offsetOf(stamp.zone)];
    // Spreadsheets leave out a time of 00:00.
    const [minute, second] = Number.isNaN(stamp.minute) ? [0, 0] : [stamp.minute, stamp.second];
    if (hasClocks && minute > 24 * 60 && !format) return NaN;
    const localS = lastDayS + minute * 60;
    // A zone that the file names but we do not know is the one that the user set.
    const zoned = stamp.zone !== '' && (!Number.isNaN(lastOffsetS) || (options.zone === undefined && !columns.offset));
    unzoned ||= !zoned && !Number.isNaN(localS);
    return fromUtcMinute(zoned ? localS - lastOffsetS : zone(localS), second);
  }

  return {
    read(row) {
      const timeS = hasDates && index < row.length ? iso.read(row.bytes, row.starts[index], row.ends[index]) : NaN;
      return Number.isNaN(timeS) ? readSlowly(row) : timeS;
    },
    finish(timeS) {
      if (hasDates) {
        const assumed = (unzoned || (iso.unzoned && !columns.offset)) && inHeader === undefined;
        return {
          dated: true,
          notes: assumed
            ? [...notes, assumption('no-zone', `The times state no zone, and are taken as ${zoneName}.`)]
            : notes,
        };
      }
      const dayS = givenDay(options);
      // Hours that run past 24 count time elapsed, and know no midnight.
      const days = timeS.some((value) => value >= DAY_S + 1) ? new Int32Array(timeS.length) : countDays(timeS);
      placeOnDays(timeS, days, dayS, dayS === undefined ? undefined : zone);
      return { dated: dayS !== undefined, notes: [...notes, undated(options)] };
    },
  };
}

/** A reader for a table's times, in whichever spelling its sample shows. */
export function timeReader(table: Table, columns: TimeColumns, options: TableOptions): TimeReader {
  const { time, date, dateParts, clockParts } = columns;
  const numberIn = (text: string, index: number): number =>
    numberOf(splitAmount(text).digits, table.layout.styles[index].mark);
  const rows = table.sampleWith(time);
  const sample = rows.map((cells): Cells => ({
    text: (index) => cells[index] ?? '',
    number: (index) => numberIn(cells[index] ?? '', index),
  }));
  const written = rows.map((cells) => cells[time.index] ?? '').filter((cell) => !isBlank(cell));
  // 20250301 and 20250301120000 are numbers, but spell dates.
  const cells = written.filter((cell) => !Number.isNaN(numberIn(cell, time.index)));
  const spelt = cells.every((cell) => /^(19|20)\d\d(0\d|1[0-2])[0-3]\d(\d{4}|\d{6}(\.\d+)?)?$/.test(cell));
  if (clockParts || 2 * cells.length <= written.length || (spelt && !options.timeFormat)) {
    return stampReader(table, columns, sample, undefined, options, []);
  }
  const besideDate = Boolean(date ?? dateParts);
  const values = cells.map((cell) => numberIn(cell, time.index));
  const { format, sure } = options.timeFormat
    ? { format: options.timeFormat, sure: true }
    : findTimeFormat({ file: table.name, column: time, cells, values, besideDate });
  const words = format === 'hhmmss' ? 'hours, minutes and seconds' : COUNTS[format].words;
  const notes = sure ? [] : [assumption('time-format', `The times are taken as ${words}.`)];
  if (format !== 'hhmmss' && (!besideDate || COUNTS[format].unixAt !== undefined))
    return countReader(time.index, format, options, notes);
  return stampReader(table, columns, sample, format, options, notes);
}

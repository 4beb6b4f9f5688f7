import { assumption, type Note } from '../../../shared/notes';
import { SECONDS_PER_DAY as DAY_S } from '../../../shared/units/quantities';
import type { TimeFormat } from '../../../shared/project/read-choices';
import type { TableOptions } from '../../../shared/project/read-options';
import { GPS_EPOCH_UNIX_S, WEEK_S, type AtomicScale } from '../../../shared/time/gps-time';
import { fromUnix, fromUtcMinute, toUnix } from '../../../shared/time/utc';
import { IsoTimes } from '../text/iso-time';
import { clockChangeNotes } from './clock-changes';
import { findDateOrder, ORDER_WORDS, statedOrder } from './date-order';
import { dayOf, possibleOrders, splitStamp, type Stamp } from './dates';
import type { Column } from './labels';
import { countDays, givenDay, NO_DATE, noZone, placeOnDays, runsBackward } from './midnight';
import { isBlank, numberOf, splitAmount } from './numbers';
import type { PlainCell } from './plain-rows';
import type { Row } from './row';
import type { Table } from './table';
import { isGpsWeek, type TimeColumns } from './time-columns';
import { COUNTS, findTimeFormat, secondOfHhmmss } from './time-formats';
import { fromScale, scaleNamed, scaleOf } from './time-scales';
import { offsetOf, zoneOf } from './zones';

interface Timing {
  dated: boolean;
  /** The rows gave only their times of day. */
  timesOfDay?: boolean;
  notes: Note[];
}

interface TimeReader {
  /** A row's time, or NaN. It is final only after `finish`. */
  read(row: Row): number;
  plain?: PlainCell;
  /** The scale that the way of counting implies. */
  scale?: AtomicScale;
  /** Completes the times that were read, given in the file's order, in place: times of day learn their day. */
  finish(timeS: Float64Array): Timing;
}

/** A row, or a row of the sample. */
type Cells = Pick<Row, 'text' | 'number'>;

/** No real log lies outside the years 1800 to 2300. */
const [EARLIEST_S, LATEST_S] = [-5.4e9, 1.05e10];
const ifPossible = (timeS: number): number => (timeS >= EARLIEST_S && timeS <= LATEST_S ? timeS : NaN);

const undated = ({ date }: TableOptions): Note =>
  date === undefined ? NO_DATE : assumption('date-set', `The file gives no date; it starts on ${date}, as set.`);

/** A count of the week's seconds starts again each Sunday. */
function unwrapWeeks(timeS: Float64Array): void {
  const wrapsAt = (row: number): boolean => timeS[row - 1] - timeS[row] > WEEK_S - 2 * DAY_S;
  if (!timeS.some((_, row) => wrapsAt(row)) || runsBackward(timeS) || timeS.some((value) => value > WEEK_S)) return;
  const starts = Uint8Array.from(timeS, (_, row) => Number(wrapsAt(row)));
  for (let row = 0, weeks = 0; row < timeS.length; row++) timeS[row] += (weeks += starts[row]) * WEEK_S;
}

/** A decimal hour or day is rounded, which would show as jitter in fixes that are whole seconds apart. */
const snapped = (seconds: number): number =>
  Math.abs(seconds - Math.round(seconds)) < 0.045 ? Math.round(seconds) : seconds;

function dateIn(row: Cells, parts: Column[]): string {
  const numbers = parts.map(({ index }) => Math.floor(row.number(index)));
  if (parts.length === 3) return numbers.join('/');
  return `${numbers[0] < 100 ? 2000 + numbers[0] : numbers[0]}/${String(numbers[1]).padStart(3, '0')}`;
}

/** Times that are one number each: Unix time, day numbers, or time elapsed. */
function countReader(
  { index, name }: Column,
  format: Exclude<TimeFormat, 'hhmmss'>,
  options: TableOptions,
  notes: Note[],
  usual: number,
  unixSerial: number,
): TimeReader {
  const { unitS } = COUNTS[format];
  const unixAt = format === 'spreadsheet' ? unixSerial : COUNTS[format].unixAt;
  const ofWeek = /tow$|sow$|ofweek$/.test(name);
  const perSecond = Math.round(1 / unitS);
  const zone = format === 'spreadsheet' && options.zone !== undefined ? zoneOf(options.zone) : undefined;
  const [earliest, most] = [EARLIEST_S, LATEST_S].map((seconds) => seconds / unitS + (unixAt ?? 0));
  // Among real dates, 0 is a receiver's "not known yet".
  const least = unixAt !== undefined && usual * unitS > 1e8 ? Math.max(earliest, 1) : earliest;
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
      if (unixAt !== undefined)
        return { dated: true, notes: format === 'spreadsheet' ? [...notes, noZone(options.zone)] : notes };
      unwrapWeeks(timeS);
      // A count of the day's seconds starts again at midnight.
      const wraps = timeS.some((value, at) => at > 0 && Math.abs(value - timeS[at - 1]) > DAY_S - 600);
      const timesOfDay = wraps && timeS.length > 2 && timeS.every((value) => value >= 0 && value < DAY_S);
      if (timesOfDay) placeOnDays(timeS, countDays(timeS));
      const dayS = givenDay(options);
      if (dayS !== undefined) {
        // Seconds of a week start on any of its days.
        const daysIn = ofWeek ? Math.floor(Math.min(timeS[0], timeS[timeS.length - 1]) / DAY_S) : 0;
        const startS = fromUnix(zoneOf(options.zone ?? 'UTC')(dayS)) - daysIn * DAY_S;
        timeS.forEach((value, at) => (timeS[at] = startS + value));
      }
      return { dated: dayS !== undefined, timesOfDay, notes: [...notes, undated(options)] };
    },
  };
}

/** A GPS week and the second or millisecond of it, read as if the scale were UTC. */
function weekReader(table: Table, time: Column, week: Column): TimeReader {
  const inMilliseconds =
    time.unit === 'ms' || /itow|ms$/.test(time.key) || table.cellsOf(time).some((cell) => numberOf(cell) > WEEK_S + 1);
  const perSecond = inMilliseconds && time.unit !== 's' ? 1000 : 1;
  return {
    read(row) {
      const [weeks, seconds] = [row.number(week.index), row.number(time.index) / perSecond];
      const sound = weeks > 0 && weeks < 9999 && seconds >= 0 && seconds < 2 * WEEK_S;
      return sound ? fromUnix(GPS_EPOCH_UNIX_S + weeks * WEEK_S + seconds) : NaN;
    },
    finish: () => ({ dated: true, notes: [] }),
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
      const value = dateParts?.includes(time) ? row.number(time.index) % 1 : row.number(time.index);
      const exactS = format === 'hhmmss' ? secondOfHhmmss(value) : value * COUNTS[format].unitS;
      const seconds = format === 'hours' || format === 'days' ? snapped(exactS) : exactS;
      const minute = Math.floor(seconds / 60) - (format === 'hhmmss' && value % 100 >= 60 ? 1 : 0);
      stamp = { date: '', minute, second: seconds - minute * 60, zone: '' };
    } else stamp = splitStamp(row.text(time.index));
    // A spreadsheet gives a date alone its midnight, and a time alone its day zero.
    if (/^1899-12-3|^1900-01-00/.test(stamp.date)) stamp.date = '';
    if (!stamp.date && (date || dateParts)) {
      stamp.date = dateParts ? dateIn(row, dateParts) : splitStamp(row.text(date?.index ?? 0)).date;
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
  const hasDates = columns.dateParts !== undefined || 2 * stamps.filter(({ date }) => date).length > stamps.length;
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
    if (stamp.date !== lastDate) [lastDate, lastDayS] = [stamp.date, dayOf(stamp.date, order, table.unixSerial)];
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
      return Number.isNaN(timeS) ? ifPossible(readSlowly(row)) : timeS;
    },
    finish(timeS) {
      if (hasDates) {
        const assumed = (unzoned || (iso.unzoned && !columns.offset)) && inHeader === undefined;
        const changes = assumed && options.zone === undefined ? clockChangeNotes(timeS) : [];
        return { dated: true, notes: assumed ? [...notes, noZone(zoneName), ...changes] : notes };
      }
      const dayS = givenDay(options);
      // Hours that run past 24 count time elapsed, and know no midnight.
      const timesOfDay = !timeS.some((value) => value >= DAY_S + 1);
      const days = timesOfDay ? countDays(timeS) : new Int32Array(timeS.length);
      placeOnDays(timeS, days, dayS, dayS === undefined ? undefined : zone);
      const zoneNotes = dayS !== undefined && inHeader === undefined ? [noZone(zoneName)] : [];
      return { dated: dayS !== undefined, timesOfDay, notes: [...notes, undated(options), ...zoneNotes] };
    },
  };
}

/** A reader for times in whichever spelling the sample shows, as civil times. */
function civilReader(table: Table, columns: TimeColumns, options: TableOptions): TimeReader {
  const { time, date, dateParts, clockParts } = columns;
  if (dateParts?.includes(time)) return stampReader(table, columns, [], 'days', options, []);
  const numberIn = (text: string, index: number): number =>
    numberOf(splitAmount(text).digits, table.layout.styles[index].mark);
  const rows = table.sampleWhere((text) => (clockParts ? text(time.index) !== '' : /[1-9:]/.test(text(time.index))));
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
  const notes = sure
    ? []
    : [assumption(/^(seconds|unix)/.test(format) ? 'time-unit' : 'time-format', `The times are taken as ${words}.`)];
  if (format !== 'hhmmss' && (!besideDate || COUNTS[format].unixAt !== undefined))
    return {
      ...countReader(time, format, options, notes, values[0], table.unixSerial),
      scale: format === 'gps' ? 'GPS' : undefined,
    };
  return stampReader(table, columns, sample, format, options, notes);
}

/** A reader for a table's times, in whichever spelling and on whichever scale it has them. */
export function timeReader(table: Table, columns: TimeColumns, options: TableOptions): TimeReader {
  const { time, week } = columns;
  const weekly = week && isGpsWeek(columns, (column) => table.cellsOf(column));
  const { zone } = splitStamp(table.cellsOf(time)[0] ?? '');
  const set = Number.isNaN(offsetOf(zone)) ? scaleNamed(options.zone) : undefined;
  const stated = options.zone === undefined ? scaleOf(table, columns) : set;
  const civil = stated || scaleNamed(options.zone) ? { ...options, zone: 'UTC' } : options;
  const reader = weekly ? weekReader(table, time, week) : civilReader(table, columns, civil);
  const scale = stated ?? (weekly && options.zone === undefined ? 'GPS' : reader.scale);
  if (!scale && !weekly) return reader;
  return {
    ...reader,
    finish(timeS) {
      const timing = reader.finish(timeS);
      if (!timing.dated) return timing;
      if (scale)
        return {
          ...timing,
          notes: [...timing.notes.filter(({ code }) => code !== 'no-zone'), fromScale(timeS, scale)],
        };
      const inZone = zoneOf(civil.zone ?? 'UTC');
      timeS.forEach((value, row) => (timeS[row] = fromUnix(inZone(toUnix(value)))));
      return timing;
    },
  };
}

import { fromUnix } from '../../../shared/time/utc';
import { COLON, COMMA, MINUS, PLUS, POINT, SPACE, UPPER_T, UPPER_Z, ZERO } from './ascii';

/** The Unix time at which a day starts; NaN if there is no such day. */
export function dayStart(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year, month - 1, day));
  return year >= 1800 && year <= 2300 && date.getUTCMonth() === month - 1 && day <= 31 ? date.getTime() / 1000 : NaN;
}

/** Two digits as a number; far below zero if they are not digits. */
function pair(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : -100_000;
}

/** The offset from UTC that the bytes spell, s; NaN if they are anything else. */
function offsetAt(bytes: Uint8Array, at: number, end: number): number {
  const length = end - at;
  if (length === 1 && bytes[at] === UPPER_Z) return 0;
  const shaped = length === 3 || length === 5 || (length === 6 && bytes[at + 3] === COLON);
  if (!shaped || (bytes[at] !== PLUS && bytes[at] !== MINUS)) return NaN;
  const minutes = pair(bytes, at + 1) * 60 + (length > 3 ? pair(bytes, end - 2) : 0);
  return minutes < 0 || minutes > 14 * 60 ? NaN : (bytes[at] === MINUS ? -60 : 60) * minutes;
}

/** Reads the usual ISO 8601 times straight from bytes. The calendar is consulted once a minute. */
export class IsoTimes {
  /** Whether any time stated no zone. */
  unzoned = false;
  private date = -1;
  private dayUnixS = NaN;
  private minuteUnixS = NaN;
  private minuteS = NaN;

  /** `offsetS` applies to times that state no zone; NaN leaves those unread. */
  constructor(private readonly offsetS: number) {}

  /** The steady time, or NaN for any other spelling. */
  read(bytes: Uint8Array, start: number, end: number): number {
    if (end - start < 19 || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) return NaN;
    if (bytes[start + 10] !== UPPER_T && bytes[start + 10] !== SPACE) return NaN;
    if (bytes[start + 13] !== COLON || bytes[start + 16] !== COLON) return NaN;
    const year = pair(bytes, start) * 100 + pair(bytes, start + 2);
    const month = pair(bytes, start + 5);
    const day = pair(bytes, start + 8);
    const hour = pair(bytes, start + 11);
    const minute = pair(bytes, start + 14);
    let second = pair(bytes, start + 17);
    if ((year | month | day | hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 60) return NaN;
    let at = start + 19;
    if (at < end && (bytes[at] === POINT || bytes[at] === COMMA)) {
      let fraction = 0;
      let unit = 1;
      for (at++; at < end && bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++, unit *= 10) {
        fraction = fraction * 10 + bytes[at] - ZERO;
      }
      second += fraction / unit;
    }
    if (at === end) this.unzoned = true;
    const date = (year * 100 + month) * 100 + day;
    if (date !== this.date) [this.date, this.dayUnixS] = [date, dayStart(year, month, day)];
    const offsetS = at === end ? this.offsetS : offsetAt(bytes, at, end);
    const minuteUnixS = this.dayUnixS + hour * 3600 + minute * 60 - offsetS;
    if (minuteUnixS !== this.minuteUnixS) [this.minuteUnixS, this.minuteS] = [minuteUnixS, fromUnix(minuteUnixS)];
    return this.minuteS + second;
  }
}

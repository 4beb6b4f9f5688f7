import { assumption, type Note } from '../../../shared/notes';
import { STEADY_LESS_SCALE_S, type AtomicScale } from '../../../shared/time/gps-time';
import { toUnix } from '../../../shared/time/utc';
import { splitStamp } from './dates';
import type { Table } from './table';
import type { TimeColumns } from './time-columns';

const SPELLINGS: [RegExp, AtomicScale][] = [
  [/^(gpst?|gps time|gst|galileo)$/i, 'GPS'],
  [/^tai$/i, 'TAI'],
  [/^(bdt|bds)$/i, 'BDT'],
  [/^tt$/i, 'TT'],
];
const SCALE_WORDS: Record<AtomicScale, string> = { GPS: 'GPS time', TAI: 'TAI', BDT: 'BeiDou time', TT: 'TT' };

export const scaleNamed = (text = ''): AtomicScale | undefined =>
  SPELLINGS.find(([spelling]) => spelling.test(text.trim()))?.[1];

/** The atomic scale that a table's times are on, by their heading, their cells or a remark above them. */
export function scaleOf(table: Table, { time, date, offset }: TimeColumns): AtomicScale | undefined {
  if (/utc|gmt/.test(time.key) || offset) return undefined;
  const { zone } = splitStamp(table.cellsOf(time)[0] ?? '');
  const inName = /^(?:date|time|stamp|mjd|jd)*(gpst|tai|bdt|tt)(?:time)?$/.exec(time.name)?.[1];
  const stated = [time.note, inName, date?.note, /^gst$/i.test(zone) ? '' : zone].map(scaleNamed).find(Boolean);
  if (stated || zone) return stated;
  const remark = /time ?(?:system|scale)\W+(\w+)|\btimes?(?:tamps)? (?:are |is )?in (\w+)/i.exec(
    table.preamble.join('\n'),
  );
  // Beside a "GPS date", a "GPS time" is what the receiver sent, which is UTC.
  const byName = !date && /^gps(date)?time(stamp)?$|^(date)?time(stamp)?gps$|^m?jdgps$/.test(time.name);
  return (
    scaleNamed(remark?.[1] ?? remark?.[2]) ?? (byName && !/^\d{10}/.test(table.cellsOf(time)[0]) ? 'GPS' : undefined)
  );
}

/** Corrects times that were read as UTC, in place, and says so. */
export function fromScale(timeS: Float64Array, scale: AtomicScale): Note {
  const shiftS = STEADY_LESS_SCALE_S[scale];
  const aheadS = Number((timeS[0] - toUnix(timeS[0]) - shiftS).toFixed(3));
  for (let row = 0; row < timeS.length; row++) timeS[row] = toUnix(timeS[row]) + shiftS;
  return assumption('time-scale', `The times are taken as ${SCALE_WORDS[scale]}, which was ${aheadS} s ahead of UTC.`);
}

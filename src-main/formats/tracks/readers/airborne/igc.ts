import { InputError } from '../../../../../shared/errors';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import { SECONDS_PER_DAY } from '../../../../../shared/units/quantities';
import type { ByteSource } from '../../../input/byte-source';
import { Skips } from '../../../input/skips';
import { dayOf } from '../../../table/dates';
import { countDays, givenDay, NO_DATE, placeOnDays } from '../../../table/midnight';
import { secondOfHhmmss } from '../../../table/time-formats';
import { forEachLine } from '../../../text/lines';
import { fromDegreesMinutes } from '../../angles';
import { prescribedDatum } from '../../datums';
import { Columns } from '../../columns';
import { isPosition, type FileTrack } from '../../file-track';

/** Time, latitude, longitude, validity, pressure altitude, GNSS altitude. */
const FIX = /^B(\d{6})(\d{7})([NS])(\d{8})([EW])([AV])([-\d]\d{4})([-\d]\d{4})/;

/** A date record, and the first fix after it. */
interface DateRecord {
  dayS: number;
  row: number;
}

/** Each fix's day. A later date record, at midnight or before another flight, moves the count on to its date. */
function daysOf(timeS: Float64Array, dates: DateRecord[], firstDayS: number): Int32Array {
  const days = countDays(timeS);
  const later = dates.filter(({ row }, index) => row > 0 && index > 0);
  for (let [row, next, added] = [0, 0, 0]; row < days.length; row++) {
    for (; later[next]?.row === row; next++) {
      // A date that is written a moment early is for the fixes after midnight, which the count finds by itself.
      const early = timeS[row] > SECONDS_PER_DAY - 60 ? 1 : 0;
      added = Math.max(added, (later[next].dayS - firstDayS) / SECONDS_PER_DAY - early - days[row]);
    }
    days[row] += added;
  }
  return days;
}

/** A gliding flight recorder's log. */
export function readIgc(source: ByteSource, options: ReadOptions): FileTrack {
  const fixes = new Columns(source.name, ['timeS', 'latDeg', 'lonDeg', 'pressureM', 'gnssM'], source.size / 36);
  const skips = new Skips('record');
  const dates: DateRecord[] = [];
  let [datum, fixLength] = [prescribedDatum('IGC', 'ellipsoid', 0.2), 0];
  forEachLine(source, (text, line, unended) => {
    const date = /^H.DTE(?:DATE)?:? *(\d{6})/i.exec(text);
    const dayS = date ? dayOf(date[1], 'dmy') : NaN;
    if (!Number.isNaN(dayS)) dates.push({ dayS, row: fixes.count });
    const stated = /^H.ALG.*(GEO|MSL|ELL)/i.exec(text.slice(0, 80))?.[1];
    if (stated) datum = { kind: /ell/i.test(stated) ? 'ellipsoid' : 'msl' };
    if (!text.startsWith('B')) return;
    if (unended && text.length < fixLength) return skips.cutOff(line);
    const [, clock, lat, northSouth, lon, eastWest, validity, pressure, gnss] = FIX.exec(text) ?? [];
    const timeS = secondOfHhmmss(Number(clock));
    const latDeg = fromDegreesMinutes(Number(lat) / (northSouth === 'S' ? -1000 : 1000));
    const lonDeg = fromDegreesMinutes(Number(lon) / (eastWest === 'W' ? -1000 : 1000));
    if (Number.isNaN(timeS) || !isPosition(latDeg, lonDeg)) return skips.add('skipped as damaged', line, text);
    fixLength = text.length;
    const at = fixes.add();
    const { data } = fixes;
    [data.timeS[at], data.latDeg[at], data.lonDeg[at]] = [timeS, latDeg, lonDeg];
    [data.pressureM[at], data.gnssM[at]] = [Number(pressure), validity === 'A' ? Number(gnss) : NaN];
  });
  if (fixes.count === 0)
    throw new InputError(`${source.name} is an IGC file with no fixes. Download it from the recorder again.`);
  const { timeS, latDeg, lonDeg, pressureM, gnssM } = fixes.done();
  const dayS = dates.findLast(({ row }) => row === 0)?.dayS ?? dates.at(0)?.dayS ?? givenDay(options);
  placeOnDays(timeS, daysOf(timeS, dates, dayS ?? 0), dayS);
  const pressure = { label: 'the pressure altitude', unit: 'm', kind: 'pressure', values: pressureM } as const;
  return {
    format: 'IGC',
    timeS,
    dated: dayS !== undefined,
    timesOfDay: dates.length === 0,
    receiverDates: true,
    latDeg,
    lonDeg,
    heights: [
      { label: 'the GNSS altitude', unit: 'm', ...datum, values: gnssM },
      ...(pressureM.some(Boolean) ? [pressure] : []),
    ],
    names: [],
    notes: [...(dayS === undefined ? [NO_DATE] : []), ...skips.notes()],
  };
}

import { InputError } from '../../../../shared/errors';
import type { AltitudeKind, ReadOptions } from '../../../../shared/project/read-options';
import type { ByteSource } from '../../input/byte-source';
import { Skips } from '../../input/skips';
import { dayOf } from '../../table/dates';
import { countDays, givenDay, NO_DATE, placeOnDays } from '../../table/midnight';
import { secondOfHhmmss } from '../../table/time-formats';
import { forEachLine } from '../../text/lines';
import { fromDegreesMinutes } from '../angles';
import { Columns, isPosition, type FileTrack } from '../file-track';

/** Time, latitude, longitude, validity, pressure altitude, GNSS altitude. */
const FIX = /^B(\d{6})(\d{7})([NS])(\d{8})([EW])([AV])([-\d]\d{4})([-\d]\d{4})/;

/** A gliding flight recorder's log. */
export function readIgc(source: ByteSource, options: ReadOptions): FileTrack {
  const fixes = new Columns(source.name, ['timeS', 'latDeg', 'lonDeg', 'pressureM', 'gnssM'], source.size / 36);
  const skips = new Skips('record');
  let [headerDayS, gnssKind, fixLength] = [NaN, 'ellipsoid' as AltitudeKind, 0];
  forEachLine(source, (text, line, unended) => {
    const date = /^H.DTE(?:DATE)?:? *(\d{6})/i.exec(text);
    if (date) headerDayS = dayOf(date[1], 'dmy');
    if (/^H.ALG.*(GEO|MSL)/i.test(text.slice(0, 80))) gnssKind = 'msl';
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
  const dayS = Number.isNaN(headerDayS) ? givenDay(options) : headerDayS;
  placeOnDays(timeS, countDays(timeS), dayS);
  const pressure = { label: 'the pressure altitude', unit: 'm', kind: 'pressure', values: pressureM } as const;
  return {
    format: 'IGC',
    timeS,
    dated: dayS !== undefined,
    latDeg,
    lonDeg,
    heights: [
      { label: 'the GNSS altitude', unit: 'm', kind: gnssKind, values: gnssM },
      ...(pressureM.some(Boolean) ? [pressure] : []),
    ],
    names: [],
    notes: [...(dayS === undefined ? [NO_DATE] : []), ...skips.notes()],
  };
}

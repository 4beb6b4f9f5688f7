import { InputError } from '../../../../../shared/errors';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { ByteSource } from '../../../input/byte-source';
import { scanXml } from '../../../text/xml';
import type { FileTrack } from '../../file-track';
import { WatchPoints, type WatchPoint } from './watch-points';
import { xmlTimeReader } from '../xml-times';

const NUMBERS = new Map<string, keyof WatchPoint>([
  ['LatitudeDegrees', 'latDeg'],
  ['LongitudeDegrees', 'lonDeg'],
  ['AltitudeMeters', 'heightM'],
  ['Speed', 'speedMS'],
]);

const WATCH = /garmin|forerunner|f[eē]nix|edge|instinct|polar|suunto|coros|wahoo|barometer/i;

/** Garmin's Training Center XML: its activities, each with all its laps; or if it has none, its courses as routes. */
export function readTcx(source: ByteSource, options: ReadOptions): FileTrack {
  const [activities, courses] = [new WatchPoints(source.name), new WatchPoints(source.name)];
  const timeOf = xmlTimeReader(options);
  let [points, byWatch] = [activities, false];
  let point: WatchPoint | undefined;
  scanXml(source, {
    open(name) {
      if (name === 'Trackpoint') point = { timeS: NaN, latDeg: NaN, lonDeg: NaN, heightM: NaN, speedMS: NaN };
      else if (name === 'Activity' || name === 'Course' || name === 'Run') {
        points = name === 'Course' ? courses : activities;
        points.startTrack();
      }
    },
    close(name, text, parent) {
      const key = NUMBERS.get(name);
      if (!point) {
        if (name === 'Name' && parent === 'Course') points.nameTrack(text.text());
        else if (name === 'Name' && parent === 'Creator') byWatch ||= WATCH.test(text.text());
      } else if (key) point[key] = text.number();
      else if (name === 'Time') point.timeS = timeOf(text);
      else if (name === 'Trackpoint') {
        points.add(point);
        point = undefined;
      }
    },
  });
  if (activities.count + courses.count === 0) {
    throw new InputError(`${source.name} is a TCX file with no positions, as from an activity indoors.`);
  }
  return activities.count === 0
    ? courses.fileTrack('TCX', 'course', [])
    : activities.fileTrack('TCX', byWatch ? 'watch' : 'app', timeOf.notes());
}

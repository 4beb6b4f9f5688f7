import { InputError } from '../../../../../shared/errors';
import type { Note } from '../../../../../shared/notes';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { ByteSource } from '../../../input/byte-source';
import { Skips } from '../../../input/skips';
import { scanXml } from '../../../text/xml';
import { ANDROID_DATUM, datumBySeparation, isAndroidWriter, type Datum } from '../../datums';
import { Columns } from '../../columns';
import { isPosition, type FileTrack, type TimedTrack } from '../../file-track';
import { verdictOf, withSoundFixes } from '../../fix-quality';
import { timedOrRoute } from '../timed-or-route';
import { xmlTimeReader } from '../xml-times';

const KEYS = ['timeS', 'latDeg', 'lonDeg', 'heightM', 'speedMS', 'track', 'mark'] as const;
const BYTES_PER_POINT = 80;

/** The points of one kind: of tracks, of routes, or loose waypoints. */
class Points {
  readonly fixes: Columns<(typeof KEYS)[number]>;
  readonly names: string[] = [];
  readonly pointNames: string[] = [];
  hasSpeed = false;
  hasMarks = false;

  constructor(file: string, expected: number) {
    this.fixes = new Columns(file, KEYS, expected);
  }

  toTrack(datum: Datum, notes: Note[]): FileTrack {
    const { timeS, latDeg, lonDeg, heightM, speedMS, track, mark } = this.fixes.done();
    const found: FileTrack = {
      format: 'GPX',
      timeS,
      dated: true,
      latDeg,
      lonDeg,
      heights: [{ label: 'the elevation', unit: 'm', ...datum, values: heightM }],
      speed: this.hasSpeed ? { label: 'the speed', unit: 'm/s', values: speedMS } : undefined,
      names: this.names,
      track: this.names.length > 1 ? track : undefined,
      pointNames: this.pointNames.length > 0 ? this.pointNames : undefined,
      notes,
    };
    // A row starts as 0, which stands for no mark here.
    const marks = this.hasMarks ? [{ label: 'the fix type', scale: 'words', values: mark } as const] : [];
    return timedOrRoute(withSoundFixes(found, marks) as TimedTrack);
  }
}

/** A GPX file's tracks; if it has none, its routes; if none of those, its waypoints as a route. */
export function readGpx(source: ByteSource, options: ReadOptions): FileTrack {
  const tracks = new Points(source.name, source.size / BYTES_PER_POINT);
  const [routes, waypoints] = [new Points(source.name, 0), new Points(source.name, 0)];
  const skips = new Skips('point');
  const timeOf = xmlTimeReader(options);
  let points: Points | undefined;
  let [at, creator] = [0, ''];
  let separations: 'given' | 'zero' | undefined;
  scanXml(source, {
    open(name, attributes) {
      if (name === 'gpx') creator = attributes.attribute('creator').text();
      else if (name === 'trk') tracks.names.push('');
      else if (name === 'rte') routes.names.push('');
      else if (name === 'trkpt' || name === 'rtept' || name === 'wpt') {
        const latDeg = attributes.attribute('lat').number();
        const lonDeg = attributes.attribute('lon').number();
        points = undefined;
        if (!isPosition(latDeg, lonDeg)) return skips.add('skipped for lack of a position');
        points = name === 'trkpt' ? tracks : name === 'rtept' ? routes : waypoints;
        at = points.fixes.add();
        const { data } = points.fixes;
        data.latDeg[at] = latDeg;
        data.lonDeg[at] = lonDeg;
        data.timeS[at] = data.heightM[at] = NaN;
        if (points.hasSpeed) data.speedMS[at] = NaN;
        if (points.names.length > 1) data.track[at] = points.names.length - 1;
      }
    },
    close(name, text, parent) {
      if (name === 'trkpt' || name === 'rtept' || name === 'wpt') points = undefined;
      else if (!points) {
        const owner = parent === 'trk' ? tracks : parent === 'rte' ? routes : undefined;
        if (owner && name === 'name') owner.names[owner.names.length - 1] = text.text();
      } else if (name === 'ele') {
        points.fixes.data.heightM[at] = text.number();
        if (Number.isNaN(points.fixes.data.heightM[at]) && text.text()) skips.add('with no readable elevation');
      } else if (name === 'time') points.fixes.data.timeS[at] = timeOf(text);
      else if (name === 'speed') {
        if (!points.hasSpeed) points.fixes.data.speedMS.fill(NaN, 0, at);
        points.fixes.data.speedMS[at] = text.number();
        points.hasSpeed = true;
      } else if (name === 'fix' || name === 'src') {
        const { mark } = points.fixes.data;
        mark[at] = Math.min(mark[at], verdictOf(text.text(), name === 'fix' ? 'dimensions' : 'words'));
        points.hasMarks = true;
      } else if (name === 'geoidheight' && separations !== 'given') separations = text.number() ? 'given' : 'zero';
      else if (name === 'name' && points !== tracks && parent.endsWith('pt')) points.pointNames[at] = text.text();
    },
  });
  const found = [tracks, routes, waypoints].filter(({ fixes }) => fixes.count > 0);
  if (found.length === 0) throw new InputError(`${source.name} is a GPX file with no points. Export the track again.`);
  const datum = isAndroidWriter(creator) ? ANDROID_DATUM : separations ? datumBySeparation(separations) : {};
  return (found.find(({ fixes }) => fixes.count > 1) ?? found[0]).toTrack(datum, [...timeOf.notes(), ...skips.notes()]);
}

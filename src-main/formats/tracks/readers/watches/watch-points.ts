import { assumption, type Note } from '../../../../../shared/notes';
import { formatCount } from '../../../../../shared/units/format';
import { Columns } from '../../columns';
import { hasValues, isPosition, type FileTrack } from '../../file-track';
import { timedOrRoute } from '../timed-or-route';

const KEYS = ['timeS', 'latDeg', 'lonDeg', 'heightM', 'speedMS'] as const;
export type WatchPoint = Record<(typeof KEYS)[number], number>;

/**
 * A barometer that is set at the start is off by 3 % of a climb in air 8 K from standard, and drifts with the weather by
 * 2.5 m an hour, up to 80 m. Two thirds of that are counted, since about every other device corrects itself by GNSS.
 */
const BAROMETER = { startM: 10, climbShare: 0.02, driftMS: 1.7 / 3600, mostDriftM: 55 };
const BY_BAROMETER = assumption(
  'barometric-heights',
  "The device does not say how accurate its heights are. They are given a barometer's doubt, which grows with the climb and with time.",
);

function barometerSigmas(timeS: Float64Array, heightM: Float64Array, track: Float64Array): Float64Array {
  let first = -1;
  return heightM.map((valueM, row) => {
    if (track[row] !== track[first] || Number.isNaN(heightM[first] + timeS[first])) first = row;
    const driftM = Math.min(BAROMETER.mostDriftM, BAROMETER.driftMS * Math.abs(timeS[row] - timeS[first]));
    return Math.hypot(BAROMETER.startM, BAROMETER.climbShare * (valueM - heightM[first]), driftM);
  });
}

/** The points of a sports watch, in FIT or TCX. It goes on logging the pulse when it has no position. */
export class WatchPoints {
  private readonly names: string[] = [];
  private readonly fixes: Columns<keyof WatchPoint | 'track'>;
  private unplaced = 0;

  constructor(file: string) {
    this.fixes = new Columns(file, [...KEYS, 'track'], 1000);
  }

  get count(): number {
    return this.fixes.count;
  }

  startTrack(): void {
    this.names.push('');
  }

  nameTrack(name: string): void {
    this.names[Math.max(0, this.names.length - 1)] = name;
  }

  add(point: WatchPoint): void {
    if (!isPosition(point.latDeg, point.lonDeg)) {
      this.unplaced++;
      return;
    }
    const at = this.fixes.add();
    for (const key of KEYS) this.fixes.data[key][at] = point[key];
    this.fixes.data.track[at] = Math.max(0, this.names.length - 1);
  }

  /** A course's times are only a pace to keep, so it is a route. A watch's heights are above sea level; an app's may not be. */
  fileTrack(format: string, origin: 'watch' | 'app' | 'course', given: Note[]): FileTrack {
    const { timeS, latDeg, lonDeg, heightM, speedMS, track } = this.fixes.done();
    const unplaced = assumption('no-fix', `Left out: ${formatCount(this.unplaced, 'point')} with no position.`);
    const notes = this.unplaced > 0 ? [...given, unplaced] : given;
    const found: FileTrack = {
      format,
      dated: true,
      latDeg,
      lonDeg,
      heights: [
        { label: "the device's altitude", unit: 'm', kind: origin === 'app' ? undefined : 'msl', values: heightM },
      ],
      speed: { label: 'the speed', unit: 'm/s', values: speedMS },
      names: this.names,
      track: this.names.length > 1 ? track : undefined,
      notes,
    };
    if (origin === 'course') return found;
    if (origin === 'app' || !hasValues(heightM)) return timedOrRoute({ ...found, timeS });
    const heightSigma = { label: "a barometer's doubt", unit: 'm', values: barometerSigmas(timeS, heightM, track) };
    return timedOrRoute({ ...found, timeS, heightSigma, notes: [...notes, BY_BAROMETER] });
  }
}

import { assumption, type Note } from '../../../../shared/notes';
import type { AltitudeKind } from '../../../../shared/project/read-options';
import { formatCount } from '../../../../shared/units/format';
import { Columns, isPosition, type FileTrack } from '../file-track';
import { timedOrRoute } from './timed-or-route';

const KEYS = ['timeS', 'latDeg', 'lonDeg', 'heightM', 'speedMS'] as const;
export type WatchPoint = Record<(typeof KEYS)[number], number>;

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

  /** A course's times are only a pace to keep, so it is a route. */
  fileTrack(format: string, kind: AltitudeKind | undefined, isCourse: boolean, notes: Note[]): FileTrack {
    const { timeS, latDeg, lonDeg, heightM, speedMS, track } = this.fixes.done();
    const unplaced = assumption('no-fix', `Left out: ${formatCount(this.unplaced, 'point')} with no position.`);
    const found = {
      format,
      dated: true,
      latDeg,
      lonDeg,
      heights: [{ label: "the device's altitude", unit: 'm', kind, values: heightM }],
      speed: { label: 'the speed', unit: 'm/s', values: speedMS },
      names: this.names,
      track: this.names.length > 1 ? track : undefined,
      notes: this.unplaced > 0 ? [...notes, unplaced] : notes,
    };
    return isCourse ? found : timedOrRoute({ ...found, timeS });
  }
}

import { toGeodetic } from '../../../../../shared/earth/ellipsoid';
import type { Note } from '../../../../../shared/notes';
import { scale, type Vector } from '../../../../../shared/numbers/vector';
import { STEADY_LESS_SCALE_S, type AtomicScale } from '../../../../../shared/time/gps-time';
import { fromUtcMinute } from '../../../../../shared/time/utc';
import { Columns } from '../../columns';
import type { FileTrack } from '../../file-track';

/** Galileo's, QZSS's and NavIC's scales are steered to GPS time. */
const ATOMIC_SCALES = new Map<string, AtomicScale>(
  Object.entries({
    TAI: 'TAI',
    TT: 'TT',
    TDT: 'TT',
    GPS: 'GPS',
    GAL: 'GPS',
    QZS: 'GPS',
    IRN: 'GPS',
    BDT: 'BDT',
  } as const),
);

/** The steady time of a reading: its minute, counted as Unix time counts, and the second within that. */
export type ClockReader = (minuteS: number, second: number) => number;

/** The reader of a time scale by its name in SP3 or OEM. UT1 is within a second of UTC, and as steady as a gain needs. */
export function clockOf(scaleName: string): ClockReader | undefined {
  if (scaleName === 'UTC' || scaleName === 'GLO') return fromUtcMinute;
  if (scaleName === 'UT1') {
    let leapS: number | undefined;
    return (minuteS, second) => minuteS + second + (leapS ??= fromUtcMinute(minuteS, 0) - minuteS);
  }
  const atomic = ATOMIC_SCALES.get(scaleName);
  return atomic && ((minuteS, second) => minuteS + second + STEADY_LESS_SCALE_S[atomic]);
}

/** The positions of an orbit file's satellites, as they are read. */
export class OrbitFixes {
  private readonly fixes: Columns<'timeS' | 'latDeg' | 'lonDeg' | 'heightM' | 'track'>;
  private readonly satellites = new Map<string, number>();

  constructor(file: string, expected: number) {
    this.fixes = new Columns(file, ['timeS', 'latDeg', 'lonDeg', 'heightM', 'track'], expected);
  }

  get count(): number {
    return this.fixes.count;
  }

  add(satellite: string, timeS: number, earthFixedKm: Vector): void {
    const { latDeg, lonDeg, heightM } = toGeodetic(scale(earthFixedKm, 1000));
    if (!this.satellites.has(satellite)) this.satellites.set(satellite, this.satellites.size);
    const at = this.fixes.add();
    const { data } = this.fixes;
    [data.timeS[at], data.latDeg[at], data.lonDeg[at], data.heightM[at]] = [timeS, latDeg, lonDeg, heightM];
    data.track[at] = this.satellites.get(satellite) ?? 0;
  }

  fileTrack(format: string, notes: Note[]): FileTrack {
    const { timeS, latDeg, lonDeg, heightM, track } = this.fixes.done();
    const names = [...this.satellites.keys()];
    return {
      format,
      timeS,
      dated: true,
      receiverDates: false,
      latDeg,
      lonDeg,
      heights: [{ label: 'the x, y and z', unit: 'm', kind: 'ellipsoid', values: heightM }],
      names,
      track: names.length > 1 ? track : undefined,
      notes,
    };
  }
}

import type { Place } from '../earth/ellipsoid';
import { geodesic } from '../earth/geodesic';
import type { Geoid } from '../earth/geoid';

/** What is known of the stretch from a fix to the next. */
export const Stretch = {
  /** Recorded or planned. */
  Known: 0,
  /** A gap in the record, filled with the geodesic. */
  Gap: 1,
  /** Not recorded; the clock is taken to be parked or moved on the ground. */
  Stop: 2,
  /** The heights are put in: the file has none, or none that can be true. */
  Estimated: 3,
} as const;

/**
 * A clean path, as columns of equal length: at least two fixes, all finite, at strictly rising times.
 * Between fixes the clock follows the WGS 84 geodesic at constant ground speed, with height linear in time.
 */
export interface Track {
  /** On the steady scale of `time/utc`. */
  timeS: Float64Array;
  latDeg: Float64Array;
  lonDeg: Float64Array;
  /** Above sea level; or above the ellipsoid, if the track has a `geoid`. */
  heightM: Float64Array;
  /** A `Stretch` for the step that each fix begins. */
  stretch: Uint8Array;
  geoid?: Geoid;
}

export interface Fix extends Place {
  timeS: number;
  stretch?: number;
}

export interface TimeRange {
  fromS: number;
  toS: number;
}

export function emptyTrack(length: number, geoid?: Geoid): Track {
  const column = (): Float64Array => new Float64Array(length);
  const stretch = new Uint8Array(length);
  return { timeS: column(), latDeg: column(), lonDeg: column(), heightM: column(), stretch, geoid };
}

export function fixAt(track: Track, index: number): Fix {
  const { timeS, latDeg, lonDeg, heightM, stretch } = track;
  return {
    timeS: timeS[index],
    latDeg: latDeg[index],
    lonDeg: lonDeg[index],
    heightM: heightM[index],
    stretch: stretch[index],
  };
}

export function setFix(track: Track, index: number, fix: Fix): void {
  track.timeS[index] = fix.timeS;
  track.latDeg[index] = fix.latDeg;
  track.lonDeg[index] = fix.lonDeg;
  track.heightM[index] = fix.heightM;
  track.stretch[index] = fix.stretch ?? Stretch.Known;
}

/** Copies the fixes from `start` up to, but without, `end` into another track at `at`. */
export function copyFixes(source: Track, start: number, end: number, target: Track, at: number): void {
  for (const column of ['timeS', 'latDeg', 'lonDeg', 'heightM', 'stretch'] as const) {
    target[column].set(source[column].subarray(start, end), at);
  }
}

export function trackOf(fixes: readonly Fix[], geoid?: Geoid): Track {
  const track = emptyTrack(fixes.length, geoid);
  fixes.forEach((fix, index) => setFix(track, index, fix));
  return track;
}

export function timeRangeOf({ timeS }: Track): TimeRange {
  return { fromS: timeS[0], toS: timeS[timeS.length - 1] };
}

/** How long two ranges overlap, s. */
export function overlapS(a: TimeRange, b: TimeRange): number {
  return Math.max(0, Math.min(a.toS, b.toS) - Math.max(a.fromS, b.fromS));
}

/** The motion over the step that begins at `index`, as a function of the fraction of the step. */
export function motionOver(track: Track, index: number): (fraction: number) => Fix {
  const [from, to] = [fixAt(track, index), fixAt(track, index + 1)];
  const course = geodesic(from, to);
  return (fraction) => {
    const { latDeg, lonDeg } = course.at(fraction);
    const timeS = from.timeS + fraction * (to.timeS - from.timeS);
    const heightM = from.heightM + fraction * (to.heightM - from.heightM);
    return { timeS, latDeg, lonDeg, heightM, stretch: from.stretch };
  };
}

import { MEAN_RADIUS_M, RAD_PER_DEG } from '../earth/constants';
import { wrapLongitude } from '../earth/ellipsoid';
import { InputError } from '../errors';
import { copyFixes, emptyTrack, motionOver, setFix, type Track } from './track';

// With steps this short, the trapezoid rule's error in the potential stays under 0.2 m²/s², or 2e-18 in rate.
const LONGEST_STEP_M = 20_000;
const TALLEST_STEP_M = 500;
/** A step of this many degrees, up to this height, is short enough. */
const LOW_M = 100_000;
const SHORT_DEG = LONGEST_STEP_M / (MEAN_RADIUS_M + LOW_M + TALLEST_STEP_M) / RAD_PER_DEG;
/** Some 100 million km of long steps. */
const MOST_ADDED_FIXES = 5e6;
/** Escape speed. A faster step is a false fix. */
const FASTEST_MS = 11_200;

export class TooLong extends InputError {
  constructor() {
    super(
      'The path covers too much distance between its fixes to integrate. Check its positions and heights, or shorten it.',
    );
  }
}

type Course = Pick<Track, 'timeS' | 'latDeg' | 'lonDeg'>;

/** The angle at the Earth's centre, at most, of the step that begins at `index`. */
function radiansOf({ latDeg, lonDeg }: Course, index: number): number {
  const northDeg = Math.abs(latDeg[index + 1] - latDeg[index]);
  return (northDeg + Math.abs(wrapLongitude(lonDeg[index + 1] - lonDeg[index]))) * RAD_PER_DEG;
}

/**
 * Refuses fixes that are not yet cleaned if they would be too long even at sea level, and without the steps that nothing
 * could travel. What only its heights make too long is left to `refine`, since cleaning may replace them.
 */
export function refuseTooLong(courses: readonly Course[]): void {
  const spanS = courses.reduce((sum, { timeS }) => sum + timeS[timeS.length - 1] - timeS[0], 0);
  if (FASTEST_MS * spanS < MOST_ADDED_FIXES * LONGEST_STEP_M) return;
  let added = 0;
  for (const course of courses) {
    const { timeS } = course;
    for (let index = 0; index < timeS.length - 1; index++) {
      const arcM = radiansOf(course, index) * MEAN_RADIUS_M;
      if (arcM < FASTEST_MS * (timeS[index + 1] - timeS[index])) added += Math.floor(arcM / LONGEST_STEP_M);
    }
  }
  if (added > MOST_ADDED_FIXES) throw new TooLong();
}

/** The next step from `start` on that may be too long, by a test that is quick on a dense track; or the last fix. */
function nextLongStep({ latDeg, lonDeg, heightM }: Track, start: number): number {
  let i = start;
  for (; i < latDeg.length - 1; i++) {
    const apartDeg = Math.abs(latDeg[i + 1] - latDeg[i]) + Math.abs(lonDeg[i + 1] - lonDeg[i]);
    if (apartDeg > SHORT_DEG || heightM[i] > LOW_M || Math.abs(heightM[i + 1] - heightM[i]) > TALLEST_STEP_M) break;
  }
  return i;
}

/** Into how many equal parts the step that begins at `index` must be cut. */
function partsOf(track: Track, index: number): number {
  const { timeS, heightM } = track;
  const radiusM = MEAN_RADIUS_M + Math.max(heightM[index], heightM[index + 1], 0);
  const arcAtMostM = radiansOf(track, index) * radiusM;
  const riseM = Math.abs(heightM[index + 1] - heightM[index]);
  if (arcAtMostM <= LONGEST_STEP_M && riseM <= TALLEST_STEP_M) return 1;
  const parts = Math.max(arcAtMostM / LONGEST_STEP_M, riseM / TALLEST_STEP_M);
  // Parts last a millisecond at least, so that their times stay apart.
  return Math.max(1, Math.min(Math.ceil(parts), Math.floor((timeS[index + 1] - timeS[index]) * 1000)));
}

/** The same motion, with fixes put into every step too long to integrate in one go. They are counted before any is made. */
export function refine(track: Track): Track {
  const count = track.timeS.length;
  const cuts: { index: number; parts: number }[] = [];
  let added = 0;
  for (let index = nextLongStep(track, 0); index < count - 1; index = nextLongStep(track, index + 1)) {
    const parts = partsOf(track, index);
    if (parts === 1) continue;
    cuts.push({ index, parts });
    added += parts - 1;
    if (added > MOST_ADDED_FIXES) throw new TooLong();
  }
  if (cuts.length === 0) return track;

  const fine = emptyTrack(count + added, track.geoid);
  let [read, written] = [0, 0];
  for (const { index, parts } of cuts) {
    copyFixes(track, read, index + 1, fine, written);
    written += index + 1 - read;
    read = index + 1;
    const motion = motionOver(track, index);
    for (let part = 1; part < parts; part++) setFix(fine, written++, motion(part / parts));
  }
  copyFixes(track, read, count, fine, written);
  return fine;
}

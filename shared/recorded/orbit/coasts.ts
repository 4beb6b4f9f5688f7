import { MEAN_RADIUS_M } from '../../earth/constants';
import { warning } from '../../notes';
import { stepAt } from '../../numbers/columns';
import { formatUtc } from '../../time/utc';
import type { Doubt } from '../../trip/budget';
import { copyFixes, emptyTrack, type Track } from '../../trip/track';
import { pick, runsOf, type Findings } from '../fixes/fixes';
import { followOrbit } from './follow-orbit';
import { radianTimeS } from './free-fall';
import { SPACE_M } from '../fixes/points';

/** Over a step of fewer radians of orbit than this, the geodesic is as good as the fall. */
const CLOSE_RADIANS = 1 / 64;
/** No rocket holds itself up for longer, so a longer stay in space must be a fall. */
const LONGEST_BURN_S = 1200;

interface Piece {
  track: Track;
  start: number;
  end: number;
}

function hasLongStep({ timeS, heightM }: Track, first: number, last: number): boolean {
  for (let fix = first; fix < last; fix++) {
    const radianS = radianTimeS({ x: MEAN_RADIUS_M + heightM[fix], y: 0, z: 0 });
    if (timeS[fix + 1] - timeS[fix] > CLOSE_RADIANS * radianS) return true;
  }
  return false;
}

/**
 * A cleaned track, such as a launch's, that follows gravity wherever it coasts in space between distant fixes.
 * `rows` gives for each of its fixes the given one at or before it.
 */
export function followCoasts(track: Track, findings: Findings): { track: Track; rows: Uint32Array; doubts: Doubt[] } {
  const count = track.timeS.length;
  const [pieces, doubts]: [Piece[], Doubt[]] = [[], []];
  let start = 0;
  for (const [first, last] of runsOf(count, (fix) => track.heightM[fix] > SPACE_M)) {
    if (track.timeS[last] - track.timeS[first] < LONGEST_BURN_S && !hasLongStep(track, first, last)) continue;
    const indices = Uint32Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
    const coast = followOrbit(pick(track, indices), findings);
    if (coast) {
      pieces.push({ track, start, end: first }, { track: coast.track, start: 0, end: coast.track.timeS.length });
      doubts.push(...coast.doubts);
      start = last + 1;
    } else if (!findings.notes.some(({ code }) => code === 'no-orbit')) {
      const text =
        `From ${formatUtc(track.timeS[first], 0)} the fixes are in space, but no free fall was found through them, so ` +
        'geodesics join them. If they are of an orbit, check their units, or give them closer together.';
      findings.notes.push(warning('no-orbit', text));
    }
  }
  pieces.push({ track, start, end: count });
  const whole = emptyTrack(
    pieces.reduce((sum, piece) => sum + piece.end - piece.start, 0),
    track.geoid,
  );
  pieces.reduce((written, piece) => {
    copyFixes(piece.track, piece.start, piece.end, whole, written);
    return written + piece.end - piece.start;
  }, 0);
  const rowAt = (timeS: number): number => (timeS < track.timeS[count - 1] ? stepAt(track.timeS, timeS) : count - 1);
  return { track: whole, rows: Uint32Array.from(whole.timeS, rowAt), doubts };
}

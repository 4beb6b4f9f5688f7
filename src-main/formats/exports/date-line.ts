import { wrapLongitude } from '../../../shared/earth/ellipsoid';
import { fixAt, motionOver, type Fix, type Track } from '../../../shared/trip/track';

/** A run of fixes that stays on one side of the date line, with the points where it meets the line. */
export interface Part {
  length: number;
  at(index: number): Fix;
}

const HALVINGS = 40;

/** Where the step that begins at `index` meets the date line, with the longitude of the side that it leaves. */
function crossing(track: Track, index: number): Fix {
  const [fromDeg, toDeg] = [track.lonDeg[index], track.lonDeg[index + 1]];
  const lonDeg = fromDeg > toDeg ? 180 : -180;
  const motion = motionOver(track, index);
  let [before, after] = [0, 1];
  for (let pass = 0; pass < HALVINGS; pass++) {
    const middle = (before + after) / 2;
    if (Math.abs(wrapLongitude(motion(middle).lonDeg - fromDeg)) < Math.abs(lonDeg - fromDeg)) before = middle;
    else after = middle;
  }
  return { ...motion(after), lonDeg };
}

/** A track cut at the date line. Both sides of a cut get the point on the line, unless a fix already lies there. */
export function cutAtDateLine(track: Track): Part[] {
  const { lonDeg } = track;
  const parts: Part[] = [];
  let start = 0;
  let entry: Fix[] = [];
  const close = (end: number, exit: Fix[]): void => {
    const [first, head] = [start, entry];
    const inner = head.length + end - first;
    const at = (i: number): Fix => head[i] ?? (i < inner ? fixAt(track, first + i - head.length) : exit[0]);
    if (inner + exit.length > 1) parts.push({ length: inner + exit.length, at });
  };
  for (let i = 1; i < lonDeg.length; i++) {
    if (Math.abs(lonDeg[i] - lonDeg[i - 1]) <= 180) continue;
    const [fromLine, toLine] = [Math.abs(lonDeg[i - 1]) === 180, Math.abs(lonDeg[i]) === 180];
    const onLine = toLine && !fromLine ? { ...fixAt(track, i), lonDeg: -lonDeg[i] } : undefined;
    const meeting = fromLine ? fixAt(track, i - 1) : (onLine ?? crossing(track, i - 1));
    close(i, fromLine ? [] : [meeting]);
    [start, entry] = [i, onLine ? [] : [{ ...meeting, lonDeg: -meeting.lonDeg }]];
  }
  close(lonDeg.length, []);
  return parts;
}

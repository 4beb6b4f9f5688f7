import { geodesic } from '../../earth/geodesic';
import { pick, type Fixes } from '../fixes/fixes';
import { speedSpan, type Span } from '../fixes/doubt-spans';

/** A vehicle at this speed or more is taken to have kept its course, for this long at most. */
const [SLOWEST_MS, LONGEST_CARRIED_S] = [30, 600];
const COURSE_STEPS = 3;
/** After longer than this, the neighbour's height is no guide, and the audit puts in the likeliest. */
const LONGEST_LEVEL_S = 180;
/** The doubt in v² over the lost time, as a share of it: on a kept course, and at rest. */
const [CARRIED_DOUBT, HELD_DOUBT] = [0.1, 0.5];

/** Moves the fix at one end, which stands on its sound neighbour, along the course there. Returns the doubt. */
function carryOn({ timeS, latDeg, lonDeg, heightM }: Fixes, end: number, inward: 1 | -1): Span {
  const edge = end + inward;
  const inner = Math.max(1, Math.min(timeS.length - 2, edge + COURSE_STEPS * inward));
  const [from, to] = [inner, edge].map((i) => ({ latDeg: latDeg[i], lonDeg: lonDeg[i] }));
  const [knownS, lostS] = [Math.abs(timeS[edge] - timeS[inner]), Math.abs(timeS[end] - timeS[edge])];
  const course = geodesic(from, to);
  const speedMS = knownS > 0 ? course.lengthM / knownS : 0;
  const carried = speedMS >= SLOWEST_MS && lostS <= LONGEST_CARRIED_S;
  if (carried) ({ latDeg: latDeg[end], lonDeg: lonDeg[end] } = course.at(1 + lostS / knownS));
  if (lostS > LONGEST_LEVEL_S) heightM[end] = NaN;
  const fromS = Math.min(timeS[end], timeS[edge]);
  return speedSpan(fromS, fromS + lostS, (carried ? CARRIED_DOUBT : HELD_DOUBT) * speedMS ** 2 * lostS);
}

/**
 * The `sound` fixes. No time is left out of a trip: a wild first or last fix keeps its time, and takes its place from
 * the nearest sound ones. The doubt in that is added to `speedSpans`.
 */
export function keepEnds(sound: Uint32Array, fixes: Fixes, speedSpans: Span[]): Fixes {
  const last = fixes.timeS.length - 1;
  const [head, tail] = [sound[0] > 0 ? 1 : 0, sound[sound.length - 1] < last ? 1 : 0];
  const indices = new Uint32Array(head + sound.length + tail).fill(sound[0], 0, 1).fill(sound[sound.length - 1], -1);
  indices.set(sound, head);
  const kept = pick(fixes, indices);
  [kept.timeS[0], kept.timeS[indices.length - 1]] = [fixes.timeS[0], fixes.timeS[last]];
  if (head && sound.length > 1) speedSpans.push(carryOn(kept, 0, 1));
  if (tail && sound.length > 1) speedSpans.push(carryOn(kept, indices.length - 1, -1));
  return kept;
}

// A wild position shows as a jump away and a jump back, with one fix between them or a spoofed run of thousands.
// So the track is cut at its jumps, and the heaviest chain of pieces that can follow one another is kept.

import { formatUtc } from '../time/utc';
import { formatDuration, formatQuantity } from '../units/format';
import { indicesOf, pick, reportChange, usualStepOf, type Findings, type Fixes } from './fixes';
import { findJumps, paceAround, paceBeside, POSITION_LEEWAY, SPACE_LEEWAY, TIME_SLACK_S, type Leeway } from './jumps';
import { distanceM, inSpace, positionPoints, type Points } from './points';
import { findStale } from './stale';

const FEWEST_TO_JUDGE = 5;
/** False fixes that lie thick hide one another, and come to light a layer at a time. */
const MOST_PASSES = 4;
const PIECES_LOOKED_BACK = 40;
const LEADERS_LOOKED_BACK = 20;
/** Spoofing often begins or ends in a loss of signal, with no jump to show: a step this long also parts two pieces. */
const SIGNAL_LOST_S = 120;
/** Keeping a jump costs as much as dropping several times the time it would take to make up, or a share of the track. */
const JUMP_COST = 5;
const MOST_JUMP_SHARE = 0.25;
/** The verdicts on a fix, besides 0 for sound. */
const [STALE, WILD, BESIDE_JUMP] = [1, 2, 3];

interface Piece {
  first: number;
  last: number;
  afterJump: boolean;
  weight: number;
  paceBeforeMS: number;
  paceAfterMS: number;
}

/** Fixes that stand still weigh little, so that neither a frozen receiver nor a long wait outvotes the flight. */
function weightOf(points: Points, first: number, last: number): number {
  let weight = 1;
  for (let i = first; i < last; i++) {
    weight += distanceM(points, i, i + 1) > 5 * (points.timeS[i + 1] - points.timeS[i]) ? 1 : 0.02;
  }
  return weight;
}

function cutIntoPieces({ timeS, latDeg, lonDeg }: Fixes, points: Points, jumps: number[], leeway: Leeway): Piece[] {
  const pieces: Piece[] = [];
  for (let i = 0, first = 0, next = 0, afterJump = false; i < timeS.length; i++) {
    const jump = jumps[next] === i;
    if (!jump && i < timeS.length - 1 && timeS[i + 1] - timeS[i] < SIGNAL_LOST_S) continue;
    const noLock = latDeg[first] === 0 && lonDeg[first] === 0 && distanceM(points, first, i) === 0;
    const weight = noLock ? 1e-3 : weightOf(points, first, i);
    const [paceBeforeMS, paceAfterMS] = [paceBeside(points, i, -1, leeway), paceBeside(points, first, 1, leeway)];
    pieces.push({ first, last: i, afterJump, weight, paceBeforeMS, paceAfterMS });
    [first, afterJump] = [i + 1, jump];
    if (jump) next++;
  }
  return pieces;
}

/** The time that is missing between two fixes, if a vehicle at this pace is to cover the way by hurrying a little. */
function missingS(points: Points, from: number, to: number, paceMS: number, leeway: Leeway): number {
  const hurryMS = paceMS / 4 + 30;
  const coveredM = leeway.scatterM + (paceMS + hurryMS) * (points.timeS[to] - points.timeS[from] + TIME_SLACK_S);
  return Math.max(0, distanceM(points, from, to) - coveredM) / hurryMS;
}

function heaviestChain(pieces: Piece[], points: Points, leeway: Leeway): Piece[] {
  const { timeS } = points;
  const weight = pieces.reduce((sum, piece) => sum + piece.weight, 0);
  const weightPerS = weight / timeS.length / usualStepOf(timeS);
  const linkCost = (a: number, b: number): number => {
    if (b === a + 1 && !pieces[b].afterJump) return 0;
    const paceMS = Math.max(pieces[a].paceBeforeMS, pieces[b].paceAfterMS);
    const shortS = missingS(points, pieces[a].last, pieces[b].first, paceMS, leeway);
    return Math.min(JUMP_COST * shortS * weightPerS, MOST_JUMP_SHARE * weight);
  };
  const scores = new Float64Array(pieces.length);
  const previous = new Int32Array(pieces.length).fill(-1);
  // The pieces that ended the best chain in their time. They are tried however long ago they were.
  const leaders = [0];
  pieces.forEach((piece, b) => {
    const tryAfter = (a: number): void => {
      if (scores[a] <= scores[b]) return;
      const score = scores[a] - linkCost(a, b);
      if (score > scores[b]) [scores[b], previous[b]] = [score, a];
    };
    for (let a = b - 1; a >= Math.max(0, b - PIECES_LOOKED_BACK); a--) tryAfter(a);
    for (const a of leaders.slice(-LEADERS_LOOKED_BACK)) if (a < b - PIECES_LOOKED_BACK) tryAfter(a);
    scores[b] += piece.weight;
    if (scores[b] > scores[leaders[leaders.length - 1]]) leaders.push(b);
  });
  const chain: Piece[] = [];
  for (let b = leaders[leaders.length - 1]; b >= 0; b = previous[b]) chain.push(pieces[b]);
  return chain;
}

function markWild(fixes: Fixes, points: Points, jumps: number[], leeway: Leeway): Uint8Array {
  const verdicts = new Uint8Array(fixes.timeS.length).fill(WILD);
  const chain = heaviestChain(cutIntoPieces(fixes, points, jumps, leeway), points, leeway);
  for (const { first, last } of chain) verdicts.fill(0, first, last + 1);
  return verdicts;
}

/** A jump that never comes back is spread out, by dropping the fixes around it until it can have been travelled. */
function markBesideJumps(points: Points, jumps: number[], leeway: Leeway): Uint8Array {
  const count = points.timeS.length;
  const verdicts = new Uint8Array(count);
  let spare = count / 3;
  for (const jump of jumps) {
    const paceMS = paceAround(points, jump, jump + 1, leeway);
    let [from, to] = [jump, jump + 1];
    while (to - from < spare && missingS(points, from, to, paceMS, leeway) > 0) {
      [from, to] = [Math.max(0, from - 1), Math.min(count - 1, to + 1)];
    }
    if (to - from < spare) verdicts.fill(BESIDE_JUMP, from + 1, to);
    spare -= to - from;
  }
  return verdicts;
}

/** No time is left out of a trip: a wild first or last fix keeps its time, and takes the nearest sound place. */
function keepEnds(sound: Uint32Array, fixes: Fixes): Fixes {
  const last = fixes.timeS.length - 1;
  const [head, tail] = [sound[0] > 0 ? 1 : 0, sound[sound.length - 1] < last ? 1 : 0];
  const indices = new Uint32Array(head + sound.length + tail).fill(sound[0], 0, 1).fill(sound[sound.length - 1], -1);
  indices.set(sound, head);
  const kept = pick(fixes, indices);
  [kept.timeS[0], kept.timeS[indices.length - 1]] = [fixes.timeS[0], fixes.timeS[last]];
  return kept;
}

function warnOfJumps(points: Points, jumps: number[], findings: Findings): void {
  const i = jumps.reduce((a, b) => (distanceM(points, b, b + 1) > distanceM(points, a, a + 1) ? b : a));
  const [length, { timeS }] = [formatQuantity(distanceM(points, i, i + 1), 'distance'), points];
  findings.warnings.push(
    `The position jumps ${length} in ${formatDuration(timeS[i + 1] - timeS[i])} at ${formatUtc(timeS[i])}, and ` +
      'neither side can be told to be false. The jump inflates the speed term: check the times, or crop the trip.',
  );
}

function reportVerdicts(all: Fixes, verdicts: Uint8Array, findings: Findings): void {
  const report = (indices: Uint32Array, what: string): void =>
    reportChange(findings, 'dropped', all, indices, (n) => `Dropped ${n} ${what}.`);
  const wild = indicesOf(verdicts, WILD);
  report(indicesOf(verdicts, STALE), 'that repeated an old position while the clock moved on');
  report(wild, 'out of reach of the track before and after');
  report(indicesOf(verdicts, BESIDE_JUMP), 'around a jump in position, to spread it over time enough to travel it');
  if (wild.length < verdicts.length / 3) return;
  findings.warnings.push(
    `${Math.floor((100 * wild.length) / verdicts.length)} % of the positions do not fit the rest, which may be the wrong ` +
      'ones to keep. Look at the map: the file may mix two vehicles, or its columns may be misread.',
  );
}

/** Drops stale and wild positions. `jumps` are the steps that stay in spite of being impossible. */
export function dropFalsePositions(all: Fixes, findings: Findings): { fixes: Fixes; points: Points; jumps: number[] } {
  let [fixes, points] = [all, positionPoints(all)];
  if (all.timeS.length < FEWEST_TO_JUDGE) return { fixes, points, jumps: [] };
  const leeway = inSpace(all) ? SPACE_LEEWAY : POSITION_LEEWAY;

  // Verdicts are given on what is left, and kept by each fix's place in `all`, which its time finds.
  const verdicts = new Uint8Array(all.timeS.length);
  const drop = (given: Uint8Array): boolean => {
    const sound = indicesOf(given, 0);
    if (sound.length === given.length) return false;
    for (let i = 0, k = 0; i < given.length; i++) {
      while (all.timeS[k] < fixes.timeS[i]) k++;
      verdicts[k] ||= given[i];
    }
    fixes = keepEnds(sound, fixes);
    points = positionPoints(fixes);
    return true;
  };

  const stale = findStale(fixes, points);
  if (stale.length > 0) drop(stale.reduce((given, i) => given.fill(STALE, i, i + 1), new Uint8Array(verdicts.length)));
  let jumps = findJumps(points, leeway);
  for (let pass = 0; pass < MOST_PASSES && jumps.length > 0; pass++) {
    if (!drop(markWild(fixes, points, jumps, leeway))) break;
    jumps = findJumps(points, leeway);
  }
  if (jumps.length > 0 && drop(markBesideJumps(points, jumps, leeway))) jumps = findJumps(points, leeway);
  // What is left within a kilometre or two is noise, for smoothing to take out.
  jumps = jumps.filter((i) => distanceM(points, i, i + 1) > 20 * leeway.scatterM);
  if (jumps.length > 0) warnOfJumps(points, jumps, findings);

  if (fixes !== all) reportVerdicts(all, verdicts, findings);
  return { fixes, points, jumps };
}

// A wild position shows as a jump away and a jump back, with one fix between them or a spoofed run of thousands.
// So the track is cut at its jumps, and the heaviest chain of pieces that can follow one another is kept.

import { warning } from '../../notes';
import { formatUtc } from '../../time/utc';
import { formatDuration, formatQuantity } from '../../units/format';
import { keepEnds } from './keep-ends';
import { findDarts } from './darts';
import { findExcursions } from './excursions';
import { indicesOf, isHandMade, reportChange, runsOf, usualStepOf, type Findings, type Fixes } from '../fixes/fixes';
import {
  findJumps,
  paceAround,
  paceBeside,
  POSITION_LEEWAY,
  SPACE_LEEWAY,
  TIME_SLACK_S,
  type Leeway,
} from '../fixes/jumps';
import { distanceM, inSpace, positionPoints, speedMS, type Points } from '../fixes/points';
import { speedSpan, type Span } from '../fixes/doubt-spans';
import { findStale } from './stale-positions';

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
const [STALE, WILD, OFF_COURSE, BESIDE_JUMP] = [1, 2, 3, 4];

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

/** A jump that is spread out leaves a step at a speed that its neighbours do not bear out: the difference is in doubt. */
function spreadSpans(points: Points, verdicts: Uint8Array, leeway: Leeway): Span[] {
  const { timeS } = points;
  return runsOf(verdicts.length, (i) => verdicts[i] === BESIDE_JUMP).map(([first, last]) => {
    const [from, to] = [first - 1, last + 1];
    const excessM2S2 = Math.abs(speedMS(points, from, to) ** 2 - paceAround(points, from, to, leeway) ** 2);
    return speedSpan(timeS[from], timeS[to], excessM2S2 * (timeS[to] - timeS[from]));
  });
}

function warnOfJumps(points: Points, jumps: number[], findings: Findings): void {
  const i = jumps.reduce((a, b) => (distanceM(points, b, b + 1) > distanceM(points, a, a + 1) ? b : a));
  const [length, { timeS }] = [formatQuantity(distanceM(points, i, i + 1), 'distance'), points];
  findings.notes.push(
    warning(
      'position-jump',
      `The position jumps ${length} in ${formatDuration(timeS[i + 1] - timeS[i])} at ${formatUtc(timeS[i])}, and ` +
        'neither side can be told to be false. The jump inflates the speed term: check the times, or crop the trip.',
    ),
  );
}

function reportVerdicts(all: Fixes, verdicts: Uint8Array, findings: Findings): void {
  const report = (code: string, indices: Uint32Array, what: string): void =>
    reportChange(findings, 'dropped', code, all, indices, (n) => `Dropped ${n} ${what}.`);
  const wild = indicesOf(verdicts, WILD);
  report('stale-positions', indicesOf(verdicts, STALE), 'that repeated an old position while the clock moved on');
  report('wild-positions', wild, 'out of reach of the track before and after');
  report('off-course', indicesOf(verdicts, OFF_COURSE), 'that leapt off a steady course and back onto it');
  report(
    'jump-spread',
    indicesOf(verdicts, BESIDE_JUMP),
    'around a jump in position, to spread it over time enough to travel it',
  );
  if (wild.length < verdicts.length / 3) return;
  findings.notes.push(
    warning(
      'many-wild-positions',
      `${Math.floor((100 * wild.length) / verdicts.length)} % of the positions do not fit the rest, which may be the wrong ` +
        'ones to keep. Look at the map: the file may mix two vehicles, or its columns may be misread.',
    ),
  );
}

interface Sound {
  fixes: Fixes;
  points: Points;
  /** The steps that stay in spite of being impossible. */
  jumps: number[];
  /** The doubt that jumps and wild ends leave in the speed term. */
  speedSpans: Span[];
}

/** Drops stale and wild positions. */
export function dropFalsePositions(all: Fixes, findings: Findings): Sound {
  let [fixes, points] = [all, positionPoints(all)];
  if (all.timeS.length < FEWEST_TO_JUDGE) return { fixes, points, jumps: [], speedSpans: [] };
  const leeway = inSpace(all) ? SPACE_LEEWAY : POSITION_LEEWAY;

  // Verdicts are given on what is left, and kept by each fix's place in `all`, which its time finds.
  const verdicts = new Uint8Array(all.timeS.length);
  const speedSpans: Span[] = [];
  const drop = (given: Uint8Array): boolean => {
    const sound = indicesOf(given, 0);
    if (sound.length === given.length) return false;
    for (let i = 0, k = 0; i < given.length; i++) {
      while (all.timeS[k] < fixes.timeS[i]) k++;
      verdicts[k] ||= given[i];
    }
    fixes = keepEnds(sound, fixes, speedSpans);
    points = positionPoints(fixes);
    return true;
  };

  const dropSubtle = (verdict: number, indices: number[]): boolean => {
    if (indices.length === 0 || isHandMade(all)) return false;
    const given = new Uint8Array(fixes.timeS.length);
    for (const i of indices) given[i] = verdict;
    return drop(given);
  };

  dropSubtle(STALE, findStale(fixes, points));
  dropSubtle(OFF_COURSE, findExcursions(points));
  let jumps = findJumps(points, leeway);
  for (let pass = 0; pass < MOST_PASSES && jumps.length > 0; pass++) {
    if (!drop(markWild(fixes, points, jumps, leeway))) break;
    jumps = findJumps(points, leeway);
  }
  // An excursion may have been hidden by wild fixes beside it.
  if (fixes !== all && dropSubtle(OFF_COURSE, findExcursions(points))) jumps = findJumps(points, leeway);
  if (fixes !== all && dropSubtle(OFF_COURSE, findDarts(points, indicesOf(verdicts, WILD).length)))
    jumps = findJumps(points, leeway);
  if (jumps.length > 0) {
    const beside = markBesideJumps(points, jumps, leeway);
    speedSpans.push(...spreadSpans(points, beside, leeway));
    if (drop(beside)) jumps = findJumps(points, leeway);
  }
  // What is left within a kilometre or two is noise, for smoothing to take out.
  jumps = jumps.filter((i) => distanceM(points, i, i + 1) > 20 * leeway.scatterM);
  if (jumps.length > 0) warnOfJumps(points, jumps, findings);
  for (const i of jumps) {
    const [fromS, toS] = [fixes.timeS[i], fixes.timeS[i + 1]];
    speedSpans.push(speedSpan(fromS, toS, speedMS(points, i, i + 1) ** 2 * (toS - fromS)));
  }

  if (fixes !== all) reportVerdicts(all, verdicts, findings);
  return { fixes, points, jumps, speedSpans };
}

// Asks of every stretch of a record whether any vehicle moves so. Heights that cannot be true give way to the
// likeliest ones; heights that are only doubtful stay, and count in the uncertainty.

import type { Guess } from '../../trip/guesses';
import { heightSpan, type Span } from '../fixes/doubt-spans';
import { isTyped, type Findings, type Fixes, type Run } from '../fixes/fixes';
import { inSpace } from '../fixes/points';
import { allKnown, settleHeights, type HeightContext } from '../heights/settle-heights';
import { findRelativeHeights, findStaysOffGround, findVoyagesOffSea } from './against-ground';
import { findFrozen } from './frozen-heights';
import { findLevelShifts } from './height-leaps';
import { guessOf, reportFilled, warnOfKept, warnOfReplaced } from './height-notes';
import { fillLikeliest, type Filled } from './likeliest-heights';
import type { Motion } from './motion';
import { replacesHeights, type Suspect } from './suspect';
import { findTooLow } from './too-low';
import { judgeZeros } from './zero-heights';

export interface Audited {
  /** With a finite height of the track's kind at every fix. */
  fixes: Fixes;
  /** The fixes whose heights were put in. */
  estimated: Run[];
  /** The doubts in those. */
  spans: Span[];
  guesses: Guess[];
}

/** A step or two without a height is not worth dashing. */
const SHORTEST_MARKED_S = 60;
const FINE_FIXES = 12;

/** Nobody types a dozen latitudes to a decimetre: such a record is a log, however sparse. */
function isFinelyPlaced({ latDeg }: Fixes): boolean {
  return latDeg.filter((degrees) => Number(degrees.toFixed(5)) !== degrees).length >= FINE_FIXES;
}

/** The fixes with the suspects' heights moved by their offset, or else unknown. */
function without(fixes: Fixes, suspects: Suspect[]): Fixes {
  if (suspects.length === 0) return fixes;
  const heightM = fixes.heightM.slice();
  for (const { runs, offset } of suspects)
    for (const [first, last] of runs) for (let i = first; i <= last; i++) heightM[i] += offset?.byM ?? NaN;
  return { ...fixes, heightM };
}

async function completed(
  fixes: Fixes,
  motion: Motion,
  context: HeightContext,
): Promise<{ fixes: Fixes; filled: Filled[] }> {
  if (allKnown(fixes.heightM)) return { fixes, filled: [] };
  const whole = { ...fixes, heightM: fixes.heightM.slice() };
  return { fixes: whole, filled: await fillLikeliest(whole, motion, context) };
}

function audited(fixes: Fixes, filled: Filled[], spans: Span[], findings: Findings): Audited {
  reportFilled(filled, fixes, findings);
  const marked = filled.filter(({ doubt }) => doubt.toS - doubt.fromS > SHORTEST_MARKED_S);
  return {
    fixes,
    estimated: marked.map(({ run }) => run),
    spans: [...spans, ...filled.map(({ doubt }) => doubt)],
    guesses: [],
  };
}

export async function auditHeights(
  read: Fixes,
  motion: Motion,
  context: HeightContext,
  findings: Findings,
): Promise<Audited> {
  const { recording, settings } = context;
  const asRecorded = async (fixes: Fixes): Promise<Audited> => {
    const settled = await settleHeights(fixes, motion.points, context, findings);
    const { fixes: whole, filled } = await completed(settled.fixes, motion, context);
    return audited(whole, filled, settled.spans, findings);
  };
  if ((isTyped(read) && !isFinelyPlaced(read)) || read.heightM.every(Number.isNaN)) return asRecorded(read);

  const [taken, left]: Suspect[][] = [[], []];
  const sift = (fixes: Fixes, suspects: Suspect[]): Fixes => {
    const found = suspects.filter(({ runs }) => runs.length > 0);
    const likely = found.filter(
      ({ likelihood, rival }) => !rival && (likelihood > 0.5 || settings.doubtfulHeights === 'replace'),
    );
    taken.push(...likely);
    left.push(...found.filter((suspect) => !likely.includes(suspect)));
    return without(fixes, likely);
  };
  // Zeros and repeats are looked for in the file's own numbers, and all else in heights of the track's kind.
  const zeros = judgeZeros(read, motion);
  const given = recording.faceValue ? read : { ...read, onGround: zeros.onGround };
  let fixes = sift({ ...read, onGround: zeros.onGround }, zeros.suspects);
  fixes = sift(fixes, await findFrozen(fixes, motion, recording.airliner || recording.altitudeKind === 'pressure'));
  const own: Findings = { changes: [], notes: [] };
  const settled = await settleHeights({ ...fixes, onGround: given.onGround }, motion.points, context, own);
  fixes = settled.fixes;
  if (!inSpace(read)) {
    const groundFlags = (all: Fixes): Fixes => (recording.faceValue ? { ...all, onGround: zeros.onGround } : all);
    fixes = sift(fixes, await findTooLow(fixes, motion));
    fixes = sift(fixes, await findLevelShifts(groundFlags(fixes), motion));
    fixes = sift(fixes, await findRelativeHeights(groundFlags(fixes), motion, recording));
    fixes = sift(fixes, await findStaysOffGround(groundFlags(fixes), motion));
    fixes = sift(fixes, await findVoyagesOffSea(fixes, motion));
  }
  const mended = await completed(fixes, motion, context);

  const replaces = replacesHeights(recording, settings);
  if (!replaces && taken.length > 0) {
    const kept = await asRecorded(given);
    for (const suspect of taken) warnOfKept(suspect, kept.fixes, mended.fixes, recording, findings);
    return kept;
  }
  findings.changes.push(...own.changes);
  findings.notes.push(...own.notes);
  const result = audited(mended.fixes, mended.filled, settled.spans, findings);
  warnOfReplaced(taken, mended.filled, read, mended.fixes, recording, findings);
  for (const { offset, runs } of taken) {
    if (!offset) continue;
    result.estimated.push(...runs);
    result.spans.push(...runs.map(([first, last]) => heightSpan(read.timeS[first], read.timeS[last], offset.sigmaM)));
  }
  for (const suspect of replaces ? left : []) {
    const other = await completed(without(fixes, [suspect]), motion, context);
    result.guesses.push(guessOf(suspect, mended.fixes, other.fixes, recording));
  }
  return result;
}

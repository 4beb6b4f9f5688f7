// What the audit of heights tells the user.

import { warning, type Cure, type NoteDetails } from '../../notes';
import { formatUtc } from '../../time/utc';
import { NS_PER_METRE_SECOND } from '../../trip/budget';
import { formatEffect, rateOfShift, spreadOver, VISIBLE_NS, type Guess } from '../../trip/guesses';
import type { Recording } from '../../trip/recording';
import type { TimeRange } from '../../trip/track';
import { formatCount, formatDuration, formatQuantity } from '../../units/format';
import { reportChange, type Findings, type Fixes, type Run } from '../fixes/fixes';
import type { Filled, Source } from './likeliest-heights';
import type { Suspect } from './suspect';

export const KEEP: Cure = { setting: 'doubtfulHeights', value: 'keep', label: 'Keep the recorded heights' };
export const REPLACE: Cure = { setting: 'doubtfulHeights', value: 'replace', label: 'Put in the likeliest heights' };
const [PRESSURE_BIAS_M, GEOMETRIC_BIAS_M] = [150, 10];
const CRUISE_STEP_M = 1000;

const SOURCES: Record<Source, { code: string; words: string }> = {
  neighbours: { code: 'heights-bridged', words: 'the fixes before and after' },
  ground: { code: 'heights-from-ground', words: 'the nearest fixes and the ground' },
  flight: { code: 'heights-from-flight', words: "an airliner's climb, cruise and descent" },
  balloon: { code: 'heights-from-balloon', words: "a balloon's rise and fall" },
};

/** A time as the user knows it: an undated record has only times of day. */
export function formatMoment(timeS: number, { dated }: Recording): string {
  return dated ? formatUtc(timeS) : formatUtc(timeS).slice(11, 19);
}

/** "for 2 h from 08:00:00" */
export function formatSpans(spans: readonly TimeRange[], recording: Recording): string {
  const total = formatDuration(spans.reduce((sum, { fromS, toS }) => sum + toS - fromS, 0));
  const parts = spans.length > 1 ? ` in ${formatCount(spans.length, 'stretch', 'stretches')}` : '';
  return `for ${total}${parts} from ${formatMoment(spans[0].fromS, recording)}`;
}

/** The cures for a flight that was put in: none of it, or a lower or higher cruise. */
export function flightCures(guessedCruiseM?: number): NoteDetails {
  if (guessedCruiseM === undefined) return { cure: KEEP };
  const alternatives = [-1, 1].map((side): Cure => {
    const value = CRUISE_STEP_M * (Math.round(guessedCruiseM / CRUISE_STEP_M) + side);
    return { setting: 'cruiseHeightM', value, label: `Cruise at ${formatQuantity(value, 'height')}` };
  });
  return { cure: KEEP, alternatives };
}

/** A run stands for the time from halfway through the step before it to halfway through the step after. */
function spanOf({ timeS }: Fixes, [first, last]: Run): TimeRange {
  const halfway = (i: number, other: number): number => (timeS[i] + (timeS[other] ?? timeS[i])) / 2;
  return { fromS: halfway(first, first - 1), toS: halfway(last, last + 1) };
}

/** How much more the clock gains over a run at the heights of `to` than at those of `from`. */
function gainBetween({ timeS, heightM }: Fixes, to: Fixes, [first, last]: Run): number {
  let sumNs = 0;
  for (let i = first; i <= last; i++) {
    const stepS = ((timeS[i + 1] ?? timeS[i]) - (timeS[i - 1] ?? timeS[i])) / 2;
    sumNs += rateOfShift(heightM[i], to.heightM[i] - heightM[i]) * stepS || 0;
  }
  return sumNs;
}

const effectOf = ({ runs }: Suspect, from: Fixes, to: Fixes): number =>
  runs.reduce((sum, run) => sum + gainBetween(from, to, run), 0);

/** A change is worth a warning if a clock can see it, and it stands out from the usual bias of such heights. */
function leastWarnedNs({ timeS }: Fixes, { altitudeKind }: Recording): number {
  const biasM = altitudeKind === 'pressure' ? PRESSURE_BIAS_M : GEOMETRIC_BIAS_M;
  return Math.max(VISIBLE_NS, biasM * (timeS[timeS.length - 1] - timeS[0]) * NS_PER_METRE_SECOND);
}

function describe(suspect: Suspect, fixes: Fixes, recording: Recording): string {
  return suspect.describe(
    formatSpans(
      suspect.runs.map((run) => spanOf(fixes, run)),
      recording,
    ),
  );
}

export function reportFilled(filled: readonly Filled[], fixes: Fixes, findings: Findings): void {
  for (const [source, { code, words }] of Object.entries(SOURCES)) {
    const indices: number[] = [];
    for (const { run } of filled.filter((part) => part.source === source))
      for (let i = run[0]; i <= run[1]; i++) indices.push(i);
    reportChange(findings, 'filled', code, fixes, indices, (n) => `Took the height of ${n} from ${words}.`);
  }
}

const sigmaOf = (filled: readonly Filled[]): number => filled.reduce((sum, { doubt }) => sum + doubt.sigmaNs, 0);

/** "They were taken from…", by the part with the greatest doubt, and the cures that go with it. */
function remedyOf(filled: readonly Filled[]): { words: string; cures: NoteDetails } {
  const { source, guessedCruiseM } = filled.reduce((a, b) => (b.doubt.sigmaNs > a.doubt.sigmaNs ? b : a));
  const cruise = guessedCruiseM === undefined ? '' : `, with the cruise at ${formatQuantity(guessedCruiseM, 'height')}`;
  return { words: `taken from ${SOURCES[source].words}${cruise}`, cures: flightCures(guessedCruiseM) };
}

/** Warns of the suspects whose heights were replaced, and of those that the file lacks, if they matter. */
export function warnOfReplaced(
  suspects: readonly Suspect[],
  filled: readonly Filled[],
  read: Fixes,
  mended: Fixes,
  recording: Recording,
  findings: Findings,
): void {
  const suspected = new Uint8Array(filled.length > 0 ? read.timeS.length : 0);
  suspects.forEach(
    ({ runs, offset }, k) => offset ?? runs.forEach(([first, last]) => suspected.fill(k + 1, first, last + 1)),
  );
  const partsOf = (mark: number): Filled[] =>
    filled.filter(({ run }) => suspected.subarray(run[0], run[1] + 1).includes(mark));
  suspects.forEach((suspect, k) => {
    const [parts, effectNs] = [partsOf(k + 1), effectOf(suspect, mended, read)];
    const { words, cures } =
      parts.length > 0
        ? remedyOf(parts)
        : { words: `moved by ${formatQuantity(suspect.offset?.byM ?? 0, 'height')}`, cures: { cure: KEEP } };
    if (suspect.offset) {
      const indices = suspect.runs.flatMap(([first, last]) =>
        Array.from({ length: last - first + 1 }, (_, i) => first + i),
      );
      reportChange(findings, 'adjusted', 'heights-moved', mended, indices, (n) => `The height of ${n} was ${words}.`);
    }
    if (!suspect.evident && Math.max(Math.abs(effectNs), sigmaOf(parts)) < leastWarnedNs(read, recording)) return;
    const text = `${describe(suspect, read, recording)} The heights there were ${words}, which changes the gain by ${formatEffect(-effectNs)}.`;
    findings.notes.push(warning(suspect.code, text, { ...cures, effectNs }));
  });
  const lacking = filled.filter(({ run }) => !suspected.subarray(run[0], run[1] + 1).some(Boolean));
  if (sigmaOf(lacking) < 2 * leastWarnedNs(read, recording)) return;
  const { words, cures } = remedyOf(lacking);
  const when = formatSpans(
    lacking.map(({ run }) => spanOf(read, run)),
    recording,
  );
  const [cure, ...alternatives] = cures.alternatives ?? [];
  findings.notes.push(
    warning(
      'heights-missing',
      `The file has no usable heights ${when}. They were ${words}.`,
      cure && { cure, alternatives },
    ),
  );
}

export function warnOfKept(
  suspect: Suspect,
  kept: Fixes,
  mended: Fixes,
  recording: Recording,
  findings: Findings,
): void {
  const effectNs = effectOf(suspect, kept, mended);
  if (Math.abs(effectNs) < leastWarnedNs(kept, recording)) return;
  const text = `${describe(suspect, kept, recording)} They stand as you set, though the likeliest heights would change the gain by ${formatEffect(effectNs)}.`;
  findings.notes.push(warning(suspect.code, text, { cure: REPLACE, effectNs }));
}

/** A suspect whose heights stay, as a guess whose other answer is the heights of `other`. */
export function guessOf(suspect: Suspect, fixes: Fixes, other: Fixes, recording: Recording): Guess {
  const { code, likelihood, runs, rival, evident } = suspect;
  const spans = runs.map((run) => ({ ...spanOf(fixes, run), effectNs: gainBetween(fixes, other, run) }));
  const others = [{ cure: rival ? undefined : REPLACE, likelihood, effectNs: spreadOver(spans) }];
  return { code, text: describe(suspect, fixes, recording), cause: 'height', spans, others, evident };
}

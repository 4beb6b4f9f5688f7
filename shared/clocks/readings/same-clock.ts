// Which of the user's files are of one clock. Clocks that travel together are read at the same times, and the files of
// one clock follow one another.

import { InputError } from '../../errors';
import { warning, type Note } from '../../notes';
import { stepAt } from '../../numbers/columns';
import type { ClockRecord } from './record';
import { usualRate, usualStepS } from './sample';

export interface Part {
  record: ClockRecord;
  /** The user's word. */
  clockName?: string;
}

export interface Clock<T> {
  /** The oldest first. */
  parts: T[];
  notes: Note[];
}

const SIDE_WORDS =
  /(?<!\p{L})(before|after|pre|post|vor(her)?|nach(her)?|avant|apr[eè]s|depart\p{L}*|return\p{L}*)(?!\p{L})/giu;
const [LONG_GAP_INTERVALS, LONG_GAP_SHARE] = [10, 0.1];
const DATES = /\d{4}[-_.]\d\d[-_.]\d\d|\d\d\.\d{3}(?!\d)|\d{5,}/g;

const wordsOf = ({ record }: Part): string => record.name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase();
const namesSide = (part: Part): boolean => wordsOf(part).search(SIDE_WORDS) >= 0;
/** A file's name without what tells when it was made. */
const stemOf = (part: Part): string =>
  wordsOf(part)
    .replace(SIDE_WORDS, '')
    .replace(DATES, '')
    .replace(/[^\p{L}\d]/gu, '');
const startOf = ({ record }: Part): number => record.timeS[0];

/** Whether `inner` has no reading between two of `outer`, save in one gap, or else only repeats what it holds. */
function keepsClear(outer: ClockRecord, inner: ClockRecord): boolean {
  const lastS = outer.timeS[outer.timeS.length - 1];
  const [fromS, toS] = [inner.timeS[0], inner.timeS[inner.timeS.length - 1]];
  if (fromS >= lastS || outer.timeS[stepAt(outer.timeS, fromS) + 1] >= toS) return true;
  return inner.timeS.every((timeS, at) => {
    if (timeS > lastS) return true;
    const index = timeS === lastS ? outer.timeS.length - 1 : stepAt(outer.timeS, timeS);
    return outer.timeS[index] === timeS && outer.values[index] === inner.values[at];
  });
}

function canJoin(first: Part, second: Part): boolean {
  const [a, b] = startOf(first) <= startOf(second) ? [first.record, second.record] : [second.record, first.record];
  if (a.kind !== b.kind || a.dated !== b.dated) return false;
  if (first.clockName && second.clockName) return first.clockName === second.clockName;
  if (a.clock !== undefined && b.clock !== undefined && a.clock !== b.clock) return false;
  return keepsClear(a, b);
}

/** How far, in ns, the readings of `later` are from carrying on those of `earlier`, in offset and in rate. */
function misfitNs({ record: earlier }: Part, { record: later }: Part): number {
  const [before, after] = [earlier, later].map(usualRate);
  const last = earlier.timeS.length - 1;
  const gapS = later.timeS[0] - earlier.timeS[last];
  const missNs = later.values[0] - earlier.values[last] - ((before + after) / 2) * gapS;
  return Math.hypot(missNs, (after - before) * gapS);
}

/** Whether a file has a gap that could be a trip of its own. */
function hasLongGap({ record: { timeS } }: Part): boolean {
  const longS = Math.max(LONG_GAP_INTERVALS * usualStepS(timeS), LONG_GAP_SHARE * (timeS[timeS.length - 1] - timeS[0]));
  const isLong = (atS: number, at: number): boolean => at > 0 && atS - timeS[at - 1] > longS;
  return timeS.filter(isLong).length === 1;
}

/** Why two files that can be joined may yet not belong together. */
function doubtAbout(earlier: Part, later: Part, rivalled: boolean): string | undefined {
  if (earlier.clockName && later.clockName) return undefined;
  const pair = [earlier, later];
  if (rivalled || (pair.every(namesSide) && stemOf(earlier) !== stemOf(later)))
    return 'which only their readings suggest';
  return !pair.some(namesSide) && pair.every(hasLongGap)
    ? 'though each has a long gap, like a trip of its own'
    : undefined;
}

/** Joins each clock to the earlier one that it carries on best, among those that `allows` it. */
function merged<T extends Part>(clocks: Clock<T>[], allows: (a: T, b: T) => boolean): Clock<T>[] {
  const result: Clock<T>[] = [];
  const lastOf = ({ parts }: Clock<T>): T => parts[parts.length - 1];
  const fits = (earlier: Clock<T>, later: Clock<T>): boolean =>
    allows(earlier.parts[0], later.parts[0]) && earlier.parts.every((a) => later.parts.every((b) => canJoin(a, b)));
  for (const clock of clocks) {
    const [first] = clock.parts;
    const misfit = (earlier: Clock<T>): number => misfitNs(lastOf(earlier), first);
    const [best, rival] = result.filter((earlier) => fits(earlier, clock)).sort((a, b) => misfit(a) - misfit(b)) as (
      Clock<T> | undefined
    )[];
    if (!best) {
      result.push(clock);
      continue;
    }
    const last = lastOf(best);
    const doubt = doubtAbout(last, first, rival !== undefined);
    if (doubt) {
      const text = `${first.record.name} is taken to carry on ${last.record.name}, ${doubt}. Name the clock of each file to settle it.`;
      best.notes.push(warning('logs-paired', text, { cure: { setting: 'clockName', flag: '--clock-names' } }));
    }
    best.parts = [...best.parts, ...clock.parts].sort((a, b) => startOf(a) - startOf(b));
    best.notes.push(...clock.notes);
  }
  return result;
}

/** Refuses a before and an after that cannot be put on one time scale, and would pass for two clocks. */
export function checkWhole<T extends Part>(clock: Clock<T>, all: readonly Clock<T>[]): void {
  const [part] = clock.parts;
  if (part.record.dated || part.clockName || !namesSide(part)) return;
  const other = all.find((each) => each !== clock && stemOf(each.parts[0]) === stemOf(part));
  if (!other) return;
  const problem = `${part.record.name} has no dates, so it cannot be joined to ${other.parts[0].record.name}. Give the first time of each.`;
  throw new InputError(problem, { cure: { setting: 'startUtc', flag: '--start FIRST,SECOND' } });
}

/** The parts of each clock, in the order in which the clocks were given. */
export function groupByClock<T extends Part>(parts: readonly T[]): Clock<T>[] {
  const singles = parts.toSorted((a, b) => startOf(a) - startOf(b)).map((part) => ({ parts: [part], notes: [] }));
  // The user's names go first, then the files' names, and last whatever fits.
  const named = merged(singles, (a, b) => Boolean(a.clockName) && a.clockName === b.clockName);
  const alike = merged(named, (a, b) => stemOf(a) === stemOf(b));
  const place = (clock: Clock<T>): number => Math.min(...clock.parts.map((part) => parts.indexOf(part)));
  return merged(alike, () => true).sort((a, b) => place(a) - place(b));
}

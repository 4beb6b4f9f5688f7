import { InputError } from '../../errors';
import { assumption, notesAt, warning, type Note } from '../../notes';
import { formatUtc } from '../../time/utc';
import { overlapS, type TimeRange } from '../../trip/track';
import { formatDuration, formatNumber } from '../../units/format';
import { sliceReadings, type Readings } from '../noise/bins';
import { spanOf, type ClockRecord } from '../readings/record';
import { differences, median } from '../../numbers/statistics';
import type { SideName } from './before-and-after';

/** The time that the clock was away, on the log's scale. */
export interface Away extends TimeRange {
  source: 'given' | 'trip' | 'gap';
}

export interface AwayHints {
  /** The user's word. */
  away?: TimeRange;
  /** The times of the trip, if it has a date. */
  trip?: TimeRange;
}

/** A gap is the trip if it is this many times as long as any other. */
const STANDS_OUT = 2;
/** Times in MJD or in a spreadsheet's days are rounded by up to this much. */
export const SLACK_S = 0.5;
/** Up to these sizes a gap is as likely a hiccup of the logger as a trip. */
const DROPOUT = { share: 0.05, intervals: 10, seconds: 1800 };
const AWAY = { setting: 'away', flag: '--away START,END' };

export function formatLogTime(timeS: number, dated: boolean): string {
  return dated ? formatUtc(timeS, 0) : `${formatNumber(timeS)} s`;
}

const describe = ({ fromS, toS }: TimeRange, dated: boolean): string =>
  `${formatLogTime(fromS, dated)} to ${formatLogTime(toS, dated)}`;

function outstandingGap({ timeS }: ClockRecord): TimeRange | undefined {
  let [end, longestS, nextS] = [0, 0, 0];
  for (let at = 1; at < timeS.length; at++) {
    const stepS = timeS[at] - timeS[at - 1];
    if (stepS <= nextS) continue;
    nextS = Math.min(stepS, longestS);
    if (stepS > longestS) end = at;
    longestS = Math.max(stepS, longestS);
  }
  return timeS.length > 2 && nextS * STANDS_OUT <= longestS ? { fromS: timeS[end - 1], toS: timeS[end] } : undefined;
}

function isDropout({ fromS, toS }: TimeRange, { timeS }: ClockRecord): boolean {
  const gapS = toS - fromS;
  if (gapS >= DROPOUT.share * (timeS[timeS.length - 1] - timeS[0])) return false;
  return gapS < DROPOUT.seconds || gapS < DROPOUT.intervals * median(differences(timeS.subarray(0, 1000)));
}

export function brackets(record: ClockRecord, { fromS, toS }: TimeRange): boolean {
  const span = spanOf(record);
  return span.fromS <= fromS + SLACK_S && span.toS >= toS - SLACK_S;
}

/** The time away: the user's, or else the trip's if the log spans it, or else the gap that stands out in the log. */
export function findAway(record: ClockRecord, hints: AwayHints): { away: Away; notes: Note[] } {
  const { dated } = record;
  const gap = outstandingGap(record);
  const trip = dated && hints.trip && brackets(record, hints.trip) ? hints.trip : undefined;
  const known = hints.away ?? trip;
  if (known) {
    if (!(known.toS - known.fromS > 2 * SLACK_S)) throw new InputError('the time away must end after it starts.');
    if (!brackets(record, known)) {
      const spans = `the log runs from ${describe(spanOf(record), dated)}, and the time away from ${describe(known, dated)}`;
      // What the reader skipped may be what is missing.
      const skipped = notesAt('warning', record.notes).map(({ text }) => text);
      throw new InputError([`${spans}. Readings are needed both before and after it.`, ...skipped].join(' '));
    }
    const missed = gap && overlapS(gap, known) === 0 && gap.toS - gap.fromS > (known.toS - known.fromS) / 2;
    const notes: Note[] = [];
    if (!hints.away) {
      const text = "The time away is the trip's. Outside it the clock is taken to stand beside the master.";
      notes.push(assumption('away-from-trip', text));
    }
    if (missed) {
      const text = `The log's long gap, ${describe(gap, dated)}, is not the time away. Check the dates.`;
      notes.push(warning('gap-not-away', text));
    }
    return { away: { ...known, source: hints.away ? 'given' : 'trip' }, notes };
  }
  if (!gap) throw new InputError('no gap in the log stands out as the trip. Give the time away.', { cure: AWAY });
  const text = `The clock is taken to be away for the log's longest gap, ${formatDuration(gap.toS - gap.fromS)}.`;
  const notes = [assumption('away-from-gap', text)];
  if (isDropout(gap, record)) {
    const doubt = `The log's longest gap, ${formatDuration(gap.toS - gap.fromS)}, may be a few missing readings and no trip`;
    notes.push(
      warning('gap-short', `${doubt}. Add the readings from its other side, or give the time away.`, { cure: AWAY }),
    );
  }
  if (dated && hints.trip) {
    notes.push(warning('log-misses-trip', `The log does not span the trip, ${describe(hints.trip, true)}.`));
  }
  return { away: { ...gap, source: 'gap' }, notes };
}

/** The readings up to the start of the time away, and from its end. */
export function sidesOf({ timeS, values }: ClockRecord, away: TimeRange): Record<SideName, Readings> {
  const readings = { timeS, offsetNs: values };
  return {
    before: sliceReadings(readings, 0, timeS.findLastIndex((atS) => atS <= away.fromS + SLACK_S) + 1),
    after: sliceReadings(
      readings,
      timeS.findIndex((atS) => atS >= away.toS - SLACK_S),
    ),
  };
}

// GPS counts weeks in ten bits, so an old receiver's dates fall back by 1024 weeks.

import { assumption, warning, type Note } from '../../../../shared/notes';
import type { ReadOptions } from '../../../../shared/project/read-options';
import { formatUtc, fromUnix, toUnix } from '../../../../shared/time/utc';
import { SECONDS_PER_DAY as DAY_S } from '../../../../shared/units/quantities';
import { GPS_EPOCH_UNIX_S, WEEK_S } from '../../../../shared/time/gps-time';
import { givenDay } from '../../table/midnight';
import type { TimedTrack } from '../file-track';

const ROLLOVER_S = 1024 * WEEK_S;
/** Two dates are taken for the same trip's if they are this close, apart from rollovers. */
const NEAR_S = 30 * DAY_S;
/** Fewer rows than this were typed, not logged. */
const LEAST_FIXES = 20;

const later = (timeS: number, rollovers: number): number => fromUnix(toUnix(timeS) + rollovers * ROLLOVER_S);
const dateOf = (timeS: number): string => formatUtc(timeS, 0).slice(0, 10);

/** The rollovers between two times, or NaN if they are not a whole number of them apart. */
function rolloversBetween(fromS: number, toS: number): number {
  const count = Math.round((toS - fromS) / ROLLOVER_S);
  return Math.abs(toS - fromS - count * ROLLOVER_S) <= NEAR_S ? count : NaN;
}

function withoutJump(timeS: Float64Array, notes: Note[]): Float64Array {
  // A rollover lasts from some row to an end of the log, so a few rows show it.
  const some = Array.from({ length: 101 }, (_, index) => timeS[Math.round((index * (timeS.length - 1)) / 100)]);
  const [earliestS, latestS] = [Math.min(...some), Math.max(...some)];
  if (rolloversBetween(earliestS, latestS) !== 1) return timeS;
  notes.push(warning('week-rollover', 'The date jumps by 1024 weeks, a GPS week rollover. The later date was kept.'));
  return timeS.map((value) => (rolloversBetween(value, latestS) === 1 ? later(value, 1) : value));
}

/** A dated track's times with a rollover undone: one inside the log always, and one of the whole log by the date set. */
export function withoutRollover(track: TimedTrack, options: ReadOptions, notes: Note[]): Float64Array {
  if (!track.dated || track.timeS.length === 0 || notes.some(({ code }) => code === 'date-set')) return track.timeS;
  const timeS = withoutJump(track.timeS, notes);
  const [firstS, date, setS] = [timeS[0], dateOf(timeS[0]), givenDay(options)];
  if (setS !== undefined) {
    const count = rolloversBetween(firstS, setS);
    if (count) {
      const moved = timeS.map((value) => later(value, count));
      const text = `The file's dates are moved by ${1024 * count} weeks, from ${date} to ${dateOf(moved[0])}, as set.`;
      notes.push(assumption('week-rollover-mended', text));
      return moved;
    }
    if (Math.abs(firstS - setS) > 2 * DAY_S)
      notes.push(assumption('date-unused', `The file has its own dates, from ${date}, so the date set is not used.`));
    return timeS;
  }
  const count = Math.floor((Date.now() / 1000 - firstS) / ROLLOVER_S);
  // Before the first rollover, in 1999, only a bare count of weeks is suspect: older dates are reconstructed trips.
  const sinceS = GPS_EPOCH_UNIX_S + (track.receiverDates ? 0 : ROLLOVER_S);
  const logged = track.receiverDates ?? (timeS.length >= LEAST_FIXES && !track.airliner && !track.faceValue);
  if (count > 0 && firstS >= sinceS && logged) {
    const mended = dateOf(later(firstS, count));
    const text = `The log starts on ${date}. Old GPS receivers run ${1024 * count} weeks behind, so the true date may be ${mended}.`;
    const [cure, kept] = [mended, date].map((value) => ({ setting: 'date', value, label: `It was ${value}` }));
    notes.push(warning('week-rollover', text, { cure, alternatives: [kept] }));
  }
  return timeS;
}

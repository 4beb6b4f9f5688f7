import { warning } from '../../../../shared/notes';
import { formatCount } from '../../../../shared/units/format';
import { countValues, pickRows, rowsWhere, type FileTrack, type TimedTrack } from '../file-track';

/** For formats whose points may lack a time: the timed points if they span any time, or else all as a route. */
export function timedOrRoute(fileTrack: TimedTrack): FileTrack {
  const { timeS } = fileTrack;
  const firstS = timeS.find((value) => !Number.isNaN(value)) ?? NaN;
  if (!timeS.some((value) => Math.abs(value - firstS) > 0)) return { ...fileTrack, timeS: undefined };
  const untimed = timeS.length - countValues(timeS);
  if (untimed === 0) return fileTrack;
  const timed = pickRows(
    fileTrack,
    rowsWhere(timeS.length, (row) => !Number.isNaN(timeS[row])),
  );
  return {
    ...timed,
    notes: [
      ...fileTrack.notes,
      warning('unusable-data', `${formatCount(untimed, 'point')} skipped for lack of a time.`),
    ],
  };
}

import { formatCount } from '../../../../shared/units/format';
import { countValues, pickRows, rowsWhere, type Draft } from '../file-track';

/** For formats whose points may lack a time: the timed points if they span any time, or else all as a route. */
export function timedOrRoute(draft: Draft & { timeS: Float64Array }): Draft {
  const { timeS } = draft;
  const firstS = timeS.find((value) => !Number.isNaN(value)) ?? NaN;
  if (!timeS.some((value) => Math.abs(value - firstS) > 0)) return { ...draft, timeS: undefined };
  const untimed = timeS.length - countValues(timeS);
  if (untimed === 0) return draft;
  const timed = pickRows(
    draft,
    rowsWhere(timeS.length, (row) => !Number.isNaN(timeS[row])),
  );
  return { ...timed, warnings: [...draft.warnings, `${formatCount(untimed, 'point')} skipped for lack of a time.`] };
}

import { nextStepOutside } from '../../numbers/columns';
import { warning } from '../../notes';
import { SECONDS_PER_DAY } from '../../units/quantities';
import { formatUtc } from '../../time/utc';
import { pick, reportChange, type Findings, type Fixes } from '../fixes/fixes';

/** Closer than this, two times are the same: Unix seconds in a double resolve a quarter of it. */
const SAME_TIME_S = 1e-6;
const YEAR_S = 365 * SECONDS_PER_DAY;
/** With fewer fixes than this, none can be called the odd one out. */
const FEWEST_TO_JUDGE = 10;

function countBackward(timeS: Float64Array): number {
  let count = 0;
  for (let i = 1; i < timeS.length; i++) if (timeS[i] < timeS[i - 1]) count++;
  return count;
}

/**
 * How many fixes at one end of the sorted `order` have a time that cannot be meant: a few that are years from all
 * the others (a receiver before its first lock), or that are far from them and came from the midst of an orderly file.
 */
function straysAt(end: 'start' | 'end', timeS: Float64Array, order: Uint32Array, orderly: boolean): number {
  const count = order.length;
  if (count < FEWEST_TO_JUDGE) return 0;
  const row = (k: number): number => order[end === 'start' ? k : count - 1 - k];
  const apartS = (j: number, k: number): number => Math.abs(timeS[row(j)] - timeS[row(k)]);
  const most = Math.ceil(count / 20);
  const restS = apartS(most, count - 1 - most);
  const [firstRow, lastRow] = [order[most], order[count - 1 - most]];
  let [strays, fromMidst] = [0, orderly];
  for (let k = 0; k < most; k++) {
    fromMidst &&= end === 'start' ? row(k) > firstRow && row(k) < count - 1 : row(k) < lastRow && row(k) > 0;
    const gapS = apartS(k, k + 1);
    if (gapS > Math.max(YEAR_S, 100 * restS) || (fromMidst && gapS > (20 * restS) / count)) strays = k + 1;
  }
  return strays;
}

/** Puts the fixes in strictly rising order of time. Of fixes with one time the first stays: it is the best timed. */
export function putInOrder(fixes: Fixes, findings: Findings): Fixes {
  const { timeS, heightM } = fixes;
  if (nextStepOutside(timeS, SAME_TIME_S, YEAR_S) < 0) return fixes;

  const backward = countBackward(timeS);
  const all = new Uint32Array(timeS.length);
  for (let i = 0; i < all.length; i++) all[i] = i;
  if (backward > 0) all.sort((a, b) => timeS[a] - timeS[b] || a - b);
  const orderly = backward <= 2 + timeS.length / 20;
  const [start, end] = [straysAt('start', timeS, all, orderly), all.length - straysAt('end', timeS, all, orderly)];
  const strays = [...all.subarray(0, start), ...all.subarray(end)];

  const repeated: number[] = [];
  const moved: number[] = [];
  let [kept, clash] = [0, -1];
  for (let k = start; k < end; k++) {
    const i = all[k];
    if (kept > 0 && timeS[i] - timeS[all[kept - 1]] < SAME_TIME_S) {
      repeated.push(i);
      const alone = k + 1 < end && timeS[all[k + 1]] - timeS[i] > 600;
      if (alone && Math.abs(heightM[i] - heightM[all[kept - 1]]) > 100) clash = i;
    } else {
      if (kept > 0 && i < all[kept - 1]) moved.push(i);
      all[kept++] = i;
    }
  }
  reportChange(
    findings,
    'dropped',
    'stray-times',
    fixes,
    strays,
    (n) => `Dropped ${n} with a time far from all the others.`,
  );
  reportChange(
    findings,
    'dropped',
    'repeated-times',
    fixes,
    repeated,
    (n) => `Dropped ${n} with the same time as another.`,
  );
  reportChange(
    findings,
    'adjusted',
    'sorted-by-time',
    fixes,
    moved,
    (n) => `Sorted by time, which ran backward at ${n}.`,
  );
  if (clash >= 0) {
    const cure = 'The first was kept; to describe a climb or descent, give it some time.';
    findings.notes.push(
      warning('two-heights-at-once', `Two different heights are given for ${formatUtc(timeS[clash])}. ${cure}`),
    );
  }
  return pick(fixes, all.subarray(0, kept));
}

import { median } from '../../numbers/statistics';
import { distanceM, speedMS, type Points } from './points';

/** What a step may do beyond the pace of its neighbours. */
export interface Leeway {
  /** The scatter of sound fixes. */
  scatterM: number;
  /** The mean speed that a step can gain for each second that it lasts… */
  gainMS2: number;
  /** …and the most that this comes to over a step of about a minute. */
  mostGainMS: number;
  /** A pace above this is believed only if it keeps its direction, which scattered false fixes do not. */
  doubtedMS: number;
}

export const POSITION_LEEWAY: Leeway = { scatterM: 100, gainMS2: 10, mostGainMS: 300, doubtedMS: 700 };
export const HEIGHT_LEEWAY: Leeway = { scatterM: 120, gainMS2: 4, mostGainMS: 30, doubtedMS: 200 };
/** In free fall the speed keeps changing for as long as a step lasts, and over the ground most of all near perigee. */
export const SPACE_LEEWAY: Leeway = { scatterM: 1000, gainMS2: 30, mostGainMS: Infinity, doubtedMS: 15_000 };

/** Sound fixes can be stamped this far from their true time. */
export const TIME_SLACK_S = 2;
const NEIGHBOURS = 9;
/** Beyond this a path may curve so much that a chord says nothing of its speed. */
const LONGEST_CHORD_S = 120;

/** The speed away from fix `i`: one of the slower chords of 1 to 8 steps, since a false fix lengthens only some. */
function paceFrom(points: Points, i: number, direction: 1 | -1, leeway: Leeway): number {
  const { timeS } = points;
  const chordsMS = [speedMS(points, i, i + direction)];
  for (let lag = 2; lag <= 8; lag *= 2) {
    const j = i + lag * direction;
    if (j < 0 || j >= timeS.length || Math.abs(timeS[j] - timeS[i]) > LONGEST_CHORD_S) break;
    chordsMS.push(speedMS(points, i, j));
  }
  const [slowestMS, nextMS] = chordsMS.sort((a, b) => a - b);
  const paceMS = chordsMS.length > 2 ? nextMS : slowestMS;
  return paceMS > leeway.doubtedMS && slowestMS < 0.4 * Math.max(...chordsMS) ? 0 : paceMS;
}

/** The typical speed of the steps on one side of fix `i`; 0 if there are none. */
export function paceBeside(points: Points, i: number, direction: 1 | -1, leeway: Leeway): number {
  const steps = Math.min(NEIGHBOURS, direction > 0 ? points.timeS.length - 1 - i : i);
  // Near an end, a false fix would make up most of a side, and the other side knows better.
  if (steps < 3 && points.timeS.length > NEIGHBOURS) return 0;
  const paces: number[] = [];
  for (let k = 0; k < steps; k++) paces.push(paceFrom(points, i + k * direction, direction, leeway));
  return steps > 0 ? median(paces) : 0;
}

/** The pace of the neighbours before fix `from` or after fix `to`, whichever is faster. */
export function paceAround(points: Points, from: number, to: number, leeway: Leeway): number {
  return Math.max(paceBeside(points, from, -1, leeway), paceBeside(points, to, 1, leeway));
}

/** The farthest that a step can go among neighbours of a given pace. The longer it lasts, the less they bind it. */
export function reachM(paceMS: number, stepS: number, { scatterM, gainMS2, mostGainMS }: Leeway): number {
  const gainMS = Math.min(gainMS2 * stepS, mostGainMS * (1 + stepS / 900));
  return scatterM + 2 * paceMS * (stepS + TIME_SLACK_S) + gainMS * stepS;
}

/** The steps that go farther than their neighbours allow, each by the index of the fix that begins it. */
export function findJumps(points: Points, leeway: Leeway): number[] {
  const { timeS } = points;
  const jumps: number[] = [];
  // The slowest pace since the neighbours were last asked: a step within its reach needs no second look.
  let slowestMS = 0;
  for (let i = 0; i < timeS.length - 1; i++) {
    const stepS = timeS[i + 1] - timeS[i];
    const stepM = distanceM(points, i, i + 1);
    if (stepM < slowestMS * stepS) slowestMS = stepM / stepS;
    else if (stepM > 2 * slowestMS * stepS && stepM > reachM(slowestMS, stepS, leeway)) {
      slowestMS = paceAround(points, i, i + 1, leeway);
      if (stepM > reachM(slowestMS, stepS, leeway)) jumps.push(i);
    }
  }
  return jumps;
}

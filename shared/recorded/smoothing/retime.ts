import { scratchColumn } from '../../numbers/scratch';
import { measureBlock, type Block } from './jitter';
import { distanceM, type Points } from '../fixes/points';

/** Below this pace, errors of place outweigh errors of time. */
const SLOWEST_MS = 20;
/** A recorded speed agrees with the positions if it covers a block's path in the block's time, to this fraction. */
const AGREEMENT = 0.03;
/** The steady pace at a step is the mean over this long on each side of it, and over four steps at least. */
const PACE_WINDOW_S = 90;

const scratch = { along: scratchColumn(), paces: scratchColumn(), times: scratchColumn() };

/** The distance along the path from fix `first` to each fix up to `last`. */
function milestonesM(points: Points, first: number, last: number): Float64Array {
  const alongM = scratch.along(last - first + 1);
  for (let i = first; i < last; i++) alongM[i + 1 - first] = alongM[i - first] + distanceM(points, i, i + 1);
  return alongM;
}

/** Whether the fixes lie on a smooth line in the right order, so that only their times can be at fault. */
function followsLine(points: Points, { first, last }: Block, alongM: Float64Array): boolean {
  let strideM = (last - first) % 2 === 1 ? distanceM(points, last - 1, last) : 0;
  for (let i = first; i + 2 <= last; i += 2) strideM += distanceM(points, i, i + 2);
  const lengthM = alongM[last - first];
  return strideM > 0.97 * lengthM && lengthM > SLOWEST_MS * (points.timeS[last] - points.timeS[first]);
}

function steadyPaces(timeS: Float64Array, alongM: Float64Array): Float64Array {
  const steps = timeS.length - 1;
  const paces = scratch.paces(steps);
  for (let k = 0, from = 0, to = 0; k < steps; k++) {
    while (from < k - 4 && timeS[k] - timeS[from + 1] > PACE_WINDOW_S) from++;
    while (to < steps && (to < k + 5 || timeS[to] - timeS[k + 1] < PACE_WINDOW_S)) to++;
    paces[k] = (alongM[to] - alongM[from]) / (timeS[to] - timeS[from]);
  }
  return paces;
}

/** The times at which the paces bring the clock to each milestone, or nothing if they do not fit the stamps. */
function timesAt(
  paces: Float64Array,
  alongM: Float64Array,
  stampS: Float64Array,
  mostShiftS: number,
): Float64Array | undefined {
  const steps = paces.length;
  const timeS = scratch.times(steps + 1);
  for (let k = 0; k < steps; k++) timeS[k + 1] = timeS[k] + (alongM[k + 1] - alongM[k]) / paces[k];
  const scale = (stampS[steps] - stampS[0]) / timeS[steps];
  if (!(Math.abs(scale - 1) < AGREEMENT)) return undefined;
  timeS[0] = stampS[0];
  for (let k = 1; k <= steps; k++) {
    timeS[k] = k === steps ? stampS[k] : stampS[0] + scale * timeS[k];
    const squeezed = timeS[k] - timeS[k - 1] < 0.02 * (stampS[k] - stampS[k - 1]);
    if (squeezed || !(Math.abs(timeS[k] - stampS[k]) < mostShiftS)) return undefined;
  }
  return timeS;
}

interface Retimed {
  /** For the fixes of the block, until the next is retimed. */
  timeS: Float64Array;
  by: 'recorded' | 'steady';
}

/**
 * The times at which the clock passed the fixes of a noisy block, and by what speed: the recorded one if it agrees with
 * the positions, or else the steady pace. The path stays, and so the Sagnac term.
 */
export function retime(points: Points, block: Block, groundSpeedMS?: Float64Array): Retimed | undefined {
  const { first, last, inflation } = block;
  const steps = last - first;
  const alongM = milestonesM(points, first, last);
  if (steps < 3 || !followsLine(points, block, alongM)) return undefined;
  const cut = (column: Float64Array): Float64Array => column.subarray(first, last + 1);
  const stampS = cut(points.timeS);
  const spanS = stampS[steps] - stampS[0];
  const noiseS = Math.sqrt((inflation * spanS) / 2) / steps / (alongM[steps] / spanS);

  const cure = (paces: Float64Array, by: Retimed['by']): Retimed | undefined => {
    const timeS = timesAt(paces, alongM, stampS, 1 + 8 * noiseS);
    if (!timeS) return undefined;
    const retimed = { timeS, x: cut(points.x), y: cut(points.y), z: cut(points.z) };
    return measureBlock(retimed, 1, steps - 1).inflation < inflation / 4 ? { timeS, by } : undefined;
  };
  const recorded = groundSpeedMS?.subarray(first, last).map((speed, k) => (speed + groundSpeedMS[first + k + 1]) / 2);
  return (recorded && cure(recorded, 'recorded')) ?? cure(steadyPaces(stampS, alongM), 'steady');
}

// What in a track's heights and motion shows that the heights are not in metres.

import { median, quantile } from '../../../../shared/numbers/statistics';
import { M_PER_FT } from '../../../../shared/units/quantities';
import { MOST_STRIDES, stridesOf, type Fixes } from './strides';

/** Whether heights go in steps of 25 ft. `sizeFt` is their unit; in any other than feet they may have been rounded. */
export function inTransponderSteps(values: Float64Array, sizeFt: number): boolean {
  const levels = new Set<number>();
  const slackFt = sizeFt === 1 ? 0 : 2;
  for (let row = 0; row < values.length; row += Math.ceil(values.length / MOST_STRIDES)) {
    if (!(values[row] > 0)) continue;
    const level = Math.round((values[row] * sizeFt) / 25);
    if (Math.abs(values[row] * sizeFt - 25 * level) > slackFt) return false;
    levels.add(level);
  }
  return levels.size >= 20 && [...levels].some((level) => level % 2 === 1);
}

// Airliners and business jets stay below 51 000 ft; the U-2 and Concorde below 22 km; balloons below 54 km.
const JET_CEILING_M = 15_600;
const AIRCRAFT_CEILING_M = 22_000;
const BALLOON_CEILING_M = 54_000;
const FASTEST_WIND_MS = 100;

/** Whether heights that are said or taken to be metres could only be feet (`sure`), or would be rare in metres. */
export function suspectFeet(fixes: Fixes, values: Float64Array): { sure: boolean; reason: string } | undefined {
  const strides = stridesOf(fixes).map((stride) => ({
    ...stride,
    top: Math.max(values[stride.from], values[stride.to]),
  }));
  const tops = strides
    .map(({ top }) => top)
    .filter((top) => !Number.isNaN(top))
    .sort((a, b) => a - b);
  const top = tops[Math.floor(0.97 * tops.length)];
  if (!(top > JET_CEILING_M) || top * M_PER_FT > BALLOON_CEILING_M) return undefined;
  const high = strides.filter((stride) => stride.top > 0.8 * top);
  const speedMS = median(high.map((stride) => stride.speedMS));
  // A body in free flight is soon back from the top of its arc; a balloon or an aircraft stays.
  const staysS = fixes.timeS[high[high.length - 1].to] - fixes.timeS[high[0].from];
  if (speedMS > 1100 || staysS < 3 * Math.sqrt((0.4 * top) / 9.8)) return undefined;
  const km = Math.round(top / 1000);
  if (top > BALLOON_CEILING_M) return { sure: true, reason: `nothing stays aloft at ${km} km` };
  if (speedMS < FASTEST_WIND_MS) return undefined;
  if (top > AIRCRAFT_CEILING_M && speedMS < 700) return { sure: true, reason: `no aircraft cruises at ${km} km` };
  const quantized = inTransponderSteps(values, 1);
  return {
    sure: quantized,
    reason: quantized ? 'they go in the steps of 25 that transponders report' : `few aircraft reach ${km} km`,
  };
}

/** Nothing keeps up a jet's speed this near the ground. */
const [JET_MS, LOWEST_CRUISE_M] = [150, 600];

/** Whether heights taken as metres are too small for the speed, as flight levels and kilometres would be. */
export function suspectLargerUnit(fixes: Fixes, values: Float64Array): boolean {
  const strides = stridesOf(fixes);
  const heights = strides.filter(({ speedMS }) => speedMS > JET_MS).map(({ to }) => values[to]);
  return heights.length > strides.length / 2 && median(heights) > 0 && quantile(heights, 0.9) < LOWEST_CRUISE_M;
}

/** Whether small heights change too smoothly for metres, which are never measured to a centimetre on the move. */
export function suspectKilometres(values: Float64Array): boolean {
  if (values.some((value) => value > BALLOON_CEILING_M / 1000)) return false;
  const bends: number[] = [];
  let [lowest, highest] = [Infinity, -Infinity];
  for (let row = 1; row < values.length - 1; row += Math.ceil(values.length / MOST_STRIDES)) {
    const bend = Math.abs(values[row + 1] - 2 * values[row] + values[row - 1]);
    if (Number.isNaN(bend) || values[row + 1] === values[row - 1]) continue;
    bends.push(bend);
    [lowest, highest] = [Math.min(lowest, values[row]), Math.max(highest, values[row])];
  }
  return (
    bends.length >= 10 &&
    lowest > -0.5 &&
    highest - lowest > 0.3 &&
    median(bends) < 0.01 &&
    values.some((value) => value % 1)
  );
}

/** Whether heights taken as metres reach where only a balloon goes, at no more than the wind's speed. */
export function driftsHigh(fixes: Fixes, values: Float64Array): boolean {
  const high = stridesOf(fixes).filter(({ to }) => values[to] > AIRCRAFT_CEILING_M);
  return median(high.map(({ speedMS }) => speedMS)) < FASTEST_WIND_MS / 2;
}

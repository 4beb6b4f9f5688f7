import { MEAN_RADIUS_M, RAD_PER_DEG } from '../../../shared/earth/constants';
import { wrapLongitude } from '../../../shared/earth/ellipsoid';
import { SPEED_UNIT_NAMES } from '../../../shared/project/read-choices';
import { HEIGHT_UNITS, M_PER_FT, SPEED_UNITS } from '../../../shared/units/quantities';
import { median, quantile } from '../../../shared/numbers/statistics';

/** Metres per unit. */
export const HEIGHT_SIZES: Record<string, number> = {
  ...HEIGHT_UNITS,
  mm: 1e-3,
  cm: 0.01,
  kft: 1000 * M_PER_FT,
  FL: 100 * M_PER_FT,
};
export const SPEED_SIZES: Record<string, number> = {
  ...Object.fromEntries(SPEED_UNIT_NAMES.map((unit) => [unit, SPEED_UNITS[unit]])),
  'cm/s': 0.01,
  'mm/s': 1e-3,
};

export interface Fixes {
  timeS: Float64Array;
  latDeg: Float64Array;
  lonDeg: Float64Array;
  /** For a log that has no positions. */
  speedMS?: Float64Array;
}

/** A stretch of a track, long enough that mistimed fixes hardly matter. */
interface Stride {
  from: number;
  to: number;
  speedMS: number;
}

const MOST_STRIDES = 400;
const STRIDE_S = 30;

/** The distance between two fixes on a sphere, which is good to half a percent. */
export function roughDistanceM({ latDeg, lonDeg }: Omit<Fixes, 'timeS'>, from: number, to: number): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RAD_PER_DEG) / 2) ** 2;
  const across = Math.cos(latDeg[from] * RAD_PER_DEG) * Math.cos(latDeg[to] * RAD_PER_DEG);
  const square = haversine(latDeg[to] - latDeg[from]) + across * haversine(wrapLongitude(lonDeg[to] - lonDeg[from]));
  return 2 * MEAN_RADIUS_M * Math.asin(Math.min(1, Math.sqrt(square)));
}

export function stridesOf(fixes: Fixes): Stride[] {
  const { timeS } = fixes;
  const strides: Stride[] = [];
  const step = Math.ceil(timeS.length / MOST_STRIDES);
  for (let from = 0; from < timeS.length - 1; from += step) {
    let to = from + 1;
    while (to < Math.min(timeS.length - 1, from + 1000) && timeS[to] - timeS[from] < STRIDE_S) to++;
    const durationS = timeS[to] - timeS[from];
    const speedMS = fixes.speedMS?.[from] ?? roughDistanceM(fixes, from, to) / durationS;
    if (durationS > 0) strides.push({ from, to, speedMS });
  }
  return strides;
}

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

/** The usual ratio of recorded speeds to those between the positions, where these are over `leastMS` and among the fastest. */
export function recordedOverTravelled(strides: Stride[], values: Float64Array, leastMS = 0): number {
  const fastestMS = strides.map(({ speedMS }) => speedMS).sort((a, b) => a - b)[Math.floor(0.9 * strides.length)];
  const ratios = strides
    .filter(({ speedMS }) => speedMS > Math.max(leastMS, fastestMS / 2))
    .map(({ from, to, speedMS }) => (values[from] + values[to]) / (2 * speedMS))
    .filter((ratio) => ratio > 0);
  return median(ratios);
}

/** The unit in which recorded speeds agree with the positions, if there is one. */
export function inferSpeedUnit(fixes: Fixes, values: Float64Array): string | undefined {
  const ratio = recordedOverTravelled(stridesOf(fixes), values, 1);
  return Object.keys(SPEED_SIZES).find((unit) => Math.abs(1 / (ratio * SPEED_SIZES[unit]) - 1) < 0.06);
}

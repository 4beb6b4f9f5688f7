// What only the positions can tell about a track's times.

import { warning, type Note } from '../../../../shared/notes';
import { quantile } from '../../../../shared/numbers/statistics';
import { formatUtc } from '../../../../shared/time/utc';
import { formatDuration } from '../../../../shared/units/format';
import { SECONDS_PER_DAY as DAY_S } from '../../../../shared/units/quantities';
import { Unsettled } from '../../input/unsettled';
import type { TimedTrack } from '../file-track';
import { recordedOverTravelled, distanceBetweenM, stridesOf, type Fixes } from './strides';
import { SPEED_SIZES } from '../units';

/** A smaller step back is a clock being set. */
const LEAST_STEP_BACK_S = 300;
const [LEAST_ROWS_AFTER, MOST_STEPS_BACK] = [3, 100];

/** Whether the log carries on from a step back, rather than repeating rows or having some out of their place. */
function carriesOn(fixes: Fixes, row: number): boolean {
  const { timeS } = fixes;
  const backS = timeS[row - 1] - timeS[row];
  let before = row - 1;
  while (before >= 0 && timeS[before] > timeS[row]) before--;
  if (before >= 0) {
    const repeats = timeS[before] === timeS[row] && distanceBetweenM(fixes, before, row) === 0;
    const resumes =
      timeS[row] - timeS[before] <= 2 * LEAST_STEP_BACK_S && timeS[before + 1] - timeS[before] > backS / 2;
    if (repeats || resumes) return false;
  }
  let after = row + 1;
  while (after < timeS.length && timeS[after] >= timeS[after - 1] && timeS[after] < timeS[row - 1]) after++;
  const leapsBack = timeS[after] >= timeS[row - 1] && timeS[after] - timeS[after - 1] > backS / 2;
  return after - row >= LEAST_ROWS_AFTER && !leapsBack;
}

/** Times of day in which a stop of nearly a day looks like a step back, with that day put in. */
export function withVanishedDays(track: TimedTrack, notes: Note[]): Float64Array {
  const { timeS } = track;
  const starts: number[] = [];
  for (let row = 1, tried = 0; row < timeS.length && tried < MOST_STEPS_BACK; row++) {
    if (timeS[row - 1] - timeS[row] <= LEAST_STEP_BACK_S) continue;
    tried++;
    if (carriesOn(track, row)) starts.push(row);
  }
  if (starts.length === 0) return timeS;
  const [from, to] = [starts[0] - 1, starts[0]].map((row) => formatUtc(timeS[row], 0).slice(11, 16));
  const pause = formatDuration(timeS[starts[0]] + DAY_S - timeS[starts[0] - 1]);
  const text = `The file has only times of day, and they step back from ${from} to ${to}. That was taken as the next day, after a pause of ${pause}. If it was not, give the log its dates.`;
  notes.push(warning('day-added', text));
  let days = 0;
  return timeS.map((value, row) => value + (row === starts[days] ? ++days : days) * DAY_S);
}

/** Slower than this for all of a journey is slower than a walk. Nothing keeps up the other speed in the lower air. */
const [CRAWL_MS, HYPERSONIC_MS, LOWER_AIR_M] = [0.35, 1100, 25_000];
const LEAST_JOURNEY_M = 1000;

/** Faster than this, up and down on average, is no balloon or aircraft. */
const MOST_CLIMB_MS = 100;
/** No clock is carried for less. */
const SHORTEST_TRIP_S = 600;
const [RACING_MS, HIGHEST_ROAD_M] = [250, 5800];
/** Scatter makes a parked receiver this fast, if its minutes are taken for seconds. */
const STANDING_MS = 20;

function meanClimbMS(timeS: Float64Array, altitudeM: Float64Array): number {
  const step = Math.ceil(timeS.length / 50);
  let climbedM = 0;
  for (let row = step; row < timeS.length; row += step)
    climbedM += Math.abs(altitudeM[row] - altitudeM[row - step]) || 0;
  return climbedM / (timeS[timeS.length - 1] - timeS[0]);
}

function whyNotSeconds(track: TimedTrack, altitudeM: Float64Array): string | undefined {
  const { timeS, speed } = track;
  const strides = stridesOf(track);
  if (strides.length < 5) return undefined;
  const speedsMS = strides.map(({ speedMS }) => speedMS);
  if (quantile(speedsMS, 0.95) > HYPERSONIC_MS && !altitudeM.some((valueM) => valueM > LOWER_AIR_M))
    return 'the track is faster than any vehicle';
  if (meanClimbMS(timeS, altitudeM) > MOST_CLIMB_MS && !altitudeM.some((valueM) => valueM > 2 * LOWER_AIR_M))
    return 'the track climbs faster than any vehicle';
  const travelled = strides.some(({ to }) => distanceBetweenM(track, 0, to) > LEAST_JOURNEY_M);
  const stepS = (timeS[timeS.length - 1] - timeS[0]) / (timeS.length - 1);
  if (!travelled) {
    const likeMilliseconds = [100, 200, 250, 500, 1e3, 2e3, 5e3, 1e4].some((step) => Math.abs(stepS / step - 1) < 0.03);
    return likeMilliseconds || stepS > 25_000 ? `its fixes are ${formatDuration(stepS)} apart` : undefined;
  }
  // No two units of speed differ by more than a factor of four.
  const ratio = speed ? recordedOverTravelled(strides, speed.values) * (SPEED_SIZES[speed.unit ?? ''] ?? 0.5) : NaN;
  if (ratio > 200 || (ratio > 0 && ratio < 1 / 20)) return `the track is at odds with ${speed?.label}`;
  return Math.max(...speedsMS) < CRAWL_MS && stepS >= 20 && !(ratio < 10)
    ? 'the track is slower than a walk throughout'
    : undefined;
}

/** A drive whose times count minutes races along the ground, and stands still for the rest. */
function oddPace(track: TimedTrack, altitudeM: Float64Array): string | undefined {
  const speedsMS = stridesOf(track).map(({ speedMS }) => speedMS);
  const movingMS = speedsMS.filter((speedMS) => speedMS > STANDING_MS);
  const races = 2 * movingMS.length < speedsMS.length && movingMS.length >= 3 && quantile(movingMS, 0.5) > RACING_MS;
  return races && !altitudeM.some((valueM) => valueM > HIGHEST_ROAD_M) ? 'a drive at the speed of a jet' : undefined;
}

/** Refuses or doubts times that are bare numbers of no stated unit, if the motion tells against seconds. */
export function checkTimeUnit(source: string, track: TimedTrack, altitudeM: Float64Array, notes: Note[]): void {
  if (!notes.some(({ code }) => code === 'time-unit')) return;
  const why = whyNotSeconds(track, altitudeM);
  if (why) {
    const problem = `${source} does not say what its times count, and as they stand ${why}.`;
    throw new Unsettled(
      'timeFormat',
      problem,
      'Give --time-format microseconds, milliseconds, seconds, minutes or hours.',
    );
  }
  const durationS = track.timeS[track.timeS.length - 1] - track.timeS[0];
  const odd = durationS < SHORTEST_TRIP_S ? `a trip of only ${formatDuration(durationS)}` : oddPace(track, altitudeM);
  if (!odd) return;
  const [cure, ...alternatives] = ['minutes', 'hours', 'seconds'].map((value) => ({
    setting: 'timeFormat',
    value,
    label: `They count ${value}`,
  }));
  const text = `The times state no unit, and as seconds they make ${odd}.`;
  notes.push(warning('time-unit-doubtful', text, { cure, alternatives }));
}

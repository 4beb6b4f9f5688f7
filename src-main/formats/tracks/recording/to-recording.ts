import { SECONDS_PER_DAY } from '../../../../shared/units/quantities';
import { wrapLongitude, type LatLon } from '../../../../shared/earth/ellipsoid';
import { InputError } from '../../../../shared/errors';
import { assumption, warning, type Note } from '../../../../shared/notes';
import type { ReadOptions } from '../../../../shared/project/read-options';
import type { Recording } from '../../../../shared/trip/recording';
import { formatCount, formatLatLon } from '../../../../shared/units/format';
import { runsBackward } from '../../table/midnight';
import { withWarnings } from '../../input/skips';
import { quoted, Unsettled } from '../../input/unsettled';
import { positionOf } from '../angles';
import { reckon, SAMPLED_S } from './dead-reckoning';
import {
  hasValues,
  isPosition,
  pickRows,
  rowsWhere,
  type FileTrack,
  type Measured,
  type TimedTrack,
} from '../file-track';
import { heightsOf, type RecordedHeights } from './heights';
import { checkTimeUnit, withVanishedDays } from './time-checks';
import { inferSpeedUnit, distanceBetweenM } from './strides';
import { SPEED_SIZES } from '../units';
import { withoutRollover } from './week-rollover';

/** Above escape speed; and above that of any aircraft, for a fix that has no height either. */
const [IMPOSSIBLE_MS, IMPLAUSIBLE_MS] = [12_000, 1000];

/** A receiver with no fix writes 0, 0. A run of those goes if the track could not have come from it or gone to it. */
function withoutNullIsland(fileTrack: TimedTrack, notes: Note[]): TimedTrack {
  const { timeS, latDeg, lonDeg, heights } = fileTrack;
  let dropped: Uint8Array | undefined;
  for (let start = latDeg.indexOf(0), end; start >= 0; start = latDeg.indexOf(0, Math.max(end, start + 1))) {
    for (end = start; latDeg[end] === 0 && lonDeg[end] === 0;) end++;
    const limitMS = heights[0]?.values[start] ? IMPOSSIBLE_MS : IMPLAUSIBLE_MS;
    const leaps = (from: number, to: number): boolean =>
      distanceBetweenM(fileTrack, from, to) > limitMS * Math.max(1, Math.abs(timeS[to] - timeS[from]));
    if (end > start && (leaps(start - 1, start) || leaps(end - 1, end)))
      (dropped ??= new Uint8Array(timeS.length)).fill(1, start, end);
  }
  if (!dropped) return fileTrack;
  const rows = rowsWhere(timeS.length, (row) => dropped[row] === 0);
  notes.push(
    warning(
      'null-island',
      `${formatCount(timeS.length - rows.length, 'fix', 'fixes')} at 0° N, 0° E skipped: the receiver had no position.`,
    ),
  );
  return pickRows(fileTrack, rows) as TimedTrack;
}

const inUnit = ({ values }: Measured, unit: string): Float64Array =>
  values.map((value) => (value >= 0 ? value * SPEED_SIZES[unit] : NaN));

const statedUnit = ({ unit = '' }: Measured, options: ReadOptions): string | undefined =>
  options.speedUnit ?? (unit in SPEED_SIZES ? unit : undefined);

function groundSpeedOf(fileTrack: TimedTrack, options: ReadOptions, notes: Note[]): Float64Array | undefined {
  const { speed } = fileTrack;
  if (!speed || !hasValues(speed.values)) return undefined;
  const stated = statedUnit(speed, options);
  const unit = stated ?? inferSpeedUnit(fileTrack, speed.values);
  if (!stated) {
    const outcome = unit
      ? `it agrees with the positions in ${unit}`
      : 'none makes it agree with the positions, so it is not used';
    notes.push(assumption('speed-unit', `The file states no unit for ${speed.label}; ${outcome}.`));
  }
  return unit ? inUnit(speed, unit) : undefined;
}

async function startOf(source: string, fileTrack: FileTrack, { startPosition }: ReadOptions): Promise<LatLon> {
  const advice = 'Give --start-position LAT,LON or an airport code.';
  if (startPosition === undefined) {
    const [latDeg, lonDeg] = [fileTrack.latDeg[0], fileTrack.lonDeg[0]];
    if (isPosition(latDeg, lonDeg)) return { latDeg, lonDeg };
    throw new Unsettled('startPosition', `${source} has speeds and headings, but no position to start from.`, advice);
  }
  const parts = startPosition.trim().split(',');
  const [latDeg, lonDeg] = positionOf(parts.length === 3 ? parts.slice(0, 2).join(',') : startPosition.trim());
  if (isPosition(latDeg, lonDeg)) return { latDeg, lonDeg };
  const { airportByCode, loadAirports } = await import('../../../../shared/places/airports');
  const airport = airportByCode(await loadAirports(), startPosition);
  if (airport) return { latDeg: airport.latDeg, lonDeg: airport.lonDeg };
  throw new Unsettled('startPosition', `${quoted(startPosition)} is neither a position nor an airport's code.`, advice);
}

type Motion = RecordedHeights &
  Pick<Recording, 'timeS' | 'latDeg' | 'lonDeg' | 'groundSpeedMS' | 'onGround' | 'reckoned'>;

async function reckonedMotion(
  source: string,
  fileTrack: TimedTrack,
  speed: Measured,
  headingDeg: Float64Array,
  options: ReadOptions,
  notes: Note[],
): Promise<Motion> {
  const start = await startOf(source, fileTrack, options);
  const unit = statedUnit(speed, options);
  if (!unit)
    throw new Unsettled(
      'speedUnit',
      `${source} states no unit for ${speed.label}.`,
      'Give --speed-unit kt, m/s, km/h or mph.',
    );
  const log = { timeS: fileTrack.timeS, speedMS: inUnit(speed, unit), headingDeg };
  const from = { ...start, lonDeg: wrapLongitude(start.lonDeg) };
  // The unit of altitude is judged by the speed, which the log gives without any positions.
  const { altitudeM, altitudeKind, altitudeUnit, guesses } = heightsOf(
    source,
    fileTrack,
    { ...fileTrack, speedMS: log.speedMS },
    options,
    notes,
  );
  const { speedMS, ...fixes } = reckon(source, { ...log, altitudeM }, from);
  notes.push(
    assumption(
      'dead-reckoning',
      `Positions are by dead reckoning from ${formatLatLon(from)}, with ${speed.label} as ground speed in ${unit} and the heading as true track. Where rows are over ${SAMPLED_S / 60} min apart, each holds until the next.`,
    ),
  );
  notes.push(
    warning(
      'reckoning-drifts',
      'Dead reckoning drifts with any error of speed or heading. The uncertainty allows for a little, but not for airspeeds logged in a wind.',
    ),
  );
  return { ...fixes, altitudeKind, altitudeUnit, guesses, groundSpeedMS: speedMS, reckoned: true };
}

function recordedMotion(source: string, found: TimedTrack, options: ReadOptions, notes: Note[]): Motion {
  const fileTrack = withoutNullIsland(found, notes);
  const { timeS, latDeg, lonDeg, zeroIsGround } = fileTrack;
  for (let row = 0; row < lonDeg.length; row++)
    if (Math.abs(lonDeg[row]) > 180) lonDeg[row] = wrapLongitude(lonDeg[row]);
  const heights = heightsOf(source, fileTrack, fileTrack, options, notes);
  const { altitudeM } = heights;
  checkTimeUnit(source, fileTrack, altitudeM, notes);
  const onGround = fileTrack.onGround
    ? new Uint8Array(fileTrack.onGround)
    : zeroIsGround
      ? new Uint8Array(timeS.length)
      : undefined;
  if (onGround && zeroIsGround)
    for (let row = 0; row < timeS.length; row++) if (altitudeM[row] === 0) onGround[row] = 1;
  return {
    timeS,
    latDeg,
    lonDeg,
    ...heights,
    groundSpeedMS: groundSpeedOf(fileTrack, options, notes),
    onGround,
  };
}

/** Whether the times stand still, or mostly do and then leap by days, as dates alone would. */
function lacksClock(timeS: Float64Array): boolean {
  let leaps = 0;
  for (let row = 1; row < timeS.length; row++) {
    const stepS = Math.abs(timeS[row] - timeS[row - 1]);
    if (stepS > 0 && stepS < SECONDS_PER_DAY) return false;
    if (stepS > 0) leaps++;
  }
  return leaps < (timeS.length - 1) / 4;
}

/** The track with its oldest fix first, and the weeks and days that its times have lost put back. */
function withMendedTimes(found: TimedTrack, options: ReadOptions, notes: Note[]): TimedTrack {
  let track = found.timesOfDay ? found : { ...found, timeS: withoutRollover(found, options, notes) };
  if (runsBackward(track.timeS)) {
    const last = track.timeS.length - 1;
    track = pickRows(
      track,
      new Uint32Array(last + 1).map((_, row) => last - row),
    ) as TimedTrack;
  }
  return track.timesOfDay ? { ...track, timeS: withVanishedDays(track, notes) } : track;
}

/** Turns one track of a file into SI units, oldest fix first. `source` is the file's name. */
export async function toRecording(
  source: string,
  name: string,
  found: TimedTrack,
  options: ReadOptions,
): Promise<Recording> {
  const notes = [...found.notes];
  const fileTrack = withMendedTimes(found, options, notes);
  const { speed, headingDeg } = fileTrack;
  const motion =
    speed && headingDeg
      ? await reckonedMotion(source, fileTrack, speed, headingDeg, options, notes)
      : recordedMotion(source, fileTrack, options, notes);
  if (motion.timeS.length < 2) {
    const count = formatCount(motion.timeS.length, 'usable fix', 'usable fixes');
    throw new InputError(
      withWarnings(`${source} has ${count}, and a track needs two. Check that the file is whole.`, notes),
    );
  }
  if (lacksClock(motion.timeS)) {
    const problem = `${source}: most fixes have the same time as the one before, as if the time of day were missing.`;
    throw new Unsettled(
      'columns',
      problem,
      'Export it with full times, or name their column with --columns time=NAME.',
    );
  }
  const { format, dated, timesOfDay, airliner = false } = fileTrack;
  const faceValue = options.altitude === 'msl' || (fileTrack.faceValue === true && motion.altitudeKind === 'msl');
  const guesses = [...(fileTrack.guesses ?? []), ...(motion.guesses ?? [])];
  return { source, name, format, dated, timesOfDay, airliner, faceValue, ...motion, notes, guesses };
}

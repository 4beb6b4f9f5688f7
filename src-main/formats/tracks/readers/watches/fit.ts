import FitParser, { type ParsedFit } from 'fit-file-parser';
import { InputError } from '../../../../../shared/errors';
import { warning } from '../../../../../shared/notes';
import { fromUnix } from '../../../../../shared/time/utc';
import type { ByteSource } from '../../../input/byte-source';
import { tooLarge } from '../../../input/limits';
import { withWarnings } from '../../../input/skips';
import { FIT_EPOCH_UNIX_S } from '../../../table/dates';
import { NO_DATE } from '../../../table/midnight';
import { headOf } from '../../../text/windows';
import { pickRows, rowsWhere, type FileTrack } from '../../file-track';
import { damagedFit, fitParts } from './fit-parts';
import { WatchPoints } from './watch-points';

/** A month of an ultra race at 1 Hz is less. The library holds every message in memory. */
const MOST_BYTES = 100e6;
/** A time before this counts from when the device was switched on. */
const FIRST_DATE_UNIX_S = FIT_EPOCH_UNIX_S + 0x1000_0000;

const numberIn = (value: unknown): number => (typeof value === 'number' && Number.isFinite(value) ? value : NaN);

async function decode(name: string, part: Buffer): Promise<ParsedFit> {
  // The checksum has been checked, if there is one.
  return new FitParser({ force: true }).parseAsync(new Uint8Array(part).buffer).catch(() => {
    throw damagedFit(name);
  });
}

/** An activity from a watch or a bicycle computer; or a course, whose times are only a pace to keep, as a route. */
export async function readFit(source: ByteSource): Promise<FileTrack> {
  const { name } = source;
  if (source.size > MOST_BYTES) throw tooLarge(name, MOST_BYTES, 'FIT');
  const { parts, cut } = fitParts(name, headOf(source, Infinity));
  const points = new WatchPoints(name);
  let isCourse = false;
  for (const part of parts) {
    const { records = [], file_ids: ids = [] } = await decode(name, part);
    isCourse ||= ids.some(({ type }) => type === 'course');
    for (const record of records) {
      const stamp: unknown = record.timestamp;
      points.add({
        timeS: stamp instanceof Date ? fromUnix(stamp.getTime() / 1000) : NaN,
        latDeg: numberIn(record.position_lat),
        lonDeg: numberIn(record.position_long),
        heightM: numberIn(record.enhanced_altitude ?? record.altitude),
        speedMS: numberIn(record.enhanced_speed ?? record.speed),
      });
    }
  }
  const notes = cut
    ? [warning('cut-off', 'The file is cut off, or the device did not close it. What is whole was read.')]
    : [];
  if (points.count === 0) {
    throw new InputError(withWarnings(`${name} is a FIT file with no positions, as from an activity indoors.`, notes));
  }
  const found = points.fileTrack('Garmin FIT', isCourse ? 'course' : 'watch', notes);
  const { timeS } = found;
  if (!timeS) return found;
  const dated = rowsWhere(timeS.length, (row) => timeS[row] >= FIRST_DATE_UNIX_S);
  if (dated.length > 0) return pickRows(found, dated);
  const fromOnS = timeS.map((value) => value - fromUnix(FIT_EPOCH_UNIX_S));
  return { ...found, timeS: fromOnS, dated: false, notes: [NO_DATE, ...found.notes] };
}

import { convertTime } from '../../../../../shared/coordinate-time/conversion';
import { InputError } from '../../../../../shared/errors';
import { noted } from '../../../../../shared/notes';
import { TIME_SCALES, type TimeScale } from '../../../../../shared/time/time-scales';
import { print, type OutputFlags } from '../../common/output';
import type { TerrainFlags } from '../../common/place-flags';
import { placeReader } from '../../common/place-reader';
import { describeConversion } from './text';

export type TimeFlags = OutputFlags & TerrainFlags & Partial<Record<TimeScale | 'site', string>>;

export async function runTime(flags: TimeFlags): Promise<void> {
  const given = TIME_SCALES.flatMap((scale) => (flags[scale] === undefined ? [] : { scale, reading: flags[scale] }));
  if (given.length !== 1) {
    throw new InputError(
      'Give one time, with --utc, --tai, --tt, --tcg, --tdb or --tcb, like --utc 2025-03-01T14:30:00Z.',
    );
  }
  const places = await placeReader(flags);
  const site = flags.site === undefined ? undefined : await places.readAndTell(flags.site);
  const conversion = convertTime({ ...given[0], site });
  print({ ...conversion, ...noted([...places.notes, ...conversion.notes]) }, flags, describeConversion);
}

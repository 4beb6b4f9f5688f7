import { InputError } from '../../errors';
import type { RecordedSettings } from '../../project/recorded';
import { formatUtc, parseUtc } from '../../time/utc';
import { copyFixes, emptyTrack, motionOver, setFix, timeRangeOf, type TimeRange, type Track } from '../../trip/track';
import { stepAt } from '../../numbers/columns';

/** A crop this near a fix falls on it, so that no step is left without a length. */
const ON_FIX_S = 5e-4;

/** The part of a track's time that the settings keep. */
export function croppedRange(track: Track, { cropFromUtc, cropToUtc }: RecordedSettings): TimeRange {
  const whole = timeRangeOf(track);
  const fromS = Math.max(whole.fromS, cropFromUtc === undefined ? -Infinity : parseUtc(cropFromUtc));
  const toS = Math.min(whole.toS, cropToUtc === undefined ? Infinity : parseUtc(cropToUtc));
  if (toS - fromS > 2 * ON_FIX_S || (fromS === whole.fromS && toS === whole.toS)) return { fromS, toS };
  const asked = `from ${cropFromUtc ?? 'the start'} to ${cropToUtc ?? 'the end'}`;
  const runs = `from ${formatUtc(whole.fromS)} to ${formatUtc(whole.toS)}`;
  throw new InputError(`Cropping ${asked} leaves nothing of a trip that runs ${runs}. Choose times within it.`);
}

/** The same motion over a part of the time. */
export function crop(track: Track, { fromS, toS }: TimeRange): Track {
  const { timeS } = track;
  if (fromS === timeS[0] && toS === timeS[timeS.length - 1]) return track;
  const [first, last] = [stepAt(timeS, fromS + ON_FIX_S), stepAt(timeS, toS - ON_FIX_S)];
  const cropped = emptyTrack(last - first + 2, track.geoid);
  copyFixes(track, first + 1, last + 1, cropped, 1);
  const cut = (step: number, atS: number, index: number): void => {
    const fix = motionOver(track, step)((atS - timeS[step]) / (timeS[step + 1] - timeS[step]));
    setFix(cropped, index, { ...fix, timeS: atS });
  };
  cut(first, fromS, 0);
  cut(last, toS, last - first + 1);
  return cropped;
}

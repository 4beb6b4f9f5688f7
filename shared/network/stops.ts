import type { Master } from '../project/basics';
import { formatUtc } from '../time/utc';
import type { Analysis } from '../trip/prediction';
import { motionOver, timeRangeOf, type Fix, type TimeRange, type Track } from '../trip/track';
import { interpolate, stepAt } from '../numbers/columns';

/** A moment at which a trip stands somewhere, offered as a visit. */
export interface Stop extends TimeRange {
  site: Master;
  utc: string;
}

/** A height taken from a path is that of the ground nearby, not of a laboratory's floor. */
const PATH_HEIGHT_SIGMA_M = 10;

export function positionAt(track: Track, timeS: number): Fix {
  const index = stepAt(track.timeS, timeS);
  return motionOver(track, index)((timeS - track.timeS[index]) / (track.timeS[index + 1] - track.timeS[index]));
}

/** The middle of each stop on the way, or of the trip if it has none. */
export function stopsOf({ path, series }: Analysis): Stop[] {
  const stops = path.sections.slice(1, -1).filter(({ kind }) => kind === 'stop');
  return (stops.length > 0 ? stops : [{ name: 'Site', ...timeRangeOf(series.track) }]).map(({ name, fromS, toS }) => {
    const timeS = (fromS + toS) / 2;
    const { latDeg, lonDeg } = positionAt(series.track, timeS);
    const heightM = Math.round(interpolate(series.track.timeS, series.seaLevelM, timeS));
    return {
      site: { name: name.replace(/^At /, ''), latDeg, lonDeg, heightM, heightSigmaM: PATH_HEIGHT_SIGMA_M },
      utc: formatUtc(timeS, 0),
      fromS,
      toS,
    };
  });
}

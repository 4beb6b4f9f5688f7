// A track can be possible in itself, and yet at odds with the master that the user has named.

import type { LatLon } from '../../earth/ellipsoid';
import { geodesic } from '../../earth/geodesic';
import { warning, type Note } from '../../notes';
import { stepAt } from '../../numbers/columns';
import type { Master } from '../../project/basics';
import { fixAt, type Track } from '../../trip/track';
import { formatQuantity } from '../../units/format';
import { isTyped, sampleOf } from '../fixes/fixes';
import { FLYING_MS, LEVEL_MS } from './envelope';

const [NEAR_M, FAR_M] = [50_000, 500_000];
/** A journey that starts this near the master starts at its door, and leaves by more than that. */
const [BESIDE_M, JOURNEY_M] = [300, 3000];
/** More than any building, or the geoid, can account for. */
const OTHER_LEVEL_M = 150;

const MISREADINGS: [words: string, mend: (place: LatLon) => LatLon][] = [
  ['the other sign of longitude', ({ latDeg, lonDeg }) => ({ latDeg, lonDeg: -lonDeg })],
  ['the other sign of latitude', ({ latDeg, lonDeg }) => ({ latDeg: -latDeg, lonDeg })],
  ['the other signs of latitude and longitude', ({ latDeg, lonDeg }) => ({ latDeg: -latDeg, lonDeg: -lonDeg })],
  ['latitude and longitude swapped', ({ latDeg, lonDeg }) => ({ latDeg: lonDeg, lonDeg: latDeg })],
];

/**
 * Longitudes may count westward, or stand where the latitudes should. Warns if a track's ends are far from the master,
 * and one of them would be beside it but for such a slip.
 */
function mirroredNotes(track: Track, master: LatLon): Note[] {
  const ends = [fixAt(track, 0), fixAt(track, track.timeS.length - 1)];
  const awayM = (places: LatLon[]): number =>
    Math.min(...places.filter(({ latDeg }) => Math.abs(latDeg) <= 90).map((place) => geodesic(place, master).lengthM));
  const [words] = (awayM(ends) > FAR_M && MISREADINGS.find(([, mend]) => awayM(ends.map(mend)) < NEAR_M)) || [];
  if (!words) return [];
  const text = `The track's ends are ${formatQuantity(awayM(ends), 'distance')} from the master, but with ${words} one would be beside it. Check both; if the track is at fault, the gain is wrong beyond its uncertainty.`;
  return [warning('track-mirrored', text)];
}

/**
 * A wrong unit in a file's heading, or a slip in the master's height, shows where a journey leaves the master's door. A
 * master at 0 m is sea level by convention, and is meant.
 */
function otherLevelNotes(track: Track, master: Master): Note[] {
  const { timeS } = track;
  const [start, later] = [0, stepAt(timeS, timeS[0] + 60) + 1].map((i) => fixAt(track, i));
  const apartM = start.heightM - master.heightM;
  if (master.heightM === 0 || Math.abs(apartM) < Math.max(OTHER_LEVEL_M, 3 * master.heightSigmaM) || isTyped(track))
    return [];
  const spanS = later.timeS - start.timeS;
  const aloft =
    geodesic(start, later).lengthM > (FLYING_MS / 2) * spanS ||
    Math.abs(later.heightM - start.heightM) > LEVEL_MS * spanS;
  const travels = sampleOf(timeS, 50).some(
    (atS) => geodesic(start, fixAt(track, stepAt(timeS, atS))).lengthM > JOURNEY_M,
  );
  if (aloft || !travels || geodesic(start, master).lengthM > BESIDE_M) return [];
  const text = `The track starts beside the master, but ${formatQuantity(Math.abs(apartM), 'height')} ${apartM > 0 ? 'above' : 'below'} it. Check the master's height and the unit of the track's; if either is at fault, the gain is wrong beyond its uncertainty.`;
  return [warning('track-off-master', text)];
}

export function notesAgainstMaster(track: Track, master: Master): Note[] {
  return [...mirroredNotes(track, master), ...otherLevelNotes(track, master)];
}

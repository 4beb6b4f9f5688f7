// Longitudes that count westward, or that stand where the latitudes should, give a possible trip in the wrong place.

import type { LatLon } from '../../earth/ellipsoid';
import { geodesic } from '../../earth/geodesic';
import { warning, type Note } from '../../notes';
import { fixAt, type Track } from '../../trip/track';
import { formatQuantity } from '../../units/format';

const [NEAR_M, FAR_M] = [50_000, 500_000];

const MISREADINGS: [words: string, mend: (place: LatLon) => LatLon][] = [
  ['the other sign of longitude', ({ latDeg, lonDeg }) => ({ latDeg, lonDeg: -lonDeg })],
  ['the other sign of latitude', ({ latDeg, lonDeg }) => ({ latDeg: -latDeg, lonDeg })],
  ['the other signs of latitude and longitude', ({ latDeg, lonDeg }) => ({ latDeg: -latDeg, lonDeg: -lonDeg })],
  ['latitude and longitude swapped', ({ latDeg, lonDeg }) => ({ latDeg: lonDeg, lonDeg: latDeg })],
];

/** Warns if a track's ends are far from the master, and one of them would be beside it but for such a slip. */
export function mirroredNotes(track: Track, master: LatLon): Note[] {
  const ends = [fixAt(track, 0), fixAt(track, track.timeS.length - 1)];
  const awayM = (places: LatLon[]): number =>
    Math.min(...places.filter(({ latDeg }) => Math.abs(latDeg) <= 90).map((place) => geodesic(place, master).lengthM));
  const [words] = (awayM(ends) > FAR_M && MISREADINGS.find(([, mend]) => awayM(ends.map(mend)) < NEAR_M)) || [];
  if (!words) return [];
  const text = `The track's ends are ${formatQuantity(awayM(ends), 'distance')} from the master, but with ${words} one would be beside it. Check both; if the track is at fault, the gain is wrong beyond its uncertainty.`;
  return [warning('track-mirrored', text)];
}

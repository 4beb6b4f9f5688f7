import { assumption } from '../notes';
import type { Master } from '../project/basics';
import type { Track } from '../trip/track';
import { formatLatLon } from '../units/format';
import { edgeAt } from './fixes/edge';
import type { Findings } from './fixes/fixes';
import { groundAt, type Ground } from './heights/ground';
import type { Leg } from './legs/clean-leg';

function masterOn(ground: Ground): Master {
  const { latDeg, lonDeg, heightM, sigmaM, airport, aloft, from } = ground;
  const place = formatLatLon(ground);
  const underneath = from === 'sea' ? `Sea level at ${place}` : `${place}, at the elevation of ${airport?.code}`;
  return { name: aloft ? underneath : (airport?.code ?? place), latDeg, lonDeg, heightM, heightSigmaM: sigmaM };
}

/** The ground at the start. If a crop starts the trip in the air, the ground that the record left from. */
export async function defaultMasterOf(track: Track, legs: Leg[], findings: Findings): Promise<Master> {
  const startS = track.timeS[0];
  const first = await groundAt(edgeAt(legs[0], 0, 1), legs[0].recording, track.geoid);
  if (first.aloft && !first.conventional) {
    findings.notes.push(
      assumption(
        'starts-in-the-air',
        'The record starts in the air. Nothing before it is counted, and the ground under it is a guess.',
      ),
    );
  }
  if (startS === legs[0].track.timeS[0]) return masterOn(first);
  const { recording } = legs.findLast((leg) => leg.track.timeS[0] <= startS) ?? legs[0];
  const cropped = await groundAt(edgeAt({ track }, 0, 1), recording, track.geoid);
  return masterOn(cropped.aloft && !first.aloft ? first : cropped);
}

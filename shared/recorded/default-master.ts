import { geodesic } from '../earth/geodesic';
import { assumption } from '../notes';
import type { Master } from '../project/basics';
import type { Track } from '../trip/track';
import { formatLatLon } from '../units/format';
import { edgeAt } from './fixes/edge';
import type { Findings } from './fixes/fixes';
import { APPROACH_M, AT_AIRPORT_M, groundAt, groundUnder, JET_MS, type Ground } from './heights/ground';
import type { Leg } from './legs/clean-leg';

/** A jet on its way out climbs, or is held level below this height. */
const CLIMBING_MS = 2;
const LOW_M = 3000;

function nameOf(ground: Ground): string {
  const { airport, aloft, from } = ground;
  const place = formatLatLon(ground);
  if (!aloft) return airport?.code ?? place;
  if (from === 'sea') return `Sea level at ${place}`;
  return airport ? `${place}, at the elevation of ${airport.code}` : place;
}

function masterOn(ground: Ground): Master {
  const { latDeg, lonDeg, heightM, sigmaM, from, conventional } = ground;
  const master = { name: nameOf(ground), latDeg, lonDeg, heightM, heightSigmaM: sigmaM };
  return conventional ? master : { ...master, heightSource: from === 'fix' ? 'track' : from };
}

/** The ground at the start of the whole record, so that cropping the trip does not move the master. */
export async function defaultMasterOf({ geoid }: Track, [first]: Leg[], findings: Findings): Promise<Master> {
  const edge = edgeAt(first, 0, 1);
  const ground = await groundAt(edge, first, geoid);
  if (!ground.aloft || ground.conventional) return masterOn(ground);
  findings.notes.push(
    assumption(
      'starts-in-the-air',
      'The record starts in the air. Nothing before it is counted, and the ground under it is a guess.',
    ),
  );
  // An airport's elevation stands only if the flight may just have left it.
  const isJet = edge.speedMS > JET_MS || first.recording.airliner;
  const reachM =
    isJet && (edge.climbMS > CLIMBING_MS || edge.heightM - ground.heightM < LOW_M) ? APPROACH_M : AT_AIRPORT_M;
  const isFar = ground.airport && geodesic(edge, ground.airport).lengthM > reachM;
  return masterOn(isFar ? await groundUnder(edge, first.terrain) : ground);
}

import type { Place } from '../../earth/ellipsoid';
import { geodesic } from '../../earth/geodesic';
import type { Geoid } from '../../earth/geoid';
import type { Terrain } from '../../ground/terrain';
import { loadAirports, nearestAirport, type Airport } from '../../places/airports';
import { AIRPORT_SIGMA_M } from '../../places/named-place';
import type { Recording } from '../../trip/recording';
import type { Edge } from '../fixes/edge';
import { SPACE_M } from '../fixes/points';

/** The ground at or under a fix, above sea level. */
export interface Ground extends Place {
  /** The doubt in the height, besides any bias that it shares with the track. */
  sigmaM: number;
  /** The fix's own height, the elevation of an airport, an elevation file, or the bundled ground. */
  from: 'fix' | 'airport' | 'terrain' | 'grid' | 'sea';
  /** Whether the fix is in the air, so that the ground is a guess. */
  aloft: boolean;
  /** Under an orbit, sea level stands for the ground by convention, and has no doubt. */
  conventional?: boolean;
  airport?: Airport;
}

/** A fix this near an airport's reference point can be on its runways. */
export const AT_AIRPORT_M = 8000;
/** A pressure altitude on an airport's runway is within this of its elevation, in any weather. */
const ON_RUNWAY_M = 350;
/** A geometric height this near an airport's elevation is on the ground there. */
const ON_FIELD_M = 60;
/** How far an airport may be and still say something of the ground, and how the doubt grows with the distance. */
const AIRPORT_REACH_M = 150_000;
export const APPROACH_M = 70_000;
export const JET_MS = 90;
const RELIEF = 0.002;
/** The doubt in one GNSS height, and in the height of an unlisted field. */
const FIX_SIGMA_M = 5;
const FIELD_SIGMA_M = 30;

/** Whether the motion alone suits a vehicle or a walker on the ground. Above 6 km only standing still does. */
function looksGrounded({ speedMS, climbMS, dense }: Edge, heightM: number): boolean {
  // In a sparse record, one long step that climbs from a low start is a take-off, and the reverse a landing.
  if (!dense && Math.abs(climbMS) > 0.5 && heightM < 4600) return true;
  const level = !dense || Math.abs(climbMS) < 2.5;
  return level && (heightM < 6000 ? speedMS < 45 : heightM < 8900 && speedMS < 2);
}

/** The ground under a fix that is in the air. It cannot be above the fix. */
export async function groundUnder({ latDeg, lonDeg, heightM: fixM }: Place, terrain?: Terrain): Promise<Ground> {
  const { groundHeight } = await import('../../places/ground-height');
  const { heightM, heightSigmaM: sigmaM, heightSource } = await groundHeight({ latDeg, lonDeg }, terrain);
  const from = heightSource === 'sea' || heightSource === 'terrain' ? heightSource : 'grid';
  return { latDeg, lonDeg, heightM: Math.min(heightM, Math.max(0, fixM)), sigmaM, from, aloft: true };
}

/** The ground at an edge of a recording whose track has a `geoid` or not. */
export async function groundAt(
  edge: Edge,
  { recording, terrain }: { recording: Recording; terrain?: Terrain },
  geoid?: Geoid,
): Promise<Ground> {
  const { latDeg, lonDeg } = edge;
  const heightM = edge.heightM - (geoid?.(latDeg, lonDeg) ?? 0);
  const own: Ground = { latDeg, lonDeg, heightM, sigmaM: FIX_SIGMA_M, from: 'fix', aloft: false };
  if (heightM > SPACE_M) return { ...own, heightM: 0, sigmaM: 0, from: 'sea', aloft: true, conventional: true };
  const geometric = recording.altitudeKind !== 'pressure';
  const grounded = edge.onGround || looksGrounded(edge, heightM);
  if (geometric && grounded && !recording.airliner) return own;

  const airports = await loadAirports();
  const nearest = nearestAirport(airports, edge, AT_AIRPORT_M);
  if (geometric && edge.onGround) return { ...own, airport: nearest };
  // A jet in the air is more likely bound for a large airport than for the nearest.
  const large = edge.speedMS > JET_MS ? airports.filter((airport) => airport.large) : [];
  const airport = nearest ?? nearestAirport(large, edge, APPROACH_M) ?? nearestAirport(airports, edge, AIRPORT_REACH_M);
  if (!airport) return grounded || heightM < ON_FIELD_M ? { ...own, sigmaM: FIELD_SIGMA_M } : groundUnder(own, terrain);
  const awayM = geodesic(edge, airport).lengthM;
  const aboveM = heightM - airport.heightM;
  const field: Ground = { ...own, heightM: airport.heightM, sigmaM: AIRPORT_SIGMA_M, from: 'airport', airport };
  if (awayM < AT_AIRPORT_M) {
    if (geometric && aboveM < ON_FIELD_M)
      return { ...own, airport, sigmaM: Math.hypot(FIX_SIGMA_M, Math.max(0, aboveM)) };
    if (Math.abs(aboveM) < ON_RUNWAY_M) return field;
  }
  if (
    edge.onGround ||
    (grounded && !recording.airliner) ||
    (awayM >= AT_AIRPORT_M && aboveM < RELIEF * awayM) ||
    aboveM < 0
  )
    return { ...own, sigmaM: FIELD_SIGMA_M };
  return { ...field, sigmaM: Math.hypot(AIRPORT_SIGMA_M, RELIEF * awayM), aloft: true };
}

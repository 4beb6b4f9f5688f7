import type { LatLon } from '../../earth/ellipsoid';
import type { GridHeight } from '../../ground/grid';
import type { Terrain } from '../../ground/terrain';
import { loadAirports, nearestAirport } from '../../places/airports';
import type { Fixes } from '../fixes/fixes';
import { AT_AIRPORT_M } from '../heights/ground';

export const placeOf = ({ latDeg, lonDeg }: Fixes, index: number): LatLon => ({
  latDeg: latDeg[index],
  lonDeg: lonDeg[index],
});

/** A road runs on banks and in cuttings, and a fix beside it, which an elevation file's own σ does not allow for. */
const ROADSIDE_M = 15;

/** The bundled ground at a place. The grid is loaded on the first call, which most records never make. */
export async function gridAt(place: LatLon): Promise<GridHeight> {
  const { loadGrid } = await import('../../ground/grid');
  return (await loadGrid(place.latDeg, place.latDeg)).at(place);
}

/** The ground at a place, from the user's elevation files where they reach. What they show under the sea is its bed. */
export async function terrainAt(place: LatLon, terrain: Terrain | undefined): Promise<GridHeight> {
  const [own, grid] = [await terrain?.(place), await gridAt(place)];
  if (!own || (own.heightM <= 0 && grid.lowestM === 0)) return grid;
  const { heightM, sigmaM } = own;
  return { heightM, sigmaM: Math.hypot(sigmaM, ROADSIDE_M), lowestM: heightM - sigmaM, highestM: heightM + sigmaM };
}

/** The ground where an aircraft stands: its airport's, if that is known. */
export async function airfieldAt(place: LatLon, terrain: Terrain | undefined): Promise<GridHeight> {
  const heightM = nearestAirport(await loadAirports(), place, AT_AIRPORT_M)?.heightM;
  if (heightM === undefined) return terrainAt(place, terrain);
  return { heightM, sigmaM: ROADSIDE_M, lowestM: heightM - ROADSIDE_M, highestM: heightM + ROADSIDE_M };
}

/**
 * How far a height lies above (+) or below (−) all that the ground nearby could be. Summits and valley roads lie
 * beyond the grid's highest and lowest cells, and the more so the rougher the country.
 */
export function beyondTerrainM(heightM: number, { lowestM, highestM, sigmaM }: GridHeight, sigmas: number): number {
  return Math.max(0, heightM - highestM - sigmas * sigmaM) + Math.min(0, heightM - lowestM + sigmas * sigmaM);
}

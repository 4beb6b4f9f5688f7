import type { LatLon } from '../../earth/ellipsoid';
import type { GridHeight } from '../../ground/grid';
import type { Fixes } from '../fixes/fixes';

export const placeOf = ({ latDeg, lonDeg }: Fixes, index: number): LatLon => ({
  latDeg: latDeg[index],
  lonDeg: lonDeg[index],
});

/** The ground at a place. The grid is loaded on the first call, which most records never make. */
export async function terrainAt(place: LatLon): Promise<GridHeight> {
  const { loadGrid } = await import('../../ground/grid');
  return (await loadGrid(place.latDeg, place.latDeg)).at(place);
}

/**
 * How far a height lies above (+) or below (−) all that the ground nearby could be. Summits and valley roads lie
 * beyond the grid's highest and lowest cells, and the more so the rougher the country.
 */
export function beyondTerrainM(heightM: number, { lowestM, highestM, sigmaM }: GridHeight, sigmas: number): number {
  return Math.max(0, heightM - highestM - sigmas * sigmaM) + Math.min(0, heightM - lowestM + sigmas * sigmaM);
}

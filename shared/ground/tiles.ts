// The bundled heights and towns are cut into the same tiles. Each row of tiles is one file, and each tile is packed
// on its own, so a look-up reads and unpacks little.
import type { LatLon } from '../earth/ellipsoid';

export const TILE_DEG = 15;
export const TILE_ROWS = 180 / TILE_DEG;
export const TILE_COLUMNS = 360 / TILE_DEG;

/** A row of tiles from Greenwich eastward, each deflated and in base 64. A tile with nothing in it is empty. */
export type PackedRow = string[];

/** Rows count from the South Pole. */
function tileRowOf(latDeg: number): number {
  return Math.min(TILE_ROWS - 1, Math.max(0, Math.floor((latDeg + 90) / TILE_DEG)));
}

export function tileOf({ latDeg, lonDeg }: LatLon): { row: number; column: number } {
  return { row: tileRowOf(latDeg), column: (Math.floor(lonDeg / TILE_DEG) + 2 * TILE_COLUMNS) % TILE_COLUMNS };
}

export function tileRowsBetween(southDeg: number, northDeg: number): number[] {
  const first = tileRowOf(southDeg);
  return Array.from({ length: tileRowOf(northDeg) - first + 1 }, (_, index) => first + index);
}

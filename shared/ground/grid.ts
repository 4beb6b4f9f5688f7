// The bundled heights of the ground: NOAA's ETOPO5, with water at its surface. docs/places.md has its calibration.
import type { LatLon } from '../earth/ellipsoid';
import { localSigmaM, regionalSigmaM } from './error-model';
import { TILE_COLUMNS, TILE_DEG, tileRowsBetween, type PackedRow } from './tiles';

export const CELLS_PER_DEG = 12;
export const TILE_CELLS = TILE_DEG * CELLS_PER_DEG;
/** Heights are stored in whole steps of this. */
export const HEIGHT_STEP_M = 4;
const [ROWS, COLUMNS] = [180 * CELLS_PER_DEG, 360 * CELLS_PER_DEG];
/** Relief is taken over this many cells to each side: a square of 46 km from north to south. */
const RELIEF_REACH_CELLS = 2;

export interface GridHeight {
  heightM: number;
  /** Its errors have long tails: a summit or a valley floor can be 3σ off. */
  sigmaM: number;
  /** The lowest and the highest cell nearby. Their difference is the relief. Both are 0 on the open sea. */
  lowestM: number;
  highestM: number;
}

export interface Grid {
  /** Interpolated between the four nearest cells. It is quick enough to ask for every pixel or fix. */
  heightM(latDeg: number, lonDeg: number): number;
  at(point: LatLon): GridHeight;
}

/** For each row of tiles that has been loaded, the way to a tile's bytes. */
const loadedRows: ((column: number) => Uint8Array)[] = [];
const tiles: (Int16Array | undefined)[] = [];

/** A tile holds each cell's step up from the one before, with the sign in the lowest bit: all low bytes, then all high. */
function unpackHeights(bytes: Uint8Array): Int16Array {
  const heightsM = new Int16Array(TILE_CELLS ** 2);
  for (let i = 0, steps = 0; i < bytes.length / 2; i++) {
    const folded = bytes[i] | (bytes[i + heightsM.length] << 8);
    steps += (folded >> 1) ^ -(folded & 1);
    heightsM[i] = steps * HEIGHT_STEP_M;
  }
  return heightsM;
}

function cellM(anyRow: number, anyColumn: number): number {
  const row = Math.min(ROWS - 1, Math.max(0, anyRow));
  const column = ((anyColumn % COLUMNS) + COLUMNS) % COLUMNS;
  const tileRow = Math.floor(row / TILE_CELLS);
  const tileColumn = Math.floor(column / TILE_CELLS);
  const tile = (tiles[tileRow * TILE_COLUMNS + tileColumn] ??= unpackHeights(loadedRows[tileRow](tileColumn)));
  return tile[(row % TILE_CELLS) * TILE_CELLS + (column % TILE_CELLS)];
}

function heightM(latDeg: number, lonDeg: number): number {
  const y = (latDeg + 90) * CELLS_PER_DEG - 0.5;
  const x = lonDeg * CELLS_PER_DEG - 0.5;
  const row = Math.floor(y);
  const column = Math.floor(x);
  const east = x - column;
  const southM = cellM(row, column) * (1 - east) + cellM(row, column + 1) * east;
  const northM = cellM(row + 1, column) * (1 - east) + cellM(row + 1, column + 1) * east;
  return southM + (northM - southM) * (y - row);
}

function at({ latDeg, lonDeg }: LatLon): GridHeight {
  const [row, column] = [Math.floor((latDeg + 90) * CELLS_PER_DEG), Math.floor(lonDeg * CELLS_PER_DEG)];
  let [lowestM, highestM] = [Infinity, -Infinity];
  for (let north = -RELIEF_REACH_CELLS; north <= RELIEF_REACH_CELLS; north++) {
    for (let east = -RELIEF_REACH_CELLS; east <= RELIEF_REACH_CELLS; east++) {
      const nearM = cellM(row + north, column + east);
      lowestM = Math.min(lowestM, nearM);
      highestM = Math.max(highestM, nearM);
    }
  }
  const sigmaM = Math.hypot(localSigmaM(highestM - lowestM), regionalSigmaM(highestM - lowestM));
  return { heightM: heightM(latDeg, lonDeg), sigmaM, lowestM, highestM };
}

/** The grid between two latitudes, outside which it must not be asked. Any longitude will do. */
export async function loadGrid(southDeg = -90, northDeg = 90): Promise<Grid> {
  const marginDeg = (RELIEF_REACH_CELLS + 1) / CELLS_PER_DEG;
  for (const row of tileRowsBetween(southDeg - marginDeg, northDeg + marginDeg)) {
    if (loadedRows[row]) continue;
    const { unpackTile } = await import('./unpack');
    const packed: PackedRow = (await import(`./grid/heights-${row}.table.json`)).default;
    loadedRows[row] = (column) => unpackTile(packed[column]);
  }
  return { heightM, at };
}

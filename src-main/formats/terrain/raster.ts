import type { LatLon } from '../../../shared/earth/ellipsoid';
import type { MeasuredHeight } from '../../../shared/ground/terrain';

/** An elevation file as a lattice of samples. */
export interface Raster {
  /** What it keeps in memory, which a cache must see. */
  file: Uint8Array;
  columns: number;
  rows: number;
  /** Where a point lies, in samples from the first one. */
  locate(point: LatLon): [column: number, row: number];
  /** Metres above sea level, for a block of samples, row by row. A hole is NaN. */
  read(block: Record<'column' | 'row' | 'columns' | 'rows', number>, near: LatLon): Promise<Float64Array>;
}

/** A file does not say how good it is. SRTM is good to about this, trees and roofs included. */
const SURVEY_SIGMA_M = 6;
/** What lies between the samples, and a misplacement of half a sample, as a share of the rise from one to the next. */
const RISE_SHARE = 0.5;
/** Heights outside these mark holes, whatever the file says that it marks them with. */
const [LOWEST_M, HIGHEST_M] = [-450, 9000];
export const isHeight = (heightM: number): boolean => heightM >= LOWEST_M && heightM <= HIGHEST_M;

/** The height between the four nearest samples. There is none outside the file, nor if the nearer of them are holes. */
export async function heightIn(raster: Raster, point: LatLon): Promise<MeasuredHeight | undefined> {
  const sizes = [raster.columns, raster.rows];
  const at = raster.locate(point);
  if (!at.every((index, axis) => index >= -0.5 && index <= sizes[axis] - 0.5)) return undefined;
  const [x, y] = at.map((index, axis) => Math.min(sizes[axis] - 1, Math.max(0, index)));
  const [column, row] = [Math.min(Math.floor(x), raster.columns - 2), Math.min(Math.floor(y), raster.rows - 2)];
  const samples = [...(await raster.read({ column, row, columns: 2, rows: 2 }, point))]
    .map((heightM, i) => ({
      heightM,
      weight: (i % 2 ? x - column : 1 + column - x) * (i > 1 ? y - row : 1 + row - y),
    }))
    .filter(({ heightM }) => isHeight(heightM));
  const total = samples.reduce((sum, { weight }) => sum + weight, 0);
  if (total < 0.5) return undefined;
  const heightsM = samples.map(({ heightM }) => heightM);
  return {
    heightM: samples.reduce((sum, { heightM, weight }) => sum + heightM * weight, 0) / total,
    sigmaM: Math.hypot(SURVEY_SIGMA_M, RISE_SHARE * (Math.max(...heightsM) - Math.min(...heightsM))),
  };
}

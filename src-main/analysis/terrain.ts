import type { MeasuredHeight, Terrain } from '../../shared/ground/terrain';
import type { FileRef } from '../../shared/project/basics';
import { heightIn, type Raster } from '../formats/terrain/raster';
import type { Workspace } from './workspace';

export async function openRaster(file: FileRef, workspace: Workspace): Promise<Raster> {
  const { readTerrain } = await import('../formats/terrain/read-terrain');
  return workspace.remember(['terrain', file], () => readTerrain(workspace.open(file)));
}

/** The user's elevation files as one terrain, in which the file with the smallest σ at a point gives its height. */
export async function openTerrain(files: FileRef[] | undefined, workspace: Workspace): Promise<Terrain | undefined> {
  if (!files?.length) return undefined;
  const rasters: Raster[] = [];
  for (const file of files) rasters.push(await openRaster(file, workspace));
  return async (point) => {
    const heights: MeasuredHeight[] = [];
    for (const raster of rasters) {
      const height = await heightIn(raster, point);
      if (height) heights.push(height);
    }
    return heights.sort((a, b) => a.sigmaM - b.sigmaM).at(0);
  };
}

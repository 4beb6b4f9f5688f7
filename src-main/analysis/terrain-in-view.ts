// The heights of the user's elevation files at the many points of a map, read in large blocks that are kept.
import type { LatLon } from '../../shared/earth/ellipsoid';
import type { Frame } from '../../shared/map/frame';
import type { FileRef } from '../../shared/project/basics';
import { isHeight, type Raster } from '../formats/terrain/raster';
import { openRaster } from './terrain';
import type { Workspace } from './workspace';

const [BLOCK_COLUMNS, BLOCK_ROWS] = [4096, 1024];
/** A file that needs more for one map would take too long, and is left out until the map is zoomed in. */
const MOST_BLOCKS = 8;

export interface FilesInView {
  /** How far apart the samples of the finest file lie on the map. */
  spacingPx: number;
  /** NaN where no file has a height, and nothing if that is everywhere. */
  heights(points: readonly LatLon[]): Promise<Float32Array | undefined>;
}

interface Opened {
  file: FileRef;
  raster: Raster;
  spacingPx: number;
}

/** Whether a file may show in a frame, and how finely. The frame's outline is laid on the file's lattice. */
function spacingIn({ width, height, pointAt }: Frame, raster: Raster): number | undefined {
  const at = (across: number, down: number): number[] => raster.locate(pointAt(across * width, down * height));
  const outline = [0, 0.5, 1].flatMap((across) => [0, 0.5, 1].map((down) => at(across, down)));
  const overlaps = [raster.columns, raster.rows].every(
    (size, axis) => outline.some((index) => index[axis] >= 0) && outline.some((index) => index[axis] < size),
  );
  const [top, bottom] = [at(0.5, 0), at(0.5, 1)];
  return overlaps ? height / Math.hypot(bottom[0] - top[0], bottom[1] - top[1]) : undefined;
}

/** Writes a file's heights where there are none yet. Blocks share their last column and row with their neighbours. */
async function fillIn(
  heightsM: Float32Array,
  points: readonly LatLon[],
  { file, raster }: Opened,
  workspace: Workspace,
): Promise<void> {
  const across = Math.ceil(raster.columns / BLOCK_COLUMNS);
  const byBlock = new Map<number, { index: number; x: number; y: number }[]>();
  points.forEach((point, index) => {
    if (!Number.isNaN(heightsM[index])) return;
    const [x, y] = raster.locate(point);
    if (!(x >= 0 && y >= 0 && x < raster.columns - 1 && y < raster.rows - 1)) return;
    const block = Math.floor(y / BLOCK_ROWS) * across + Math.floor(x / BLOCK_COLUMNS);
    if (!byBlock.has(block)) byBlock.set(block, []);
    byBlock.get(block)?.push({ index, x: x % BLOCK_COLUMNS, y: y % BLOCK_ROWS });
  });
  if (byBlock.size > MOST_BLOCKS) return;
  for (const [block, spots] of byBlock) {
    const [column, row] = [(block % across) * BLOCK_COLUMNS, Math.floor(block / across) * BLOCK_ROWS];
    const columns = Math.min(BLOCK_COLUMNS + 1, raster.columns - column);
    const rows = Math.min(BLOCK_ROWS + 1, raster.rows - row);
    const samples = await workspace.remember(['terrain-block', file, block], async () => {
      workspace.report({ label: `Shading ${file.name}` });
      const read = await raster.read({ column, row, columns, rows }, points[spots[0].index]);
      return new Float32Array(read).map((heightM) => (isHeight(heightM) ? heightM : NaN));
    });
    for (const { index, x, y } of spots) {
      const corner = Math.floor(y) * columns + Math.floor(x);
      const along = (i: number): number => samples[i] + (x % 1) * (samples[i + 1] - samples[i]);
      heightsM[index] = along(corner) + (y % 1) * (along(corner + columns) - along(corner));
    }
  }
}

/** The files that reach into a frame, if any do. Where they overlap, the finest gives the height. */
export async function filesInView(
  frame: Frame,
  files: FileRef[],
  workspace: Workspace,
): Promise<FilesInView | undefined> {
  const opened: Opened[] = [];
  for (const file of files) {
    const raster = await openRaster(file, workspace);
    const spacingPx = spacingIn(frame, raster);
    if (spacingPx) opened.push({ file, raster, spacingPx });
  }
  if (opened.length === 0) return undefined;
  opened.sort((a, b) => a.spacingPx - b.spacingPx);
  return {
    spacingPx: opened[0].spacingPx,
    async heights(points) {
      const heightsM = new Float32Array(points.length).fill(NaN);
      for (const one of opened) await fillIn(heightsM, points, one, workspace);
      return heightsM.every(Number.isNaN) ? undefined : heightsM;
    },
  };
}

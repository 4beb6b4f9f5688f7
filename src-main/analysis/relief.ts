import type { Overlay } from '../../shared/api/map-calls';
import { MEAN_RADIUS_M, RAD_PER_DEG } from '../../shared/earth/constants';
import type { LatLon } from '../../shared/earth/ellipsoid';
import { InputError } from '../../shared/errors';
import { CELLS_PER_DEG, loadGrid } from '../../shared/ground/grid';
import { pixelSizeM, type Frame } from '../../shared/map/frame';
import { shade, type Theme } from '../../shared/map/shading';
import type { FileRef } from '../../shared/project/basics';
import { writePng } from '../formats/exports/png';
import type { Workspace } from './workspace';

const CELL_M = (MEAN_RADIUS_M * RAD_PER_DEG) / CELLS_PER_DEG;
/** Samples are at least this far apart, and further in a frame that would need more than so many. */
const [LEAST_STEP_PX, MOST_SAMPLES] = [2, 250_000];
/** Closer than this, a few cells of the grid fill the map, and would only mislead. */
const GRID_FROM_PIXEL_M = 45;
/** Further out than this, an elevation file shows no more than the grid does. */
const FILES_UP_TO_PIXEL_M = 1500;

type Heights = (points: readonly LatLon[]) => Promise<Float32Array | undefined>;

/** Shades a frame from heights that are known every `spacingPx`. It takes two samples of each, which hides their edges. */
async function overlayOf(frame: Frame, spacingPx: number, heights: Heights, theme: Theme): Promise<Overlay[]> {
  const stepPx = Math.max(LEAST_STEP_PX, Math.sqrt((frame.width * frame.height) / MOST_SAMPLES), spacingPx / 2);
  const [columns, rows] = [frame.width, frame.height].map((px) => Math.ceil(px / stepPx) + 2);
  const points: LatLon[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      points.push(frame.pointAt((column - 0.5) * stepPx, (row - 0.5) * stepPx));
    }
  }
  const heightsM = await heights(points);
  if (!heightsM) return [];
  const png = writePng(columns, rows, shade({ columns, rows, stepM: stepPx * pixelSizeM(frame), heightsM }, theme));
  const url = `data:image/png;base64,${png.toString('base64')}`;
  return [{ url, left: -stepPx, top: -stepPx, width: columns * stepPx, height: rows * stepPx }];
}

/** A projection may give no point, or an impossible one, beyond the edge of the world. */
const isOnEarth = ({ latDeg, lonDeg }: LatLon): boolean => Math.abs(latDeg) <= 90 && Number.isFinite(lonDeg);

async function gridHeights(points: readonly LatLon[]): Promise<Float32Array> {
  let [southDeg, northDeg] = [90, -90];
  for (const point of points) {
    if (point.latDeg < southDeg) southDeg = point.latDeg;
    if (point.latDeg > northDeg) northDeg = point.latDeg;
  }
  const grid = await loadGrid(southDeg, northDeg);
  return new Float32Array(points.length).map((_, i) =>
    isOnEarth(points[i]) ? grid.heightM(points[i].latDeg, points[i].lonDeg) : 0,
  );
}

/** Shaded relief from the bundled grid, and over it that of the user's elevation files. It is to be cut to the land. */
export async function reliefOf(
  frame: Frame,
  theme: Theme,
  terrain: FileRef[] | undefined,
  workspace: Workspace,
): Promise<Overlay[]> {
  const pixelM = pixelSizeM(frame);
  const bundled = pixelM >= GRID_FROM_PIXEL_M ? await overlayOf(frame, CELL_M / pixelM, gridHeights, theme) : [];
  if (!terrain?.length || pixelM > FILES_UP_TO_PIXEL_M) return bundled;
  const { filesInView } = await import('./terrain-in-view');
  try {
    const files = await filesInView(frame, terrain, workspace);
    return files ? [...bundled, ...(await overlayOf(frame, files.spacingPx, files.heights, theme))] : bundled;
  } catch (error) {
    // A damaged part of a file is refused where a height is taken from it. A map can do without.
    if (error instanceof InputError) return bundled;
    throw error;
  }
}

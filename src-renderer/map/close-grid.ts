import { wrapLongitude } from '../../shared/earth/ellipsoid';
import { WORLD } from '../../shared/map/frame';
import { formatLatLon } from '../../shared/units/format';
import { PROJECTIONS, type Projection } from './projections';
import { boxOf, type Sheet } from './sheet';

/** From here on the lines of the world's graticule may all be out of view. */
const FROM_ZOOM = 7;
const APART_PX = 200;

/** A parallel or a meridian, with its distance from the top or the left of the sheet. */
interface GridLine {
  px: number;
  text: string;
}

function multiplesBetween(least: number, most: number, step: number): number[] {
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, count) => (first + count) * step);
}

/** Parallels and meridians at a round spacing, for the Mercator map when it is zoomed in. */
export function closeGrid(
  sheet: Sheet,
  projection: Projection,
): Record<'parallels' | 'meridians', GridLine[]> | undefined {
  if (projection !== PROJECTIONS.mercator || sheet.zoom < FROM_ZOOM) return undefined;
  const pixelDeg = 360 / WORLD / sheet.scale;
  const power = Math.floor(Math.log10(APART_PX * pixelDeg));
  const stepDeg = 10 ** power * ([1, 2, 5].find((digit) => digit * 10 ** power >= APART_PX * pixelDeg) ?? 10);
  const { southDeg, northDeg, westDeg, eastDeg } = boxOf(sheet, projection);
  const words = (latDeg: number, lonDeg: number): string[] =>
    formatLatLon({ latDeg, lonDeg }, Math.max(0, -power)).split(', ');
  return {
    parallels: multiplesBetween(southDeg, northDeg, stepDeg).map((latDeg) => ({
      px: projection.project(latDeg, 0)[1] * sheet.scale - sheet.origin.y,
      text: words(latDeg, 0)[0],
    })),
    meridians: multiplesBetween(westDeg, eastDeg, stepDeg).map((lonDeg) => ({
      px: (lonDeg - westDeg) / pixelDeg,
      text: words(0, wrapLongitude(lonDeg))[1],
    })),
  };
}

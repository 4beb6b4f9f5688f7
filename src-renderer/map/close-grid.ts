import { wrapLongitude } from '../../shared/earth/ellipsoid';
import { formatLatLon } from '../../shared/units/format';
import type { Palette } from '../theme/colors';
import type { Sheet } from './canvas-layer';
import { PROJECTIONS, WORLD } from './projections';

/** From here on the countries' outlines may all be out of view, and the grid is what says where one is. */
export const CLOSE_GRID_FROM_ZOOM = 7;
const APART_PX = 150;

function multiplesBetween(least: number, most: number, step: number): number[] {
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, count) => (first + count) * step);
}

/** Parallels and meridians of the Mercator map at a round spacing, labelled where they cross. */
export function paintCloseGrid({ context, origin, scale, width, height }: Sheet, color: Palette): void {
  const { project, d3 } = PROJECTIONS.mercator;
  const pixelDeg = 360 / WORLD / scale;
  const power = Math.floor(Math.log10(APART_PX * pixelDeg));
  const stepDeg = 10 ** power * ([1, 2, 5].find((digit) => digit * 10 ** power >= APART_PX * pixelDeg) ?? 10);
  const [north, south] = [origin.y, origin.y + height].map((y) => d3.invert?.([0, y / scale])?.[1] ?? 0);
  const west = origin.x * pixelDeg - 180;
  context.font = `10px ${color('font')}`;
  context.fillStyle = color('muted');
  const meridians = multiplesBetween(west, west + width * pixelDeg, stepDeg).map((lonDeg) => ({
    lonDeg,
    x: (lonDeg - west) / pixelDeg,
  }));
  context.globalAlpha = 0.7;
  context.beginPath();
  for (const { x } of meridians) {
    context.moveTo(x, 0);
    context.lineTo(x, height);
  }
  for (const latDeg of multiplesBetween(south, north, stepDeg)) {
    const y = project(latDeg, 0)[1] * scale - origin.y;
    context.moveTo(0, y);
    context.lineTo(width, y);
    for (const { lonDeg, x } of meridians) {
      context.fillText(formatLatLon({ latDeg, lonDeg: wrapLongitude(lonDeg) }, Math.max(0, -power)), x + 4, y - 4);
    }
  }
  context.stroke();
}

import type L from 'leaflet';
import type { LatLon } from '../../shared/earth/ellipsoid';
import { WORLD } from '../../shared/map/frame';
import type { Pixel } from '../../shared/map/label-layout';
import { boxWithin, type Box } from '../../shared/places/box';
import type { Pen } from '../ui/pen';
import type { Projection } from './projections';

/** A drawing laid on the plane of a projection: the plane point p is at `p × scale − origin`. */
export interface Sheet {
  context: Pen;
  width: number;
  height: number;
  zoom: number;
  scale: number;
  origin: L.Point;
}

/** The origins' x for each copy of a shape between two plane x that shows on the sheet. */
export function copiesOn(
  { origin, scale, width }: Sheet,
  { repeats }: Projection,
  left: number,
  right: number,
): number[] {
  if (!repeats) return [origin.x];
  const first = Math.ceil((origin.x / scale - right) / WORLD);
  const last = Math.floor(((origin.x + width) / scale - left) / WORLD);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, copy) => origin.x - (first + copy) * WORLD * scale);
}

/** Where a point lies on the sheet, once for each copy of the world. */
export function pixelsOf(sheet: Sheet, projection: Projection, { latDeg, lonDeg }: LatLon): Pixel[] {
  const [x, y] = projection.project(latDeg, lonDeg);
  return copiesOn(sheet, projection, x, x).map((originX) => [
    x * sheet.scale - originX,
    y * sheet.scale - sheet.origin.y,
  ]);
}

/** A bit for each edge of the sheet that a point lies beyond. Two points that share a bit hide the line between them. */
export function beyond({ width, height }: Sheet, x: number, y: number): number {
  const slack = 20;
  return +(x < -slack) | (+(x > width + slack) << 1) | (+(y < -slack) << 2) | (+(y > height + slack) << 3);
}

/** A box that holds a rectangle of the plane, which is given in pixels at a scale. */
export function boxOf(
  { origin, scale, width, height }: Omit<Sheet, 'context' | 'zoom'>,
  { repeats, d3 }: Projection,
): Box {
  const pixelDeg = 360 / WORLD / scale;
  const pointAt = (x: number, y: number): number[] =>
    d3.invert?.([(origin.x + x) / scale, (origin.y + y) / scale]) ?? [0, 0];
  if (repeats) {
    const westDeg = origin.x * pixelDeg - 180;
    return {
      southDeg: pointAt(0, height)[1],
      northDeg: pointAt(0, 0)[1],
      westDeg,
      eastDeg: westDeg + width * pixelDeg,
    };
  }
  const [lonDeg, latDeg] = pointAt(width / 2, height / 2);
  return boxWithin({ latDeg, lonDeg }, Math.min(180, (pixelDeg * Math.hypot(width, height)) / 2));
}

export async function imageAt(url: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return image;
}

import { MEAN_RADIUS_M } from '../earth/constants';
import { wrapLongitude, type LatLon } from '../earth/ellipsoid';
import { boxAround, roughDistanceM, type Box } from '../places/box';

export const PLANE_NAMES = ['mercator', 'north', 'south'] as const;
export type PlaneName = (typeof PLANE_NAMES)[number];

/** The world's width in plane units, which are pixels at zoom 0. */
export const WORLD = 256;

/** A rectangle of a map in any projection, in pixels from its top left corner. */
export interface Frame {
  width: number;
  height: number;
  pointAt(x: number, y: number): LatLon;
}

/** The size of a pixel in the middle of a frame. */
export function pixelSizeM({ width, height, pointAt }: Frame): number {
  return roughDistanceM(pointAt(width / 2, height / 2), pointAt(width / 2, height / 2 + 1));
}

/** The zoom at which the world map has pixels of this size in middle latitudes. */
export function zoomFor(pixelM: number): number {
  return Math.log2((Math.SQRT2 * Math.PI * MEAN_RADIUS_M) / WORLD / pixelM);
}

/** A box that holds all of a frame, whose projection keeps distances from the middle roughly true. */
export function boxOfRegion(frame: Frame): Box {
  const { latDeg, lonDeg } = frame.pointAt(frame.width / 2, frame.height / 2);
  const reachM = 0.55 * Math.hypot(frame.width, frame.height) * pixelSizeM(frame);
  return boxAround({ latDeg, lonDeg: wrapLongitude(lonDeg) }, reachM);
}

// The planes on which the window draws the Earth.
import { geoAzimuthalEquidistant, geoMercator, type GeoProjection } from 'd3-geo';
import { WORLD, type Frame, type PlaneName } from './frame';

const centred = (projection: GeoProjection): GeoProjection =>
  projection.scale(WORLD / (2 * Math.PI)).translate([WORLD / 2, WORLD / 2]);

/** Azimuthal equidistant, with longitude 0 towards the viewer in the north and away in the south. */
const polar = (poleDeg: number): GeoProjection =>
  centred(geoAzimuthalEquidistant().rotate([0, -poleDeg]).clipAngle(170)).precision(0.05);

export const PLANES: Record<PlaneName, GeoProjection> = {
  mercator: centred(geoMercator()).precision(0),
  north: polar(90),
  south: polar(-90),
};

/** The frame of a rectangle of a plane, which is given in pixels at the zoom. */
export function frameOn(
  plane: PlaneName,
  { zoom, left, top, width, height }: Record<'zoom' | 'left' | 'top' | 'width' | 'height', number>,
): Frame {
  const scale = 2 ** zoom;
  return {
    width,
    height,
    pointAt(x, y) {
      const [lonDeg, latDeg] = PLANES[plane].invert?.([(left + x) / scale, (top + y) / scale]) ?? [0, 0];
      return { latDeg, lonDeg };
    },
  };
}

import { geoAzimuthalEquidistant, geoMercator, type GeoProjection } from 'd3-geo';
import L from 'leaflet';

export const PROJECTION_LABELS = { mercator: 'World', north: 'North pole', south: 'South pole' };
export type ProjectionName = keyof typeof PROJECTION_LABELS;

/** The world's width in plane units, which are pixels at zoom 0. */
export const WORLD = 256;
/** Beyond this the Mercator plane ends. */
const MERCATOR_LIMIT_DEG = 85.05;

export interface Projection {
  /** Whether the world repeats to the east and west. */
  repeats: boolean;
  crs: L.CRS;
  /** For outlines, which it clips. */
  d3: GeoProjection;
  /** Plane coordinates. Where the world repeats, a longitude beyond ±180° lands on a neighbouring copy. */
  project(latDeg: number, lonDeg: number): [number, number];
}

function mercator(): Projection {
  const d3 = geoMercator()
    .scale(WORLD / (2 * Math.PI))
    .translate([WORLD / 2, WORLD / 2])
    .precision(0);
  return {
    repeats: true,
    crs: L.CRS.EPSG3857,
    d3,
    project(latDeg, lonDeg) {
      const [, y] = d3([0, Math.max(-MERCATOR_LIMIT_DEG, Math.min(MERCATOR_LIMIT_DEG, latDeg))]) ?? [0, 0];
      return [WORLD * (0.5 + lonDeg / 360), y];
    },
  };
}

/** Azimuthal equidistant, with longitude 0 towards the viewer in the north and away in the south. */
function polar(poleDeg: number): Projection {
  const d3 = geoAzimuthalEquidistant()
    .rotate([0, -poleDeg])
    .clipAngle(170)
    .scale(WORLD / (2 * Math.PI))
    .translate([WORLD / 2, WORLD / 2])
    .precision(0.05);
  const project = (latDeg: number, lonDeg: number): [number, number] => d3([lonDeg, latDeg]) ?? [0, 0];
  const projection: L.Projection = {
    project: ({ lat, lng }: L.LatLngLiteral) => L.point(project(lat, lng)),
    unproject(point) {
      const [lng, lat] = d3.invert?.([L.point(point).x, L.point(point).y]) ?? [0, poleDeg];
      return L.latLng(lat, lng);
    },
    bounds: L.bounds([0, 0], [WORLD, WORLD]),
  };
  const transformation = new L.Transformation(1 / WORLD, 0, 1 / WORLD, 0);
  const crs = L.Util.extend({}, L.CRS.Earth, { projection, transformation, wrapLng: undefined, infinite: true });
  return { repeats: false, crs, d3, project };
}

export const PROJECTIONS: Record<ProjectionName, Projection> = {
  mercator: mercator(),
  north: polar(90),
  south: polar(-90),
};

/** The position of a point on the copy of the world that is nearest to the middle of the map. */
export function nearestCopy(map: L.Map, latDeg: number, lonDeg: number): L.LatLng {
  return L.latLng(latDeg, lonDeg + 360 * Math.round((map.getCenter().lng - lonDeg) / 360));
}

import type { GeoProjection } from 'd3-geo';
import L from 'leaflet';
import { WORLD, type PlaneName } from '../../shared/map/frame';
import { PLANES } from '../../shared/map/planes';

export const PROJECTION_LABELS: Record<PlaneName, string> = {
  mercator: 'World',
  north: 'North pole',
  south: 'South pole',
};

/** Beyond this the Mercator plane ends. */
const MERCATOR_LIMIT_DEG = 85.05;

export interface Projection {
  name: PlaneName;
  /** Whether the world repeats to the east and west. */
  repeats: boolean;
  crs: L.CRS;
  /** For outlines, which it clips. */
  d3: GeoProjection;
  /** Plane coordinates. Where the world repeats, a longitude beyond ±180° lands on a neighbouring copy. */
  project(latDeg: number, lonDeg: number): [number, number];
}

function mercator(): Projection {
  const d3 = PLANES.mercator;
  return {
    name: 'mercator',
    repeats: true,
    crs: L.CRS.EPSG3857,
    d3,
    project(latDeg, lonDeg) {
      const [, y] = d3([0, Math.max(-MERCATOR_LIMIT_DEG, Math.min(MERCATOR_LIMIT_DEG, latDeg))]) ?? [0, 0];
      return [WORLD * (0.5 + lonDeg / 360), y];
    },
  };
}

function polar(name: PlaneName, poleDeg: number): Projection {
  const d3 = PLANES[name];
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
  return { name, repeats: false, crs, d3, project };
}

export const PROJECTIONS: Record<PlaneName, Projection> = {
  mercator: mercator(),
  north: polar('north', 90),
  south: polar('south', -90),
};

/** The position of a point on the copy of the world that is nearest to the middle of the map. */
export function nearestCopy(map: L.Map, latDeg: number, lonDeg: number): L.LatLng {
  return L.latLng(latDeg, lonDeg + 360 * Math.round((map.getCenter().lng - lonDeg) / 360));
}

import { geoArea, geoStream, type GeoPermissibleObjects } from 'd3-geo';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import fineUrl from 'world-atlas/countries-10m.json?url';
import coarseUrl from 'world-atlas/countries-110m.json?url';
import mediumUrl from 'world-atlas/countries-50m.json?url';
import type { Projection } from './projections';

/** Lines or rings on the plane, as x, y pairs, with the box that holds them. */
export interface Shape {
  lines: Float64Array[];
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Natural Earth's countries at three scales, each with the zoom from which it is needed. */
export const DETAILS = [
  { fromZoom: -Infinity, url: coarseUrl },
  { fromZoom: 3, url: mediumUrl },
  { fromZoom: 5.5, url: fineUrl },
];

/** The longest that projecting may hold up the window at a time. */
const SLICE_MS = 10;

export function shapeOf(geometry: GeoPermissibleObjects, { d3 }: Projection): Shape {
  const shape: Shape = { lines: [], left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  let line: number[] = [];
  const nothing = (): void => undefined;
  const sink = d3.stream({
    point(x, y) {
      line.push(x, y);
      shape.left = Math.min(shape.left, x);
      shape.right = Math.max(shape.right, x);
      shape.top = Math.min(shape.top, y);
      shape.bottom = Math.max(shape.bottom, y);
    },
    lineStart: () => (line = []),
    lineEnd: () => shape.lines.push(Float64Array.from(line)),
    polygonStart: nothing,
    polygonEnd: nothing,
  });
  geoStream(geometry, sink);
  return shape;
}

export async function loadCountries(url: string, projection: Projection): Promise<Shape[]> {
  const topology: Topology<{ countries: GeometryCollection }> = await (await fetch(url)).json();
  const shapes: Shape[] = [];
  let sliceEndMs = 0;
  for (const country of topology.objects.countries.geometries) {
    const polygons = country.type === 'Polygon' ? [country.arcs] : country.type === 'MultiPolygon' ? country.arcs : [];
    for (const arcs of polygons) {
      if (performance.now() > sliceEndMs) {
        await new Promise((resume) => setTimeout(resume));
        sliceEndMs = performance.now() + SLICE_MS;
      }
      const polygon = feature(topology, { type: 'Polygon', arcs });
      // A few islets are wound the wrong way, which on a sphere makes them all the world but themselves.
      if (arcs[0].length > 1 || geoArea(polygon) < 2 * Math.PI) shapes.push(shapeOf(polygon, projection));
    }
  }
  return shapes;
}

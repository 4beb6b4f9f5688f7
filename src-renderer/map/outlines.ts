// The map's coasts, borders, lakes and rivers, projected once for each plane and level of detail.
import { geoArea, geoStream, type GeoPermissibleObjects } from 'd3-geo';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import fineUrl from 'world-atlas/countries-10m.json?url';
import coarseUrl from 'world-atlas/countries-110m.json?url';
import mediumUrl from 'world-atlas/countries-50m.json?url';
import { loadWaters } from '../../shared/map/waters';
import type { Projection } from './projections';
import { beyond, copiesOn, type Sheet } from './sheet';

/** Lines or rings on the plane, as x, y pairs, with the box that holds them. */
export interface Shape {
  lines: Float64Array[];
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Outlines {
  countries: Shape[];
  lakes: Shape[];
  rivers: (Shape & { rank: number })[];
}

/** Natural Earth's countries, for the same levels of detail as the waters. */
const COUNTRY_URLS = [coarseUrl, mediumUrl, fineUrl];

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

async function inSlices<Item, Result>(items: readonly Item[], work: (item: Item) => Result): Promise<Result[]> {
  const results: Result[] = [];
  let sliceEndMs = 0;
  for (const item of items) {
    if (performance.now() > sliceEndMs) {
      await new Promise((resume) => setTimeout(resume));
      sliceEndMs = performance.now() + SLICE_MS;
    }
    results.push(work(item));
  }
  return results;
}

async function loadCountries(url: string, projection: Projection): Promise<Shape[]> {
  const topology: Topology<{ countries: GeometryCollection }> = await (await fetch(url)).json();
  const polygons = topology.objects.countries.geometries.flatMap((country) =>
    country.type === 'Polygon' ? [country.arcs] : country.type === 'MultiPolygon' ? country.arcs : [],
  );
  const shapes = await inSlices(polygons, (arcs) => {
    const polygon = feature(topology, { type: 'Polygon', arcs });
    // A few islets are wound the wrong way, which on a sphere makes them all the world but themselves.
    return arcs[0].length > 1 || geoArea(polygon) < 2 * Math.PI ? [shapeOf(polygon, projection)] : [];
  });
  return shapes.flat();
}

async function project(level: number, projection: Projection): Promise<Outlines> {
  const [countries, { lakes, rivers }] = await Promise.all([
    loadCountries(COUNTRY_URLS[level], projection),
    loadWaters(level),
  ]);
  return {
    countries,
    lakes: await inSlices(lakes, (lake) => shapeOf(lake, projection)),
    rivers: await inSlices(rivers, (river) => ({ ...shapeOf(river, projection), rank: river.rank })),
  };
}

/** Only the plane in use is kept: the finest level takes tens of megabytes. */
let kept: { projection: Projection; levels: Promise<Outlines>[] } | undefined;

export function loadOutlines(level: number, projection: Projection): Promise<Outlines> {
  if (kept?.projection !== projection) kept = { projection, levels: [] };
  return (kept.levels[level] ??= project(level, projection));
}

/** Traces a line, leaving out the points that are within a pixel of the last, or off the sheet among others that are. */
function trace(sheet: Sheet, line: Float64Array, originX: number): void {
  const { context, scale, origin } = sheet;
  let [lastX, lastY] = [line[0] * scale - originX, line[1] * scale - origin.y];
  let lastSides = beyond(sheet, lastX, lastY);
  context.moveTo(lastX, lastY);
  for (let i = 2; i < line.length; i += 2) {
    const [x, y] = [line[i] * scale - originX, line[i + 1] * scale - origin.y];
    const hidden =
      lastSides & beyond(sheet, x, y) & beyond(sheet, line[i + 2] * scale - originX, line[i + 3] * scale - origin.y);
    if (hidden || Math.abs(x - lastX) + Math.abs(y - lastY) < 1.5) continue;
    context.lineTo(x, y);
    [lastX, lastY, lastSides] = [x, y, beyond(sheet, x, y)];
  }
}

/** Makes the context's path of as much of the shapes as shows. */
export function outline(sheet: Sheet, projection: Projection, shapes: readonly Shape[], closed: boolean): void {
  const { context, scale, origin } = sheet;
  context.beginPath();
  for (const { lines, left, right, top, bottom } of shapes) {
    if ((right - left + bottom - top) * scale < 1.5) continue;
    for (const originX of copiesOn(sheet, projection, left, right)) {
      const sides = beyond(sheet, left * scale - originX, top * scale - origin.y);
      if (sides & beyond(sheet, right * scale - originX, bottom * scale - origin.y)) continue;
      for (const line of lines) {
        trace(sheet, line, originX);
        if (closed) context.lineTo(line[0] * scale - originX, line[1] * scale - origin.y);
      }
    }
  }
}

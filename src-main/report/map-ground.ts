// What lies under a trip on the report's map: land, relief, waters and the names of places.
import { extent } from 'd3-array';
import { geoArea, geoPath, type GeoProjection } from 'd3-geo';
import { feature } from 'topojson-client';
import type { Overlay } from '../../shared/api/map-calls';
import { boxOfRegion, pixelSizeM, zoomFor, type Frame } from '../../shared/map/frame';
import { layOut, MARK_OUTLINES, type Label, type Surroundings } from '../../shared/map/label-layout';
import { landmarksIn, NAMES_FROM_ZOOM, placesForMap, type Landmark } from '../../shared/map/landmarks';
import { detailAt, loadWaters, riverWidthPx, type Waters } from '../../shared/map/waters';
import { isInBox, type Box } from '../../shared/places/box';
import { placesIn } from '../../shared/places/nearby';
import type { UnitSystem } from '../../shared/units/format';
import { markup, type Content } from './html';
import { LETTER_WIDTH } from './map-marks';

/** Natural Earth's countries, for the same levels of detail as the waters. */
const ATLASES = [
  () => import('world-atlas/countries-110m.json'),
  () => import('world-atlas/countries-50m.json'),
  () => import('world-atlas/countries-10m.json'),
];

/** A line or a polygon with the box that holds it, so that one far from the map need not be projected. */
type Boxed<Shape> = Shape & { box: Box };

function boxed<Shape>(shape: Shape, points: number[][]): Boxed<Shape> {
  const [[westDeg = 0, eastDeg = 0], [southDeg = 0, northDeg = 0]] = [0, 1].map((axis) =>
    extent(points, (point) => point[axis]),
  );
  // A shore that runs round the South Pole encloses all that lies beyond it.
  return { ...shape, box: { westDeg, eastDeg, northDeg, southDeg: northDeg < -60 ? -90 : southDeg } };
}

function meet(a: Box, b: Box): boolean {
  const sharesMeridian = (one: Box, other: Box): boolean => isInBox(one, one.southDeg, other.westDeg);
  return a.southDeg <= b.northDeg && b.southDeg <= a.northDeg && (sharesMeridian(a, b) || sharesMeridian(b, a));
}

interface Outlines {
  countries: Boxed<GeoJSON.Polygon>[];
  lakes: Boxed<GeoJSON.Polygon>[];
  rivers: Boxed<Waters['rivers'][0]>[];
}

const outlines: Promise<Outlines>[] = [];

async function loadOutlines(level: number): Promise<Outlines> {
  const topology = (await ATLASES[level]()).default as unknown as Parameters<typeof feature>[0];
  const atlas = feature(topology, topology.objects.countries) as GeoJSON.FeatureCollection<
    GeoJSON.Polygon | GeoJSON.MultiPolygon
  >;
  const { lakes, rivers } = await loadWaters(level);
  return {
    countries: atlas.features
      .flatMap(({ geometry }) => (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates))
      .map((coordinates) => boxed({ type: 'Polygon' as const, coordinates }, coordinates.flat())),
    lakes: lakes.map((lake) => boxed(lake, lake.coordinates.flat())),
    rivers: rivers.map((river) => boxed(river, river.coordinates)),
  };
}

/** The land with its relief, and the rivers and lakes on it. `id` must be the page's only one. */
export async function land(projection: GeoProjection, frame: Frame, relief: Overlay[], id: string): Promise<Content> {
  const zoom = zoomFor(pixelSizeM(frame));
  const draw = geoPath(projection).digits(1);
  const [level, box] = [detailAt(zoom), boxOfRegion(frame)];
  const { countries, lakes, rivers } = await (outlines[level] ??= loadOutlines(level));
  // A few islets are wound the wrong way, which on a sphere makes them all the world but themselves.
  const shows = (shape: Boxed<GeoJSON.Geometry>): boolean =>
    (level === 0 || meet(box, shape.box)) && geoArea(shape) < 2 * Math.PI;
  const all = (shapes: Boxed<GeoJSON.Geometry>[]): string | null =>
    draw({ type: 'GeometryCollection', geometries: shapes.filter(shows) });
  const pictures = relief.map(
    ({ url, left, top, width, height }) =>
      markup`<image href="${url}" x="${left}" y="${top}" width="${width}" height="${height}" preserveAspectRatio="none"/>`,
  );
  return markup`<clipPath id="${id}-clip"><path id="${id}" d="${all(countries)}"/></clipPath>
<use class="land" href="#${id}"/><g clip-path="url(#${id}-clip)">${pictures}</g><use class="border" href="#${id}"/>
<path class="river" d="${all(rivers.filter(({ rank }) => riverWidthPx(rank, zoom) > 0))}"/>
<path class="lake" d="${all(lakes)}"/>\n`;
}

/** The places that find room on a regional map, but for those that the trip names itself. */
export async function placeLabels(
  projection: GeoProjection,
  frame: Frame,
  around: Pick<Surroundings, 'taken' | 'lines'> & { names: string[] },
  units: UnitSystem,
): Promise<Label[]> {
  const [zoom, box] = [zoomFor(pixelSizeM(frame)), boxOfRegion(frame)];
  if (zoom < NAMES_FROM_ZOOM) return [];
  const places = landmarksIn(box, zoom, { places: await placesForMap(box, placesIn) }, units)
    .filter(({ name }) => !around.names.includes(name))
    .map(
      (place) =>
        ({ ...place, at: projection([place.lonDeg, place.latDeg]) ?? [NaN, NaN] }) satisfies Omit<Label, 'rect'>,
    );
  const widthOf = ({ text }: Landmark): number => 0.9 * LETTER_WIDTH * text.length;
  return layOut(places, { ...frame, ...around, widthOf });
}

/** The reader's font is not known, so each name is held to the end of its room that is next to its mark. */
export function drawLabel({ text, mark, at, rect }: Label): Content {
  const [x, y] = at.map(Math.round);
  const [anchor, textX] = rect.left > x ? ['start', rect.left] : rect.right < x ? ['end', rect.right] : ['middle', x];
  const sign =
    mark === 'town'
      ? markup`<circle cx="${x}" cy="${y}" r="1.6"/>`
      : markup`<path transform="translate(${x} ${y})" d="M${MARK_OUTLINES[mark].join('L')}Z"/>`;
  return markup`${sign}<text x="${Math.round(textX)}" y="${Math.round(rect.bottom - 3)}" text-anchor="${anchor}">${text}</text>\n`;
}

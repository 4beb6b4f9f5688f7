import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoEqualEarth, geoGraticule, geoPath } from 'd3-geo';
import type { GeoProjection } from 'd3-geo';
import { feature } from 'topojson-client';
import { MEAN_RADIUS_M, RAD_PER_DEG } from '../../shared/earth/constants';
import type { LatLon } from '../../shared/earth/ellipsoid';
import { Stretch } from '../../shared/trip/track';
import type { SeriesView } from '../../shared/trip/view';
import { markup, type Content, type Html } from './html';
import { arrows, labels, scaleBar, type Point } from './map-marks';

type NamedPoint = LatLon & { name: string };

const [WIDTH, HEIGHT, MARGIN] = [748, 330, 26];
/** A path that reaches further than this from its middle, in radians, gets a map of the world. */
const REGION_REACH = 1.1;
/** The finer coastlines are worth their size only on a map smaller than this. */
const DETAIL_REACH = 0.15;
/** A clock that stays put is shown with this much of its surroundings, and a short walk with at least that much. */
const [PARKED_REACH_M, LEAST_REACH_M] = [200_000, 500];

async function countries(detailed: boolean): Promise<GeoJSON.GeoJSON> {
  const atlas = await (detailed ? import('world-atlas/countries-50m.json') : import('world-atlas/countries-110m.json'));
  const topology = atlas.default as unknown as Parameters<typeof feature>[0];
  return feature(topology, topology.objects.countries);
}

/** The whole world with the start in the middle, or else an equal-area view of the region, which may be polar. */
function projectionFor(points: Point[]): { projection: GeoProjection; reach: number } {
  const middle = geoCentroid({ type: 'LineString', coordinates: points });
  const reach = points.reduce((most, point) => Math.max(most, geoDistance(middle, point)), 0);
  if (!(reach < REGION_REACH)) {
    const world = geoEqualEarth().rotate([-points[0][0], 0]);
    return { projection: world.fitSize([WIDTH, HEIGHT], { type: 'Sphere' }), reach: Math.PI };
  }
  const region = geoAzimuthalEqualArea().rotate([-middle[0], -middle[1]]);
  const leastReach = (reach * MEAN_RADIUS_M < 1 ? PARKED_REACH_M : LEAST_REACH_M) / MEAN_RADIUS_M;
  region.scale(HEIGHT / 2 / leastReach).translate([WIDTH / 2, HEIGHT / 2]);
  const frame: [Point, Point] = [
    [MARGIN, MARGIN],
    [WIDTH - MARGIN, HEIGHT - MARGIN],
  ];
  if (reach > leastReach) region.fitExtent(frame, { type: 'MultiPoint', coordinates: points });
  return { projection: region, reach };
}

/** The runs of the path that were recorded or planned, or else those that were filled in. */
function runsOf(points: Point[], stretch: number[], known: boolean): GeoJSON.MultiLineString {
  const runs: Point[][] = [];
  const wanted = (i: number): boolean => i >= 0 && (stretch[i] === Stretch.Known) === known;
  for (let i = 0; i < points.length - 1; i++) {
    if (!wanted(i)) continue;
    if (!wanted(i - 1)) runs.push([points[i]]);
    runs[runs.length - 1].push(points[i + 1]);
  }
  return { type: 'MultiLineString', coordinates: runs };
}

/** A trip on a map of its own: its path and direction, its named stops and its master. */
export async function map(view: SeriesView, stops: readonly NamedPoint[], master: NamedPoint): Promise<Html> {
  const points = view.lonDeg.map((lonDeg, i): Point => [lonDeg, view.latDeg[i]]);
  const masterPoint: Point = [master.lonDeg, master.latDeg];
  const { projection, reach } = projectionFor([masterPoint, ...points]);
  projection.clipExtent([
    [0, 0],
    [WIDTH, HEIGHT],
  ]);
  const draw = geoPath(projection).digits(1);
  const shape = (kind: string, object: Parameters<typeof draw>[0]): Content =>
    markup`<path class="${kind}" d="${draw(object)}"/>\n`;
  const place = (point: Point): Point => projection(point) ?? [0, 0];
  const stepDeg = reach > 0.5 ? 30 : reach > 4 * RAD_PER_DEG ? 10 : 1;
  const [masterX, masterY] = place(masterPoint).map(Math.round);
  const named = [master, ...stops].map(({ name, lonDeg, latDeg }) => ({ name, at: place([lonDeg, latDeg]) }));
  const filled = runsOf(points, view.stretch, false);

  return markup`<div class="map"><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Map of the trip">
${shape('sea', { type: 'Sphere' })}${shape('land', await countries(reach < DETAIL_REACH))}
${shape('grid', geoGraticule().step([stepDeg, stepDeg])())}
${shape('line', runsOf(points, view.stretch, true))}${shape('line filled', filled)}${arrows(points.map(place), WIDTH)}
<rect class="master" x="${masterX - 5}" y="${masterY - 5}" width="10" height="10"/>${labels(named, WIDTH)}
${reach < REGION_REACH && scaleBar(MEAN_RADIUS_M / projection.scale(), [12, HEIGHT - 10])}</svg>
<p class="muted small">The square is the master clock.${filled.coordinates.length > 0 && ' Dashed stretches were filled in.'}
Base map: Natural Earth.</p></div>\n`;
}

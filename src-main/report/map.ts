import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoEqualEarth, geoGraticule, geoPath } from 'd3-geo';
import type { GeoProjection } from 'd3-geo';
import type { Overlay } from '../../shared/api/map-calls';
import { MEAN_RADIUS_M, RAD_PER_DEG } from '../../shared/earth/constants';
import type { LatLon } from '../../shared/earth/ellipsoid';
import type { Frame } from '../../shared/map/frame';
import { MAP_CREDIT, RECALLED_MARK, RECALLED_NOTE } from '../../shared/map/landmarks';
import { Stretch } from '../../shared/trip/track';
import type { SeriesView } from '../../shared/trip/view';
import type { UnitSystem } from '../../shared/units/format';
import { markup, type Content, type Html } from './html';
import { drawLabel, land, placeLabels } from './map-ground';
import { arrows, labels, scaleBar, type Point } from './map-marks';

type NamedPoint = LatLon & { name: string };

interface Setting {
  tripId: string;
  units: UnitSystem;
  relief(frame: Frame): Promise<Overlay[]>;
}

const [WIDTH, HEIGHT, MARGIN] = [748, 330, 26];
/** A path that reaches further than this from its middle, in radians, gets a map of the world. */
const REGION_REACH = 1.1;
/** A clock that stays put is shown with this much of its surroundings, and a short walk with at least that much. */
const [PARKED_REACH_M, LEAST_REACH_M] = [200_000, 500];

const SCALE_BAR = { left: 0, top: HEIGHT - 28, right: 130, bottom: HEIGHT };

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

function frameOf(projection: GeoProjection): Frame {
  return {
    width: WIDTH,
    height: HEIGHT,
    pointAt(x, y) {
      const [lonDeg, latDeg] = projection.invert?.([x, y]) ?? [NaN, NaN];
      return { latDeg, lonDeg };
    },
  };
}

/** The runs of the path whose stretches are of some kinds. */
function runsOf(points: Point[], stretch: number[], kinds: number[]): GeoJSON.MultiLineString {
  const runs: Point[][] = [];
  const wanted = (i: number): boolean => i >= 0 && kinds.includes(stretch[i]);
  for (let i = 0; i < points.length - 1; i++) {
    if (!wanted(i)) continue;
    if (!wanted(i - 1)) runs.push([points[i]]);
    runs[runs.length - 1].push(points[i + 1]);
  }
  return { type: 'MultiLineString', coordinates: runs };
}

/** A trip on a map of its own: its path and direction, its named stops and its master. */
export async function map(
  view: SeriesView,
  stops: readonly NamedPoint[],
  master: NamedPoint,
  { tripId, units, relief }: Setting,
): Promise<Html> {
  const id = `land-${Buffer.from(tripId).toString('hex')}`;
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
  const filled = runsOf(points, view.stretch, [Stretch.Gap, Stretch.Stop]);
  const estimated = runsOf(points, view.stretch, [Stretch.Estimated]);
  const frame = frameOf(projection);
  const { marks, taken } = labels(named, WIDTH);
  const around = { taken: [...taken, SCALE_BAR], lines: [points.map(place)], names: named.map(({ name }) => name) };
  const places = reach < REGION_REACH ? await placeLabels(projection, frame, around, units) : [];
  const remarks = [
    'The square is the master clock.',
    filled.coordinates.length > 0 && 'Short dashes were filled in.',
    estimated.coordinates.length > 0 && 'Under long dashes the heights were put in.',
    places.some(({ text }) => text.endsWith(RECALLED_MARK)) && `${RECALLED_NOTE}.`,
    `Base map: ${MAP_CREDIT}.`,
  ];

  return markup`<div class="map"><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Map of the trip">
${shape('sea', { type: 'Sphere' })}${await land(projection, frame, await relief(frame), id)}
${shape('grid', geoGraticule().step([stepDeg, stepDeg])())}<g class="places">${places.map(drawLabel)}</g>
${shape('line', runsOf(points, view.stretch, [Stretch.Known]))}${shape('line filled', filled)}
${shape('line estimated', estimated)}${arrows(points.map(place), WIDTH)}
<rect class="master" x="${masterX - 5}" y="${masterY - 5}" width="10" height="10"/>${marks}
${reach < REGION_REACH && scaleBar(MEAN_RADIUS_M / projection.scale(), [12, HEIGHT - 10])}</svg>
<p class="muted small">${remarks.filter(Boolean).join(' ')}</p></div>\n`;
}

import L from 'leaflet';
import { WORLD, type PlaneName } from '../../shared/map/frame';
import type { Box } from '../../shared/places/box';
import type { MapState } from '../../shared/project/view';
import type { SeriesView } from '../../shared/trip/view';
import type { Projection } from './projections';

const CLOSEST_ZOOM = 13;
/** A clock that stays in one place is shown with the country around it. */
const PARKED_ZOOM = 5;
const PADDING_PX = 54;
/** Other paths are left out of view if they reach farther from the first than this many times its size. */
const MOST_REACH = 3;
/** Mercator stretches distances by four at this latitude. */
const POLAR_FROM_DEG = 75;

/** The projection that shows a path best: a polar one if it nears one pole and stays clear of the other. */
export function projectionFor({ latDeg }: SeriesView): PlaneName {
  const [south, north] = [Math.min(...latDeg), Math.max(...latDeg)];
  if (north > POLAR_FROM_DEG && south > -45) return 'north';
  return south < -POLAR_FROM_DEG && north < 45 ? 'south' : 'mercator';
}

/** Brings paths into view. The first decides which copy of the world is used, and is not dwarfed by the others. */
export function fitPaths(
  map: L.Map,
  { project, repeats }: Projection,
  paths: readonly Pick<SeriesView, 'latDeg' | 'lonDeg'>[],
): void {
  const boxes = paths.map(({ latDeg, lonDeg }) => L.bounds(latDeg.map((lat, i) => L.point(project(lat, lonDeg[i])))));
  const whole = L.bounds(boxes.length > 0 ? [] : [L.point(project(68, -170)), L.point(project(-50, 190))]);
  if (boxes.length === 0 && !repeats) whole.extend([WORLD / 4, WORLD / 4]).extend([(3 * WORLD) / 4, (3 * WORLD) / 4]);
  for (const box of boxes) {
    const shift = repeats ? WORLD * Math.round((boxes[0].getCenter().x - box.getCenter().x) / WORLD) : 0;
    const corners = [box.getTopLeft().add([shift, 0]), box.getBottomRight().add([shift, 0])];
    const reach = Math.max(...corners.map((corner) => corner.distanceTo(boxes[0].getCenter())));
    if (reach <= MOST_REACH * boxes[0].getSize().distanceTo([0, 0]) + 1e-9) whole.extend(corners[0]).extend(corners[1]);
  }
  const [size, centre] = [whole.getSize(), whole.getCenter()];
  const [roomX, roomY] = [map.getSize().x, map.getSize().y].map((px) => Math.max(px / 3, px - 2 * PADDING_PX));
  const room = L.point(roomX, roomY);
  if (repeats && size.x > 0.9 * WORLD) {
    // Round the world: one copy fills the width, with the start a little way in from the left.
    [size.x, room.x] = [WORLD, map.getSize().x];
    if (paths.length > 0) centre.x = project(0, paths[0].lonDeg[0])[0] + 0.32 * WORLD;
  }
  const zoom = size.x + size.y < 1e-5 ? PARKED_ZOOM : Math.log2(Math.min(room.x / size.x, room.y / size.y));
  map.setView(map.unproject(centre, 0), Math.min(CLOSEST_ZOOM, zoom), { animate: false });
}

/** A box to bring into view, or where a map was left. */
export type Aim = Box | (MapState & Required<Pick<MapState, 'centre'>>);

export function goTo(map: L.Map, projection: Projection, aim: Aim): void {
  if ('centre' in aim) map.setView([aim.centre.latDeg, aim.centre.lonDeg], aim.zoom, { animate: false });
  else fitPaths(map, projection, [{ latDeg: [aim.southDeg, aim.northDeg], lonDeg: [aim.westDeg, aim.eastDeg] }]);
}

import type { Route } from '../../../../shared/api/import-calls';
import { toEarthFixed, wrapLongitude } from '../../../../shared/earth/ellipsoid';
import { type Vector } from '../../../../shared/numbers/vector';
import { InputError } from '../../../../shared/errors';
import { notesAt, warning } from '../../../../shared/notes';
import type { ReadOptions } from '../../../../shared/project/read-options';
import type { FileTrack } from '../file-track';
import { heightsOf } from './heights';

/** Thrown where a recording was wanted. The caller may fly `route` as a plan. */
export class UntimedRoute extends InputError {
  constructor(
    file: string,
    readonly route: Route,
  ) {
    const hasAltitude = route.cruiseM !== undefined || route.points.some(({ heightM }) => heightM !== undefined);
    const [lack, flags] = hasAltitude
      ? ['times', '--speed, like --speed 120kt']
      : ['times or heights', '--speed and --cruise, like --speed 480kt --cruise FL350'];
    const problem = `${file} is a route with no ${lack}.`;
    super(problem, {}, `${problem} To fly it as a plan, give ${flags}.`);
  }
}

/** More waypoints than this make a plan too long to edit. */
const MOST_POINTS = 100;
const MOST_CANDIDATES = 20_000;
/** A change of height matters far more to a clock than a step aside. */
const HEIGHT_WEIGHT = 20;

function distanceToSegment(point: number[], from: number[], to: number[]): number {
  const along = from.map((value, axis) => to[axis] - value);
  const reach = along.reduce((sum, value, axis) => sum + value * (point[axis] - from[axis]), 0);
  const fraction = Math.min(1, Math.max(0, reach / Math.hypot(...along) ** 2 || 0));
  return Math.hypot(...point.map((value, axis) => value - from[axis] - fraction * along[axis]));
}

/** The indices of the points that best keep a line's shape: the furthest from it is added until there are enough. */
function keyPoints(points: number[][]): number[] {
  const furthest = (from: number, to: number): { from: number; to: number; at: number; distance: number } => {
    let [at, distance] = [from, -1];
    for (let index = from + 1; index < to; index++) {
      const candidate = distanceToSegment(points[index], points[from], points[to]);
      if (candidate > distance) [at, distance] = [index, candidate];
    }
    return { from, to, at, distance };
  };
  const parts = [furthest(0, points.length - 1)];
  while (parts.length < MOST_POINTS - 1) {
    const worst = parts.reduce((a, b) => (b.distance > a.distance ? b : a));
    parts.splice(parts.indexOf(worst), 1, furthest(worst.from, worst.at), furthest(worst.at, worst.to));
  }
  return [0, ...parts.map(({ to }) => to)];
}

export function routeOf(source: string, name: string, fileTrack: FileTrack, options: ReadOptions): Route {
  const { latDeg, lonDeg, pointNames, format, cruiseM, startUtc } = fileTrack;
  if (latDeg.length < 2)
    throw new InputError(`${source} has fewer than two points, so it is neither a track nor a route.`);
  const notes = notesAt('warning', fileTrack.notes);
  const { altitudeM } = heightsOf(source, fileTrack, undefined, options, notes);
  const hasHeights = altitudeM.some(Boolean);
  const count = Math.min(latDeg.length, MOST_CANDIDATES);
  let rows = Array.from({ length: count }, (_, index) => Math.round((index * (latDeg.length - 1)) / (count - 1)));
  if (count > MOST_POINTS) {
    const place = ({ x, y, z }: Vector, row: number): number[] => [x, y, z, HEIGHT_WEIGHT * (altitudeM[row] || 0)];
    const candidates = rows;
    rows = keyPoints(rows.map((row) => place(toEarthFixed(latDeg[row], lonDeg[row], 0), row))).map(
      (index) => candidates[index],
    );
    notes.push(
      warning(
        'route-thinned',
        `The route's ${latDeg.length} points were thinned to the ${MOST_POINTS} that best keep its shape.`,
      ),
    );
  }
  const points = rows.map((row) => ({
    name: pointNames?.[row]?.slice(0, 100) ?? '',
    latDeg: latDeg[row],
    lonDeg: wrapLongitude(lonDeg[row]),
    ...(hasHeights && !Number.isNaN(altitudeM[row]) && { heightM: altitudeM[row] }),
  }));
  return {
    name,
    format,
    points,
    cruiseM,
    startUtc,
    notes: [...notesAt('assumption', notes), ...notesAt('warning', notes)],
  };
}

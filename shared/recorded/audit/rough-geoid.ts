import type { LatLon } from '../../earth/ellipsoid';
import table from './rough-geoid.table.json';

/**
 * Sea level above the ellipsoid, to some 5 m: enough to weigh a datum that may be wrong, without the time that the
 * whole of EGM96 takes to load. The table runs from the south pole and 180° W.
 */
export function roughGeoid({ latDeg, lonDeg }: LatLon): number {
  const { stepDeg, heightsM } = table;
  const [y, x] = [(latDeg + 90) / stepDeg, (lonDeg + 180) / stepDeg];
  const [row, column] = [Math.min(heightsM.length - 2, Math.floor(y)), Math.min(heightsM[0].length - 2, Math.floor(x))];
  const along = (cells: number[]): number => cells[column] + (x - column) * (cells[column + 1] - cells[column]);
  return along(heightsM[row]) + (y - row) * (along(heightsM[row + 1]) - along(heightsM[row]));
}

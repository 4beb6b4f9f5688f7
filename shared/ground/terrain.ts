import type { LatLon } from '../earth/ellipsoid';

export interface MeasuredHeight {
  heightM: number;
  sigmaM: number;
}

/** The user's own elevation files. There is no height where they have a hole, or do not reach. */
export type Terrain = (point: LatLon) => Promise<MeasuredHeight | undefined>;

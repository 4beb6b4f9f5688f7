import { Angle } from '../earth/angle';
import { earthFixedAt } from '../earth/ellipsoid';
import { type Vector } from '../numbers/vector';
import { normalPotential } from '../earth/potential';
import type { Track } from './track';

/** Steps are integrated this many to a call, since Node optimises a short function sooner than a loop that is running. */
export const BATCH = 64;

/** The Earth-fixed position and the geopotential at each fix of a batch. */
export class Batch {
  readonly x = new Float64Array(BATCH + 1);
  readonly y = new Float64Array(BATCH + 1);
  readonly z = new Float64Array(BATCH + 1);
  readonly w = new Float64Array(BATCH + 1);
  private readonly lat = new Angle();
  private readonly lon = new Angle();
  private readonly at: Vector = { x: NaN, y: NaN, z: NaN };

  place({ latDeg, lonDeg, heightM }: Track, seaLevelM: Float64Array, first: number, last: number): void {
    const { x, y, z, w, lat, lon, at } = this;
    for (let i = first; i <= last; i++) {
      lat.set(latDeg[i]);
      lon.set(lonDeg[i]);
      earthFixedAt(lat, lon, heightM[i], at);
      x[i - first] = at.x;
      y[i - first] = at.y;
      z[i - first] = at.z;
      w[i - first] = normalPotential(seaLevelM === heightM ? at : earthFixedAt(lat, lon, seaLevelM[i], at));
    }
  }
}

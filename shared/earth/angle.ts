import { RAD_PER_DEG } from './constants';

/** Within this of the anchor, the first terms that the series below leave out are under 1e-18. */
const REACH_RAD = 0.002;

/**
 * The sine and cosine of an angle that changes little from one use to the next, as along a dense track. They come from
 * those of a nearby anchor by the addition theorems, to rounding error, and several times faster than from `Math`.
 */
export class Angle {
  sin = 0.5;
  cos = 0.5;
  private anchorRad = NaN;
  private anchorSin = NaN;
  private anchorCos = NaN;

  private anchorAt(radians: number): void {
    this.anchorRad = radians;
    this.anchorSin = Math.sin(radians);
    this.anchorCos = Math.cos(radians);
  }

  set(degrees: number): void {
    const radians = degrees * RAD_PER_DEG;
    if (!(Math.abs(radians - this.anchorRad) < REACH_RAD)) this.anchorAt(radians);
    const d = radians - this.anchorRad;
    const d2 = d * d;
    const sinD = d - d * d2 * (1 / 6 - d2 * (1 / 120));
    const versineD = d2 * (1 / 2 - d2 * (1 / 24));
    this.sin = this.anchorSin + (this.anchorCos * sinD - this.anchorSin * versineD);
    this.cos = this.anchorCos - (this.anchorSin * sinD + this.anchorCos * versineD);
  }
}

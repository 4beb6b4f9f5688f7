// A navigation satellite's published clock lacks the part of Eq. (22) that goes with its eccentricity. By convention
// the user adds it, as −2 r·v/c².

import { NS_PER_C2 } from '../../earth/constants';
import { toEarthFixed } from '../../earth/ellipsoid';
import { stepAt } from '../../numbers/columns';
import { dot } from '../../numbers/vector';
import type { Track } from '../../trip/track';
import type { Effect } from '../noise/phase-fit';

const POINTS = 8;

/** The slope at `x` of the polynomial through some points, by Neville's scheme. */
function slopeAt(xs: Float64Array, ys: Float64Array, x: number): number {
  const [values, slopes] = [ys.map((y) => y - ys[0]), new Float64Array(ys.length)];
  for (let width = 1; width < xs.length; width++) {
    for (let i = 0; i + width < xs.length; i++) {
      const [left, right, span] = [x - xs[i], xs[i + width] - x, xs[i + width] - xs[i]];
      slopes[i] = (right * slopes[i] + left * slopes[i + 1] + values[i + 1] - values[i]) / span;
      values[i] = (right * values[i] + left * values[i + 1]) / span;
    }
  }
  return slopes[0];
}

/** −2 r·v/c² in ns. It is −d(r²)/dt over c², which is the same in a frame that turns and in one that does not. */
export function periodicTerm({ timeS, latDeg, lonDeg, heightM }: Track): Effect {
  const squares = timeS.map((_, at) => {
    const position = toEarthFixed(latDeg[at], lonDeg[at], heightM[at]);
    return dot(position, position);
  });
  return (atS) => {
    const start = Math.max(0, Math.min(timeS.length - POINTS, stepAt(timeS, atS) + 1 - POINTS / 2));
    return -NS_PER_C2 * slopeAt(timeS.subarray(start, start + POINTS), squares.subarray(start, start + POINTS), atS);
  };
}

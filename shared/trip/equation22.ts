// Eq. (22) of Thomas: the time that a portable clock p gains on a master clock m,
//
//     Δτ = 1/(2c²) ∫ [ 2φ(x_p) − v_p² − 2φ(x_m) + v_m² ] dt,
//
// with φ the Earth's (negative) potential of attraction and velocities in the frame that does not turn.
// Put v_p = v + ω × x and W = −φ + |ω × x|²/2, and in the frame that turns with the Earth it reads
//
//     Δτ = 1/c² ∫ [ W(master) − W(clock)  −  v²/2  −  ω (x ẏ − y ẋ) ] dt.
//                        gravity            speed        Sagnac

import { NS_PER_C2, OMEGA } from '../earth/constants';
import type { Place } from '../earth/ellipsoid';
import { seaLevelHeight } from '../earth/geoid';
import { geopotential } from '../earth/potential';
import { BATCH, Batch } from './batch';
import { refine } from './refine';
import type { Track } from './track';

/** The three terms as running sums from the start, at each fix of `track`. */
export interface Series {
  /** The path that was given, with fixes added in its long steps. */
  track: Track;
  /** Height above sea level. */
  seaLevelM: Float64Array;
  /** Distance over the ground, at the clock's height. */
  distanceM: Float64Array;
  gravityNs: Float64Array;
  speedNs: Float64Array;
  sagnacNs: Float64Array;
}

/** In Node, `x ** 2` calls the general power function, which is slow. */
const square = (x: number): number => x * x;

/** Carries the running sums on from fix `first` to fix `last`. */
function addSteps(series: Series, { x, y, z, w }: Batch, masterW: number, first: number, last: number): void {
  const { track, distanceM, gravityNs, speedNs, sagnacNs } = series;
  const { timeS, heightM } = track;
  for (let i = first + 1, a = 0, b = 1; i <= last; i++, a++, b++) {
    const dt = timeS[i] - timeS[i - 1];
    const rise2 = square(heightM[i] - heightM[i - 1]);
    // The step is an arc of angle θ about the Earth's centre: the factors in θ² turn its chord into that arc.
    const chord2 = Math.max(0, square(x[b] - x[a]) + square(y[b] - y[a]) + square(z[b] - z[a]) - rise2);
    const theta2 = chord2 / (x[a] * x[b] + y[a] * y[b] + z[a] * z[b] + chord2 / 2);
    const arc2 = chord2 * (1 + theta2 * (1 / 12));

    const gravity = ((masterW - w[a] + (masterW - w[b])) / 2) * dt;
    const speed = -(arc2 + rise2) / (2 * dt);
    const sagnac = -OMEGA * (x[a] * (y[b] - y[a]) - y[a] * (x[b] - x[a])) * (1 + theta2 * (1 / 6));

    gravityNs[i] = gravityNs[i - 1] + gravity * NS_PER_C2;
    speedNs[i] = speedNs[i - 1] + speed * NS_PER_C2;
    sagnacNs[i] = sagnacNs[i - 1] + sagnac * NS_PER_C2;
    distanceM[i] = distanceM[i - 1] + Math.sqrt(arc2);
  }
}

/** Integrates Eq. (22) along a track. A positive gain puts the portable clock ahead of the master. */
export function integrate(path: Track, master: Place): Series {
  const track = refine(path);
  const { timeS, latDeg, lonDeg, heightM, geoid } = track;
  const seaLevelM = geoid ? heightM.map((h, i) => seaLevelHeight(geoid, latDeg[i], lonDeg[i], h)) : heightM;
  const [distanceM, gravityNs, speedNs, sagnacNs] = Array.from({ length: 4 }, () => new Float64Array(timeS.length));
  const series = { track, seaLevelM, distanceM, gravityNs, speedNs, sagnacNs };
  const [masterW, batch] = [geopotential(master), new Batch()];
  for (let first = 0; first < timeS.length - 1; first += BATCH) {
    const last = Math.min(timeS.length - 1, first + BATCH);
    batch.place(track, seaLevelM, first, last);
    addSteps(series, batch, masterW, first, last);
  }
  return series;
}

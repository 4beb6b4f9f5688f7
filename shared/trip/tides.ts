// What Eq. (22) leaves out. Eq. (5) expands the potential of the Sun and Moon about the Earth's centre. The first term
// is common to all clocks, and the second cancels against the Earth's acceleration. The rest is the tide.

import { MEAN_RADIUS_M, NS_PER_C2 } from '../earth/constants';
import { toEarthFixed, type Place } from '../earth/ellipsoid';
import { type Vector, add, dot, norm, subtract } from '../numbers/vector';
import { MOON_GM, SUN_GM } from '../ephemeris/constants';
import { roughMoon, roughSun } from '../ephemeris/rough-sun-moon';
import { roughDays } from '../ephemeris/spin';
import { stepAt } from '../numbers/columns';
import type { Doubt } from './budget';
import type { TimeRange, Track } from './track';

/** Love numbers of degree 2: the yielding Earth adds k of the potential, and the ground rises by h of it over g. */
const LOVE_K = 0.3;
const LOVE_H = 0.61;
/** Within the atmosphere heights count from the ground, so they rise and fall with it. */
const RIDES_BELOW_M = MEAN_RADIUS_M + 100_000;
const MOON_RADIUS_M = 1_737_400;

const SAMPLE_STEP_S = 600;
const FEWEST_SAMPLES = 24;
const MOST_SAMPLES = 600;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** A body's potential at a point, less the first two terms of Eq. (5): positive, in m²/s². Near the Earth it goes as r². */
function tidalPotential(gm: number, body: Vector, point: Vector): number {
  const distanceM = norm(body);
  const apartM = Math.max(MOON_RADIUS_M, norm(subtract(body, point)));
  return gm * (1 / apartM - 1 / distanceM - dot(body, point) / distanceM ** 3);
}

function feltPotential(sun: Vector, moon: Vector, point: Vector): number {
  const radiusM = norm(point);
  const response = 1 + LOVE_K * (MEAN_RADIUS_M / radiusM) ** 5 - (radiusM < RIDES_BELOW_M ? LOVE_H : 0);
  return response * (tidalPotential(SUN_GM, sun, point) + tidalPotential(MOON_GM, moon, point));
}

function positionAt({ timeS, latDeg, lonDeg, heightM }: Track, atS: number): Vector {
  const i = stepAt(timeS, atS);
  const from = toEarthFixed(latDeg[i], lonDeg[i], heightM[i]);
  const to = toEarthFixed(latDeg[i + 1], lonDeg[i + 1], heightM[i + 1]);
  return add(from, subtract(to, from), (atS - timeS[i]) / (timeS[i + 1] - timeS[i]));
}

/** What the tide adds to the gain over a range of a finely stepped track, as if flown `laterDays` later. */
export function tidalGainNs(track: Track, master: Place, { fromS, toS }: TimeRange, laterDays = 0): number {
  const wanted = Math.max(FEWEST_SAMPLES, Math.ceil((toS - fromS) / SAMPLE_STEP_S));
  const count = Math.min(wanted, MOST_SAMPLES);
  const stepS = (toS - fromS) / count;
  const masterAt = toEarthFixed(master.latDeg, master.lonDeg, master.heightM);
  let sum = 0;
  for (let sample = 0; sample < count; sample++) {
    // Long steps are sampled unevenly, so that they cannot keep time with the tide.
    const timeS = fromS + stepS * (sample + (wanted > 8 * count ? (sample * GOLDEN_RATIO) % 1 : 0.5));
    const days = roughDays(timeS) + laterDays;
    const [sun, moon] = [roughSun(days), roughMoon(days)];
    sum += feltPotential(sun, moon, masterAt) - feltPotential(sun, moon, positionAt(track, timeS));
  }
  return sum * stepS * NS_PER_C2;
}

/** Shifts that spread over the hours of the day, the Moon's phases and the seasons. */
const OTHER_DAYS = [0, 1, 2, 3, 4, 5].map((step) => step * (62 + 1 / 6));

/** The tide is not added to the gain, which is Eq. (22) alone: its whole size stands in the budget. */
export function tideDoubt(master: Place, dated: boolean): Doubt {
  const shifts = dated ? [0] : OTHER_DAYS;
  return {
    cause: 'tides',
    basis: dated
      ? 'The whole tidal term, which Eq. (22) leaves out.'
      : 'The usual size of the tidal term, which Eq. (22) leaves out: the trip has no date.',
    sigmaNs(range, { track }) {
      return Math.hypot(...shifts.map((days) => tidalGainNs(track, master, range, days))) / Math.sqrt(shifts.length);
    },
  };
}

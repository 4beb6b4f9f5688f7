import { MEAN_RADIUS_M, RAD_PER_DEG } from '../earth/constants';
import { wrapLongitude } from '../earth/ellipsoid';
import { stepAt } from '../numbers/columns';
import type { Section } from './path';
import { Stretch, type TimeRange, type Track } from './track';

/** A clock that stays this near to one place for this long is standing, whatever its receiver's scatter says. */
const NEAR_M = 100;
const LONG_S = 300;

function isNear({ latDeg, lonDeg, heightM }: Track, a: number, b: number): boolean {
  const northM = (latDeg[b] - latDeg[a]) * RAD_PER_DEG * MEAN_RADIUS_M;
  const eastM = wrapLongitude(lonDeg[b] - lonDeg[a]) * RAD_PER_DEG * MEAN_RADIUS_M * Math.cos(latDeg[a] * RAD_PER_DEG);
  const upM = heightM[b] - heightM[a];
  return northM * northM + eastM * eastM + upM * upM < NEAR_M * NEAR_M;
}

/** When the clock stands: the stops that the trip names, and the stays that a recording ran through. */
export function stopsOf(track: Track, sections: readonly Section[]): TimeRange[] {
  const { timeS, stretch } = track;
  const stops: TimeRange[] = sections.filter(({ kind }) => kind === 'stop');
  for (let i = stretch.indexOf(Stretch.Stop); i >= 0 && i < timeS.length - 1; i = stretch.indexOf(Stretch.Stop, i + 1))
    stops.push({ fromS: timeS[i], toS: timeS[i + 1] });
  for (let first = 0, next = 1; next < timeS.length; first = next++) {
    while (next < timeS.length && isNear(track, first, next)) next++;
    if (timeS[next - 1] - timeS[first] >= LONG_S) stops.push({ fromS: timeS[first], toS: timeS[next - 1] });
  }
  return stops;
}

/** For each step of a track, 1 if it lies in a stop. */
export function stillSteps({ timeS }: Track, stops: readonly TimeRange[]): Uint8Array {
  const still = new Uint8Array(timeS.length);
  for (const { fromS, toS } of stops) still.fill(1, stepAt(timeS, fromS + 1e-4), stepAt(timeS, toS - 1e-4) + 1);
  return still;
}

import { OMEGA } from '../earth/constants';
import { toGeodetic } from '../earth/ellipsoid';
import { type Vector, norm, subtract, turnAboutZ } from '../numbers/vector';
import type { Geoid } from '../earth/geoid';
import { InputError } from '../errors';
import { missedMS } from '../trip/step-error';
import { trackOf, type Fix, type Track } from '../trip/track';
import { formatDuration } from '../units/format';
import type { Trajectory } from './trajectory';

/** What the integrator may miss in a step: 4e-18 in rate. */
const VELOCITY_CHANGE_MS = 2;
const SHORTEST_STEP_S = 1 / 8;
const LONGEST_STEP_S = 64;
const MOST_FIXES = 500_000;
/** The integrator cuts long steps again, to about these sizes. Its steps are what fills the memory. */
const FINE_STEP_M = { along: 15_000, up: 500 };
const MOST_FINE_STEPS = 2_000_000;

/** A trajectory as fixes over the turning Earth, with ellipsoid heights, each step as long as accuracy allows. */
export function sampleTrajectory({ startS, stateAfter }: Trajectory, durationS: number, geoid: Geoid): Track {
  // Times are rounded before the position is taken, so that their rounding adds nothing to the speed.
  const earthFixedAt = (timeS: number): Vector =>
    turnAboutZ(stateAfter(timeS - startS).positionM, -OMEGA * (timeS - startS));
  const endS = startS + durationS;
  let [timeS, from, stepS] = [startS, earthFixedAt(startS), SHORTEST_STEP_S];
  const fixes: Fix[] = [{ timeS, ...toGeodetic(from) }];
  let fineSteps = 0;
  while (timeS < endS) {
    if (fixes.length >= MOST_FIXES || fineSteps >= MOST_FINE_STEPS) {
      const most = formatDuration(timeS - startS);
      throw new InputError(`This orbit can be followed for ${most} at most. Shorten it: the mean rate gives the rest.`);
    }
    const nextS = endS - timeS < 1.25 * stepS ? endS : timeS + stepS;
    const to = earthFixedAt(nextS);
    const missed = missedMS(from, earthFixedAt((timeS + nextS) / 2), to, nextS - timeS);
    if (missed <= VELOCITY_CHANGE_MS || stepS === SHORTEST_STEP_S) {
      fineSteps += Math.max(
        norm(subtract(to, from)) / FINE_STEP_M.along,
        Math.abs(norm(to) - norm(from)) / FINE_STEP_M.up,
      );
      [timeS, from] = [nextS, to];
      fixes.push({ timeS, ...toGeodetic(to) });
    }
    const growth = Math.min(2, (0.75 * VELOCITY_CHANGE_MS) / missed);
    stepS = Math.max(SHORTEST_STEP_S, Math.min(LONGEST_STEP_S, stepS * growth));
  }
  return trackOf(fixes, geoid);
}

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
/** The survey looks at one revolution in this many places, over a step this long. */
const PROBES = { count: 1024, stepS: 8 };
const SECONDS_PER_HOUR = 3600;

type Motion = (timeS: number) => Vector;

/** The step to take after one that missed a change of velocity. What is missed grows as the step does. */
const stepAfterS = (stepS: number, missed: number): number =>
  Math.max(SHORTEST_STEP_S, Math.min(LONGEST_STEP_S, (stepS * 0.75 * VELOCITY_CHANGE_MS) / missed));

/** The shares of the most fixes and of the most fine steps that a second of the trajectory takes, at one time. */
function loadsAt(earthFixedAt: Motion, timeS: number): number[] {
  const { stepS } = PROBES;
  const [from, middle, to] = [-0.5, 0, 0.5].map((share) => earthFixedAt(timeS + share * stepS));
  const fineSteps = Math.max(
    norm(subtract(to, from)) / FINE_STEP_M.along,
    Math.abs(norm(to) - norm(from)) / FINE_STEP_M.up,
  );
  return [1 / stepAfterS(stepS, missedMS(from, middle, to, stepS)) / MOST_FIXES, fineSteps / stepS / MOST_FINE_STEPS];
}

/** How long a trajectory can be followed, if that may be less than `durationS`. Later revolutions are like the first. */
function reachS(earthFixedAt: Motion, { startS, periodS }: Trajectory, durationS: number): number {
  // Not even the shortest steps, or an escape straight up, reach a limit so soon.
  if (durationS <= MOST_FIXES * SHORTEST_STEP_S) return Infinity;
  const partS = periodS / PROBES.count;
  let spent = [0, 0];
  for (let part = 0; part < PROBES.count; part++) {
    if (part * partS > durationS) return Infinity;
    const loads = loadsAt(earthFixedAt, startS + (part + 0.5) * partS);
    const leftS = Math.min(...loads.map((load, i) => (1 - spent[i]) / load));
    if (leftS < partS) return part * partS + leftS;
    spent = spent.map((share, i) => share + loads[i] * partS);
  }
  return periodS / Math.max(...spent);
}

/**
 * A trajectory as fixes over the turning Earth, with ellipsoid heights, each step as long as accuracy allows. One that is
 * too long to hold is refused before any fix is made.
 */
export function sampleTrajectory(trajectory: Trajectory, durationS: number, geoid: Geoid): Track {
  const { startS, stateAfter } = trajectory;
  // Times are rounded before the position is taken, so that their rounding adds nothing to the speed.
  const earthFixedAt: Motion = (timeS) => turnAboutZ(stateAfter(timeS - startS).positionM, -OMEGA * (timeS - startS));
  const mostS = reachS(earthFixedAt, trajectory, durationS);
  if (durationS > mostS) {
    const most = formatDuration(SECONDS_PER_HOUR * Math.floor(mostS / SECONDS_PER_HOUR));
    throw new InputError(`This orbit can be followed for ${most} at most. Shorten it: the mean rate gives the rest.`);
  }
  const endS = startS + durationS;
  let [timeS, from, stepS] = [startS, earthFixedAt(startS), SHORTEST_STEP_S];
  const fixes: Fix[] = [{ timeS, ...toGeodetic(from) }];
  while (timeS < endS) {
    const nextS = endS - timeS < 1.25 * stepS ? endS : timeS + stepS;
    const to = earthFixedAt(nextS);
    const missed = missedMS(from, earthFixedAt((timeS + nextS) / 2), to, nextS - timeS);
    if (missed <= VELOCITY_CHANGE_MS || stepS === SHORTEST_STEP_S) {
      [timeS, from] = [nextS, to];
      fixes.push({ timeS, ...toGeodetic(to) });
    }
    stepS = Math.min(2 * stepS, stepAfterS(stepS, missed));
  }
  return trackOf(fixes, geoid);
}

// Fixes that are far apart in time miss what happens between them: whole turns, and the top of a climb.

import { median, quantile } from '../../numbers/statistics';
import { NS_PER_METRE_SECOND } from '../../trip/budget';
import { growthOver } from '../../trip/common-doubts';
import { spreadOver, type Guess, type OtherAnswer } from '../../trip/guesses';
import { formatDuration } from '../../units/format';
import { speedSpan, type Span } from '../fixes/doubt-spans';
import { DENSE_STEP_S, LONGEST_KNOWN_STEP_S, stepsOver, usualStepOf, type Fixes, type Run } from '../fixes/fixes';
import { kickMS, speedMS, type Points } from '../fixes/points';

/** No vehicle turns about in less time than this, or on less of a radius than scatter could give. */
const [SHORTEST_STEP_S, LEAST_RADIUS_M] = [12, 80];
/** A circling aircraft changes its velocity by this share of its speed at each fix, and gets on by less than that. */
const [TURNS_ABOUT, ON_COURSE] = [0.9, 0.55];
/** The pull in a tight turn, and the most by which that makes v² exceed that of the chords. */
const [TURNING_MS2, MOST_EXCESS] = [10, 10];
const REVERSES = 1.4;
const FALSE_FIXES = 0.25;
const STEPS_JUDGED = 12;
/** Over a shorter step than this, no bend in the height matters. */
const SHORTEST_BENT_S = 60;

/** How much the mean of v² over a run may exceed that of its steps, if it turns about from fix to fix; or 0. */
function excessM2S2({ groundSpeedMS }: Fixes, points: Points, [first, last]: Run): number {
  const stepS = (points.timeS[last] - points.timeS[first]) / (last - first);
  if (stepS < SHORTEST_STEP_S || stepS > DENSE_STEP_S) return 0;
  const inner = Array.from({ length: last - first - 1 }, (_, k) => first + 1 + k);
  const pacesMS = inner.map((i) => speedMS(points, i, i + 1));
  const [paceMS, turnMS] = [pacesMS, inner.map((i) => kickMS(points, i - 1, i, i + 1))].map((all) =>
    quantile(all, 0.7),
  );
  const radiusM = (turnMS * stepS) / 3;
  // Mistimed fixes jolt as much, but keep to a course.
  if (turnMS < TURNS_ABOUT * paceMS || radiusM < LEAST_RADIUS_M || speedMS(points, first, last) > ON_COURSE * paceMS)
    return 0;
  const recordedMS = groundSpeedMS ? median(groundSpeedMS.subarray(first, last)) : NaN;
  if (recordedMS >= 0) return Math.abs(recordedMS ** 2 - paceMS ** 2);
  // A gentler turn is more likely to be all that there was.
  const unseen = Math.min(1, (turnMS / paceMS - TURNS_ABOUT) / (REVERSES - TURNS_ABOUT)) ** 2;
  return unseen * Math.min(TURNING_MS2 * radiusM, MOST_EXCESS * paceMS ** 2);
}

/** The runs that turn between their fixes, and as a guess what that may add to the speed term. */
export function findUnseenTurns(fixes: Fixes, points: Points): { runs: Run[]; guesses: Guess[] } {
  const { timeS } = points;
  const [runs, spans]: [Run[], Span[]] = [[], []];
  if (usualStepOf(timeS) < SHORTEST_STEP_S / 4) return { runs, guesses: [] };
  for (let first = 0, last; first + STEPS_JUDGED < timeS.length; first = last) {
    last = first + 2 * STEPS_JUDGED < timeS.length ? first + STEPS_JUDGED : timeS.length - 1;
    const excess = excessM2S2(fixes, points, [first, last]);
    if (excess === 0) continue;
    runs.push([first, last]);
    spans.push(speedSpan(timeS[first], timeS[last], excess * (timeS[last] - timeS[first])));
  }
  if (runs.length === 0) return { runs, guesses: [] };
  const lasts = formatDuration(spans.reduce((sum, { fromS, toS }) => sum + toS - fromS, 0));
  const text = `For ${lasts} the track turns about from one fix to the next: the clock moved faster than the fixes show, or they are false.`;
  const faster = spreadOver(spans.map((span) => ({ ...span, effectNs: -span.sigmaNs })));
  const scattered: OtherAnswer['effectNs'] = (range, series) => -growthOver(series, series.speedNs, range);
  const others = [
    { likelihood: 1 - FALSE_FIXES, effectNs: faster },
    { likelihood: FALSE_FIXES, effectNs: scattered },
  ];
  return { runs, guesses: [{ code: 'turns-between-fixes', text, cause: 'speed', spans, others }] };
}

/** Where the climb rate changes across a step, the height within it is off the straight line. Each step errs on its own. */
export function unseenBendSpans({ timeS, heightM }: Fixes): Span[] {
  const climbMS = (i: number): number => (heightM[i + 1] - heightM[i]) / (timeS[i + 1] - timeS[i]);
  return stepsOver(timeS, SHORTEST_BENT_S).flatMap((i) => {
    const [fromS, toS] = [timeS[i], timeS[i + 1]];
    if (toS - fromS > LONGEST_KNOWN_STEP_S) return [];
    const bendMS = Math.hypot(climbMS(i - 1) - climbMS(i) || 0, climbMS(i) - climbMS(i + 1) || 0);
    return { fromS, toS, sigmaNs: ((bendMS * (toS - fromS) ** 2) / 12) * NS_PER_METRE_SECOND };
  });
}

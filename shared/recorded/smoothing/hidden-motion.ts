// Fixes that are far apart in time miss what happens between them: whole turns, and the top of a climb.

import { warning } from '../../notes';
import { median } from '../../numbers/statistics';
import { NS_PER_METRE_SECOND } from '../../trip/budget';
import { VISIBLE_NS } from '../../trip/guesses';
import { formatDuration } from '../../units/format';
import { speedSpan, type Span } from '../fixes/doubt-spans';
import { LONGEST_KNOWN_STEP_S, sampleOf, stepsOver, type Findings, type Fixes } from '../fixes/fixes';
import { kickMS, speedMS, type Points } from '../fixes/points';
import type { Block } from './jitter';

/** No vehicle turns about in less time than this, or on less of a radius than scatter could give. */
const [SHORTEST_STEP_S, LEAST_RADIUS_M] = [12, 80];
/** A circling aircraft changes its velocity by more than this share of its speed from one step to the next. */
const TURNS_ABOUT = 0.9;
/** The pull in a tight turn, and the most by which that makes v² exceed that of the chords. */
const [TURNING_MS2, MOST_EXCESS] = [10, 8];
const ON_COURSE = 0.55;
const FEWEST_STEPS = 6;

/** How much the mean of v² over a block may exceed that of its steps, if it turns about from one fix to the next; or 0. */
export function unseenTurnsM2S2({ groundSpeedMS }: Fixes, points: Points, { first, last }: Block): number {
  const stepS = (points.timeS[last] - points.timeS[first]) / (last - first);
  if (stepS < SHORTEST_STEP_S || last - first < FEWEST_STEPS) return 0;
  const inner = Array.from({ length: last - first - 1 }, (_, k) => first + 1 + k);
  const paceMS = median(inner.map((i) => speedMS(points, i, i + 1)));
  const turnMS = median(inner.map((i) => kickMS(points, i - 1, i, i + 1)));
  const radiusM = (turnMS * stepS) / 3;
  if (turnMS < TURNS_ABOUT * paceMS || radiusM < LEAST_RADIUS_M) return 0;
  // Mistimed fixes jolt as much, but keep to a course.
  if (speedMS(points, first, last) > ON_COURSE * paceMS) return 0;
  const recordedMS = groundSpeedMS ? median(sampleOf(groundSpeedMS.subarray(first, last), 50)) : NaN;
  if (recordedMS >= 0) return Math.abs(recordedMS ** 2 - paceMS ** 2);
  return Math.min(TURNING_MS2 * radiusM, MOST_EXCESS * paceMS ** 2);
}

/** The doubt in the speed term of the blocks that turn between their fixes. It is warned of if it matters. */
export function unseenTurnSpans(fixes: Fixes, points: Points, blocks: Block[], findings: Findings): Span[] {
  const { timeS } = points;
  const spans = blocks.map((block) => {
    const [fromS, toS] = [timeS[block.first], timeS[block.last]];
    return speedSpan(fromS, toS, unseenTurnsM2S2(fixes, points, block) * (toS - fromS));
  });
  if (spans.reduce((sum, { sigmaNs }) => sum + sigmaNs, 0) > VISIBLE_NS) {
    const lasts = formatDuration(spans.reduce((sum, { fromS, toS }) => sum + toS - fromS, 0));
    const text = `For ${lasts} the track turns about from one fix to the next, so the clock moved faster than the fixes show, and gained less. A log with more fixes would tell by how much.`;
    findings.notes.push(warning('turns-between-fixes', text));
  }
  return spans;
}

/** Where the climb rate changes across a step, the height within it is off the straight line. Each step errs on its own. */
export function unseenBendSpans({ timeS, heightM }: Fixes): Span[] {
  const climbMS = (i: number): number => (heightM[i + 1] - heightM[i]) / (timeS[i + 1] - timeS[i]);
  return stepsOver(timeS, 5 * SHORTEST_STEP_S).flatMap((i) => {
    const stepS = timeS[i + 1] - timeS[i];
    const [inMS, outMS] = [climbMS(i - 1) - climbMS(i), climbMS(i) - climbMS(i + 1)];
    if (stepS > LONGEST_KNOWN_STEP_S) return [];
    const areaMS = Math.hypot(inMS || 0, outMS || 0) * (stepS ** 2 / 12);
    return { fromS: timeS[i], toS: timeS[i + 1], sigmaNs: areaMS * NS_PER_METRE_SECOND };
  });
}

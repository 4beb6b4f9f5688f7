import { NS_PER_C2, OMEGA } from '../../earth/constants';
import { toGeodetic } from '../../earth/ellipsoid';
import { assumption } from '../../notes';
import { add, turnAboutZ, type Vector } from '../../numbers/vector';
import type { Doubt } from '../../trip/budget';
import { missedMS } from '../../trip/step-error';
import { Stretch, trackOf, type Fix, type TimeRange, type Track } from '../../trip/track';
import { formatCount, formatDuration } from '../../units/format';
import { countFixes, LONGEST_KNOWN_STEP_S, stepsOver, usualStepOf, type Findings, type Fixes } from '../fixes/fixes';
import { fitOrbit, steadyPushMS2 } from './fit-orbit';
import { fall, stepTo, type Arc, type Knot } from './free-fall';
import { radiansBetween, type Chain } from './join-knots';
import { weighOrbit } from './weigh-orbit';

/** The change of velocity that the integrator may miss in a step: 8e-18 in rate. */
const VELOCITY_CHANGE_MS = 3;
/** Beyond this many radians of orbit, two weeks in a low one, steps grow so that their number does not. */
const FINE_RADIANS = 1500;
const GAP_STEPS = 2.5;
const MOST_MARKS = 200;

export interface FollowedOrbit {
  track: Track;
  doubts: Doubt[];
  /** Gravity alone does not explain the fixes. */
  pushed: boolean;
}

const earthFixed = ({ timeS, positionM }: Knot, startS: number): Vector =>
  turnAboutZ(positionM, -OMEGA * (timeS - startS));

const fixOf = (knot: Knot, startS: number): Fix => ({ timeS: knot.timeS, ...toGeodetic(earthFixed(knot, startS)) });

/** Adds the fixes of an arc but for its last, as close together as the integrator needs them. */
function sampleArc({ from, to, missM }: Arc, { knots, j2 }: Chain, allowedMS: number, fixes: Fix[]): void {
  const startS = knots[0].timeS;
  fall(from, to.timeS, j2, (state, next) => {
    const stepS = next.timeS - state.timeS;
    const at = (share: number): Knot => {
      const { timeS, positionM } = stepTo(state, state.timeS + share * stepS, j2);
      return { timeS, positionM: add(positionM, missM, (timeS - from.timeS) / (to.timeS - from.timeS)) };
    };
    const [first, middle, last] = [0, 0.5, 1].map((share) => earthFixed(at(share), startS));
    const parts = Math.ceil(Math.max(1, Math.min(8 * stepS, missedMS(first, middle, last, stepS) / allowedMS)));
    for (let part = 0; part < parts; part++) fixes.push(fixOf(at(part / parts), startS));
  });
}

function gapsOf({ timeS }: Fixes): TimeRange[] {
  const limitS = Math.max(LONGEST_KNOWN_STEP_S, GAP_STEPS * usualStepOf(timeS));
  return stepsOver(timeS, limitS).map((step) => ({ fromS: timeS[step], toS: timeS[step + 1] }));
}

/** Dashes the gaps, and reports them. */
function markGaps(fixes: Fix[], gaps: TimeRange[], { changes }: Findings): void {
  const marks: Fix[] = [];
  let index = 0;
  for (const { fromS, toS } of gaps) {
    while (fixes[index + 1].timeS <= fromS) index++;
    marks.push(fixes[index]);
    for (; index + 1 < fixes.length && fixes[index + 1].timeS <= toS; index++) fixes[index].stretch = Stretch.Gap;
  }
  if (gaps.length === 0) return;
  const length = formatDuration(gaps.reduce((sum, { fromS, toS }) => sum + toS - fromS, 0));
  changes.push({
    code: 'orbit-gaps-filled',
    kind: 'filled',
    count: gaps.length,
    description: `Filled ${formatCount(gaps.length, 'gap')} of ${length}${gaps.length > 1 ? ' in all' : ''} along the orbit.`,
    marks: marks.slice(0, MOST_MARKS).map(({ timeS, latDeg, lonDeg }) => ({ timeS, latDeg, lonDeg })),
  });
}

/**
 * Fixes in free fall as a track that follows gravity between them, with heights of the kind that the fixes have.
 * Nothing, and no finding, if they are not in free fall. The fixes are in order, and all have heights.
 */
export function followOrbit(recorded: Fixes, findings: Findings): FollowedOrbit | undefined {
  const fit = fitOrbit(recorded);
  if (!fit) return undefined;
  const { chain, strays } = fit;
  const { knots, arcs } = chain;
  const [fromS, toS] = [knots[0].timeS, knots[knots.length - 1].timeS];
  const radians = arcs.reduce((sum, arc) => sum + (arc ? radiansBetween(arc.from, arc.to) : 0), 0);
  const allowedMS = VELOCITY_CHANGE_MS * Math.max(1, radians / FINE_RADIANS);
  const fixes: Fix[] = [];
  knots.forEach((knot, step) => {
    const arc = arcs.at(step);
    if (arc) sampleArc(arc, chain, allowedMS, fixes);
    else fixes.push({ ...fixOf(knot, fromS), stretch: step < arcs.length ? Stretch.Gap : Stretch.Known });
  });

  const count = recorded.timeS.length;
  const through = knots.length + strays.length < count ? `${knots.length} of them, evenly spread` : 'them';
  findings.notes.push(
    assumption('free-fall', `The fixes are in free fall, so the clock follows the orbit through ${through}.`),
  );
  if (strays.length > 0) {
    findings.changes.push({
      code: 'off-orbit',
      kind: 'dropped',
      count: strays.length,
      description: `Dropped ${countFixes(strays.length)} where the record strays from its orbit.`,
      marks: strays.slice(0, MOST_MARKS).map((knot) => fixOf(knot, fromS)),
    });
  }
  markGaps(fixes, gapsOf(recorded), findings);
  const stepping = { fromS, toS, sigmaNs: (allowedMS ** 2 / 12) * (toS - fromS) * NS_PER_C2 };
  const pushMS2 = steadyPushMS2(recorded, fit);
  return { track: trackOf(fixes), doubts: weighOrbit(chain, stepping, pushMS2, findings), pushed: pushMS2 > 0 };
}

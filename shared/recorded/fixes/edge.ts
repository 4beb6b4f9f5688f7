import { geodesic } from '../../earth/geodesic';
import { fixAt, type Fix, type Track } from '../../trip/track';
import { LONGEST_KNOWN_STEP_S } from './fixes';

/** A fix beside a gap, or at the end of a leg, and the motion on its recorded side. */
export interface Edge extends Fix {
  speedMS: number;
  climbMS: number;
  /** Whether the motion comes from fixes close by, and not from one long step. */
  dense: boolean;
  /** The time over which the motion was taken. */
  overS: number;
  onGround: boolean;
}

const EDGE_S = 60;

/** The edge at fix `index`, looking over about a minute of the fixes on one `side` of it. */
export function edgeAt(
  { track, onGround }: { track: Track; onGround?: Uint8Array },
  index: number,
  side: 1 | -1,
): Edge {
  const { timeS } = track;
  const fix = { ...fixAt(track, index), onGround: onGround?.[index] === 1 };
  let other = index + side;
  if (other < 0 || other >= timeS.length) return { ...fix, speedMS: 0, climbMS: 0, dense: false, overS: Infinity };
  while (Math.abs(timeS[other] - fix.timeS) < EDGE_S && Math.abs(timeS[other + side] - timeS[other]) < EDGE_S)
    other += side;
  const far = fixAt(track, other);
  const spanS = far.timeS - fix.timeS;
  return {
    ...fix,
    speedMS: geodesic(fix, far).lengthM / Math.abs(spanS),
    climbMS: (far.heightM - fix.heightM) / spanS,
    overS: Math.abs(spanS),
    dense: Math.abs(spanS) <= LONGEST_KNOWN_STEP_S,
  };
}

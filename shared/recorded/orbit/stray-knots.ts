import { quantile } from '../../numbers/statistics';
import { norm } from '../../numbers/vector';
import { runsOf } from '../fixes/fixes';
import { fall, type Arc, type Knot } from './free-fall';
import { arcBeside, isShort, joinKnots, kickAt, kickBetween, leverS, type Chain } from './join-knots';

/** A knot is out of line if it is off by this much, and by this many times the lower quartile. */
const [LEAST_OFF_M, TIMES_USUAL] = [300, 20];
/** A bridge over false knots leaves at most this share of the kick. One over a manoeuvre leaves more. */
const KICK_LEFT = 0.2;
/** No engine changes an orbit by this much within a short step. */
const IMPOSSIBLE_KICK_MS = 300;
const MOST_FALSE_AT_END = 3;

export type Run = [first: number, last: number];

const kickSizeAt = (chain: Chain, knot: number): number => {
  const kickMS = kickAt(chain, knot);
  return kickMS ? norm(kickMS) : Infinity;
};

/** The runs of knots at which the arcs meet far worse than they do elsewhere. */
export function runsOutOfLine(chain: Chain): Run[] {
  const offM = chain.knots.slice(1, -1).map((_, index) => kickSizeAt(chain, index + 1) * leverS(chain, index + 1));
  const limitM = Math.max(LEAST_OFF_M, TIMES_USUAL * quantile(offM.filter(Number.isFinite), 0.25));
  return runsOf(offM.length + 1, (knot) => offM[knot - 1] > limitM);
}

function largestKickMS(chain: Chain, [first, last]: Run): number {
  let largestMS = 0;
  for (let knot = first; knot <= last; knot++) largestMS = Math.max(largestMS, kickSizeAt(chain, knot));
  return largestMS;
}

/** Whether one fall from the first knot to the last fits its neighbours, so that the knots between are false. */
function isBridged(chain: Chain, [first, last]: Run, kickMS: number): boolean {
  if (last - first < 2) return false;
  const { knots, arcs, j2 } = chain;
  const [before, after]: (Arc | undefined)[] = [arcs[first - 1], arcs[last]];
  const bridge = arcBeside(knots[first], knots[last], j2, before, after);
  const kicks = [kickBetween(before, bridge), kickBetween(bridge, after)].flatMap((kick) => kick ?? []);
  return kicks.length > 0 && kicks.every((kick) => norm(kick) < KICK_LEFT * Math.min(kickMS, 5 * IMPOSSIBLE_KICK_MS));
}

/**
 * The chain without the knots that stray from an orbit which the rest agree on. A false first or last knot is moved
 * onto that orbit, so that the trip keeps its duration.
 */
export function withoutStrays(chain: Chain): { chain: Chain; strays: Knot[] } {
  const { knots, arcs, j2 } = chain;
  const end = knots.length - 1;
  const kept: (Knot | undefined)[] = [...knots];
  const runs = runsOutOfLine(chain);
  for (let index = 0; index < runs.length; index++) {
    const [first, last] = runs[index];
    const kickMS = largestKickMS(chain, runs[index]);
    // A false knot next to an end leaves no kick on that side; a false stretch leaves a run at each of its ends.
    const spans: Run[] = [
      [first, last],
      [first === 1 ? 0 : first, last === end - 1 ? end : last],
      [first, runs.at(index + 1)?.[1] ?? last],
    ];
    const span = spans.find((each) => isBridged(chain, each, kickMS));
    if (span) {
      kept.fill(undefined, span[0] + 1, span[1]);
      if (span === spans[2]) index++;
    } else if (
      kickMS > IMPOSSIBLE_KICK_MS &&
      last - first < MOST_FALSE_AT_END &&
      (first === 1) !== (last === end - 1)
    ) {
      const [outer, sound] = first === 1 ? [0, arcs[last]?.from] : [end, arcs[first - 1]?.to];
      if (!sound || !isShort(sound, { ...sound, timeS: knots[outer].timeS })) continue;
      kept.fill(undefined, first === 1 ? 1 : first + 1, first === 1 ? last : end);
      kept[outer] = fall(sound, knots[outer].timeS, j2);
    }
  }
  const strays = knots.filter((knot, index) => kept[index] !== knot);
  return {
    strays,
    chain:
      strays.length > 0
        ? joinKnots(
            kept.flatMap((knot) => knot ?? []),
            j2,
          )
        : chain,
  };
}

// Eq. (22) integrates v²/2 + U, which is the action, and a free fall makes the action stationary. So a path that is a
// little off between two true ends is wrong only in the second order, by about what its kicks show. An end that is
// off along the motion counts in the first order, as v · δ / c².

import { GM, NS_PER_C2 } from '../../earth/constants';
import { stepAt } from '../../numbers/columns';
import { median } from '../../numbers/statistics';
import { add, dot, norm, type Vector } from '../../numbers/vector';
import type { Doubt } from '../../trip/budget';
import type { TimeRange } from '../../trip/track';
import type { Span } from '../fixes/doubt-spans';
import { radianTimeS } from './free-fall';
import { isShort, kickAt, leverS, radiansBetween, type Chain } from './join-knots';
import { runsOutOfLine } from './stray-knots';

/** The kicks of this many knots tell how well an end is known. */
const KNOTS_AT_END = 4;
const STILL: Vector = { x: 0, y: 0, z: 0 };

const kickSizesOf = (chain: Chain, step: number): number[] =>
  [kickAt(chain, step), kickAt(chain, step + 1)].flatMap((kick) => (kick ? norm(kick) : []));

/**
 * For each step, what noise or thrust can have added. Noise of σ gives kicks of √6 σ / Δt and adds σ² / Δt, which is
 * kick² Δt / 6. A steady thrust adds a quarter of that, and one burn in mid-step one and a half times as much.
 * Over half a revolution or more a burn also changes the period, which trebles its effect.
 */
export function roughnessSpans(chain: Chain): Span[] {
  return chain.arcs.flatMap((arc, step) => {
    if (!arc) return [];
    const [fromS, toS] = [arc.from.timeS, arc.to.timeS];
    const kicks = kickSizesOf(chain, step);
    const kick2 = kicks.reduce((sum, kick) => sum + (kick * kick) / kicks.length, 0);
    const missMS = norm(arc.missM) * (1 / (toS - fromS) + 1 / radianTimeS(arc.to.positionM));
    const share = radiansBetween(arc.from, arc.to) > Math.PI ? 1 / 2 : 1 / 6;
    return { fromS, toS, sigmaNs: share * (kick2 + missMS * missMS) * (toS - fromS) * NS_PER_C2 };
  });
}

/** The steps that no fall joins, or in which the clock may have made a revolution more or less. */
export function lostSpans(chain: Chain): Span[] {
  return chain.arcs.flatMap((arc, step) => {
    const [from, to] = [chain.knots[step], chain.knots[step + 1]];
    const [spanS, radiusM] = [to.timeS - from.timeS, Math.min(norm(from.positionM), norm(to.positionM))];
    // A kick along the motion moves a satellite along its orbit by 3 Δv t.
    const drifts = kickSizesOf(chain, step).some((kickMS) => 3 * kickMS * spanS > radiusM);
    if (arc && !(drifts && radiansBetween(from, to) > Math.PI)) return [];
    const kineticM2S = (GM / (2 * radiusM)) * spanS;
    const revolutionM2S = 2 * Math.PI * Math.sqrt(GM * radiusM);
    const sigmaNs = Math.min(kineticM2S, arc ? revolutionM2S : Infinity) * NS_PER_C2;
    return { fromS: from.timeS, toS: to.timeS, sigmaNs };
  });
}

/** Where the record steps aside onto a like orbit, as when its clock is set: its kicks cancel, as a burn's do not. */
export function jumpSpans(chain: Chain): Span[] {
  const { knots, arcs } = chain;
  return runsOutOfLine(chain).flatMap(([first, last]) => {
    let [netMS, totalMS, alongM2S] = [STILL, 0, 0];
    for (let knot = first; knot <= last; knot++) {
      const [kickMS, arc] = [kickAt(chain, knot), arcs[knot]];
      if (!kickMS || !arc || (knot < last && !isShort(arc.from, arc.to))) return [];
      [netMS, totalMS] = [add(netMS, kickMS), totalMS + norm(kickMS)];
      if (knot < last) alongM2S += dot(netMS, arc.from.velocityMS) * (arc.to.timeS - arc.from.timeS);
    }
    if (norm(netMS) > totalMS / 2) return [];
    return { fromS: knots[first].timeS, toS: knots[last].timeS, sigmaNs: Math.abs(alongM2S) * NS_PER_C2 };
  });
}

/** The doubt in where along its orbit the clock was at the two ends of a range. */
export function endsDoubt(chain: Chain): Omit<Doubt, 'sigmaNs'> & { sigmaNs(range: TimeRange): number } {
  const timeS = Float64Array.from(chain.knots, (knot) => knot.timeS);
  const alongM2S = timeS.map((_, knot) => {
    const [kickMS, arc] = [kickAt(chain, knot), chain.arcs[knot]];
    return kickMS && arc ? dot(kickMS, arc.from.velocityMS) * leverS(chain, knot) : 0;
  });
  const sigmaAtNs = (atS: number): number => {
    if (atS < timeS[0] || atS > timeS[timeS.length - 1]) return 0;
    const first = Math.max(1, Math.min(stepAt(timeS, atS) - 1, timeS.length - 1 - KNOTS_AT_END));
    // A knot at an end leans on one arc only, so it shows half as much in the kick beside it.
    return (
      Math.hypot(...alongM2S.subarray(first, first + KNOTS_AT_END)) * NS_PER_C2 * (2 / Math.sqrt(2 * KNOTS_AT_END))
    );
  };
  return {
    cause: 'route',
    basis: 'The place along the orbit at the start and the end, by the scatter of the fixes there.',
    sigmaNs: ({ fromS, toS }) => (toS > fromS ? Math.hypot(sigmaAtNs(fromS), sigmaAtNs(toS)) : 0),
  };
}

/** If a steady push is a fault of the positions and no engine, they are off by a τ², with τ the time of a radian. */
export function pushSpan({ knots }: Chain, pushMS2: number): Span {
  const [fromS, toS] = [knots[0].timeS, knots[knots.length - 1].timeS];
  const radianS = Math.min(median(knots.map(({ positionM }) => radianTimeS(positionM))), (toS - fromS) / 3);
  return { fromS, toS, sigmaNs: (((pushMS2 * radianS) ** 2 * (toS - fromS)) / 2) * NS_PER_C2 };
}

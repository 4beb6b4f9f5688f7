import { EQUATORIAL_RADIUS_M, GM, OMEGA } from '../../earth/constants';
import { toEarthFixed } from '../../earth/ellipsoid';
import { J2 } from '../../earth/potential';
import { median, quantile } from '../../numbers/statistics';
import { dot, norm, scale, turnAboutZ, type Vector } from '../../numbers/vector';
import { SECONDS_PER_DAY } from '../../units/quantities';
import type { Fixes } from '../fixes/fixes';
import { attraction, radianTimeS, type Knot } from './free-fall';
import { joinKnots, kickAt, leverS, radiansBetween, type Chain } from './join-knots';
import { endsDoubt, lostSpans, roughnessSpans } from './orbit-doubts';
import { withoutStrays } from './stray-knots';

export interface OrbitFit {
  chain: Chain;
  /** The fixes that were left out as false. */
  strays: Knot[];
}

/** How far apart knots are at least, in radians of orbit. Close ones follow a burn, and distant ones ignore noise. */
const SPACINGS = [1 / 512, 1 / 32, 1 / 4];
/** A record of more fixes than this is first tried with few knots. */
const MANY_FIXES = 5000;
const FEWEST_THINNED = 5;
/** So many distant knots that fit no fall settle it. */
const MANY_KNOTS = 50;
/** The real Earth, and the point mass on which many simulated orbits are made. */
const FLATTENINGS = [J2, 0];
const GOOD_NS_PER_DAY = 0.002;
/** In free fall the kicks are under this share of what gravity does between the knots. */
const FREE_SHARE = 0.15;
/** As a share of gravity. The Earth's flattening pulls half as hard on a low orbit, and all else far less. */
const LEAST_PUSH = 0.003;
/** A hundred days in low orbit. */
const MOST_RADIANS = 10_000;

/** The fixes as knots, each at least `spacing` after the one before. The axes are the Earth's at the first fix. */
function knotsOf({ timeS, latDeg, lonDeg, heightM }: Fixes, spacing: number): Knot[] {
  const knots: Knot[] = [];
  const last = timeS.length - 1;
  for (let fix = 0, dueS = -Infinity, stepS = 0; fix <= last; fix++) {
    if (timeS[fix] < dueS && fix < last) continue;
    if (timeS[fix] < dueS - stepS / 2 && knots.length > 1) knots.pop();
    const earthFixedM = toEarthFixed(latDeg[fix], lonDeg[fix], heightM[fix]);
    knots.push({ timeS: timeS[fix], positionM: turnAboutZ(earthFixedM, OMEGA * (timeS[fix] - timeS[0])) });
    stepS = spacing * radianTimeS(earthFixedM);
    dueS = timeS[fix] + stepS;
  }
  return knots;
}

/** Some fall joins any two knots. It is believed if it is an orbit clear of the ground, and a likely one for its length. */
function isLikelyOrbit({ arcs: [arc] }: Chain): boolean {
  if (!arc) return false;
  const { positionM, velocityMS } = arc.from;
  const [radiusM, speed2] = [norm(positionM), dot(velocityMS, velocityMS)];
  const axisM = 1 / (2 / radiusM - speed2 / GM);
  const momentum2 = radiusM * radiusM * speed2 - dot(positionM, velocityMS) ** 2;
  const eccentricity = Math.sqrt(Math.max(0, 1 - momentum2 / (GM * axisM)));
  const mostEccentricity = radiansBetween(arc.from, arc.to) < 1 ? 1 : 0.02;
  return eccentricity < mostEccentricity && axisM * (1 - eccentricity) > EQUATORIAL_RADIUS_M;
}

function isFreeFall(chain: Chain): boolean {
  if (chain.knots.length === 2) return isLikelyOrbit(chain);
  const shares = chain.knots.slice(1, -1).map(({ positionM }, index) => {
    const kickMS = kickAt(chain, index + 1);
    return kickMS ? norm(kickMS) / (2 * leverS(chain, index + 1) * norm(attraction(positionM, 0))) : 1;
  });
  return median(shares) < FREE_SHARE;
}

/** The chain of free falls that leaves the least doubt; nothing if the fixes are not of a free fall. */
export function fitOrbit(fixes: Fixes): OrbitFit | undefined {
  const range = { fromS: fixes.timeS[0], toS: fixes.timeS[fixes.timeS.length - 1] };
  const goodNs = GOOD_NS_PER_DAY * Math.max(0.25, (range.toS - range.fromS) / SECONDS_PER_DAY);
  const fewestFirst = fixes.timeS.length > MANY_FIXES;
  const counts = new Set<number>();
  let [best, leastNs]: [OrbitFit | undefined, number] = [undefined, Infinity];
  for (const spacing of fewestFirst ? SPACINGS.toReversed() : SPACINGS) {
    const knots = knotsOf(fixes, spacing);
    if (counts.has(knots.length) || (spacing > SPACINGS[0] && knots.length < FEWEST_THINNED)) continue;
    counts.add(knots.length);
    if (knots.slice(1).reduce((sum, to, step) => sum + radiansBetween(knots[step], to), 0) > MOST_RADIANS) break;
    for (const j2 of FLATTENINGS) {
      const fit = withoutStrays(joinKnots(knots, j2));
      if (!isFreeFall(fit.chain)) break;
      const doubtNs = [...roughnessSpans(fit.chain), ...lostSpans(fit.chain)].reduce(
        (sum, span) => sum + span.sigmaNs,
        0,
      );
      if (doubtNs + endsDoubt(fit.chain).sigmaNs(range) < goodNs) return fit;
      // A later try must be clearly better, or chance would choose among equals.
      if (doubtNs < 0.8 * leastNs) [best, leastNs] = [fit, doubtNs];
    }
    if (fewestFirst && !best && knots.length > MANY_KNOTS) break;
  }
  return best;
}

/**
 * An acceleration besides gravity that lasts through most of the record, m/s²; 0 if there is none to speak of. Its kicks
 * point the same way from knot to knot, where those of noise alternate.
 */
export function steadyPushMS2(fixes: Fixes, { chain }: OrbitFit): number {
  const coarse = knotsOf(fixes, SPACINGS[SPACINGS.length - 1]);
  const tried =
    coarse.length >= FEWEST_THINNED && coarse.length < chain.knots.length ? joinKnots(coarse, chain.j2) : chain;
  const { knots } = tried;
  const pushAt = (knot: number): Vector | undefined => {
    const kickMS = kickAt(tried, knot);
    return kickMS && scale(kickMS, 2 / (knots[knot + 1].timeS - knots[knot - 1].timeS));
  };
  const squares = knots.flatMap((_, knot) => {
    const [push, next] = [pushAt(knot), pushAt(knot + 1)];
    return push && next ? dot(push, next) : [];
  });
  const pushMS2 = squares.length > 2 ? Math.sqrt(Math.max(0, quantile(squares, 0.3))) : 0;
  return pushMS2 > LEAST_PUSH * median(knots.map(({ positionM }) => norm(attraction(positionM, 0)))) ? pushMS2 : 0;
}

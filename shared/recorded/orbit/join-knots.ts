import { GM, OMEGA } from '../../earth/constants';
import { add, dot, norm, scale, subtract, turnAboutZ, unit, type Vector } from '../../numbers/vector';
import { arcBetween, attraction, fall, radianTimeS, type Arc, type Knot } from './free-fall';

/** Knots with the free fall from each to the next, where there is one. */
export interface Chain {
  knots: Knot[];
  arcs: (Arc | undefined)[];
  j2: number;
}

/** Within this many radians only one fall joins two knots. Beyond, the neighbours must tell which it is. */
const SHORT_RADIANS = 0.7;
/** A month in low orbit. */
const LONGEST_RADIANS = 3000;

/** The time between two knots, as the angle by which a circular orbit through the lower would turn. */
export function radiansBetween(from: Knot, to: Knot): number {
  return Math.abs(to.timeS - from.timeS) / Math.min(radianTimeS(from.positionM), radianTimeS(to.positionM));
}

export const isShort = (from: Knot, to: Knot): boolean => radiansBetween(from, to) < SHORT_RADIANS;

function shortArc(from: Knot, to: Knot, j2: number): Arc | undefined {
  const spanS = to.timeS - from.timeS;
  const pull = add(attraction(to.positionM, j2), attraction(from.positionM, j2), 2);
  return arcBetween(from, to, add(scale(subtract(to.positionM, from.positionM), 1 / spanS), pull, -spanS / 6), j2);
}

/** The arc between two knots that carries on from the arc before it, or else leads on to the one after it. */
export function arcBeside(from: Knot, to: Knot, j2: number, before?: Arc, after?: Arc): Arc | undefined {
  if (isShort(from, to)) return shortArc(from, to, j2);
  if (radiansBetween(from, to) > LONGEST_RADIANS) return undefined;
  const guessMS = before?.to.velocityMS ?? (after && arcBetween(to, from, after.from.velocityMS, j2)?.to.velocityMS);
  return guessMS && arcBetween(from, to, guessMS, j2);
}

/** Velocities to try with no neighbour to go by: a circle either way round, and one that keeps up with the ground. */
function firstGuesses(from: Knot, to: Knot): Vector[] {
  const up = unit(from.positionM);
  const ahead = unit(add(to.positionM, up, -dot(to.positionM, up)));
  const circularMS = Math.sqrt(GM / norm(from.positionM));
  const groundMS = subtract(turnAboutZ(from.positionM, OMEGA), from.positionM);
  return [scale(ahead, circularMS), scale(ahead, -circularMS), groundMS];
}

/** Where no step is short, the shortest is solved in the way that best foretells a third knot. */
function seed({ knots, arcs, j2 }: Chain): void {
  const radians = arcs.map((_, step) => radiansBetween(knots[step], knots[step + 1]));
  const step = radians.indexOf(radians.reduce((a, b) => Math.min(a, b)));
  const [from, to, third = to] = [knots[step], knots[step + 1], knots.at(step + 2) ?? knots.at(step - 1)];
  if (radiansBetween(from, third) > LONGEST_RADIANS || radians[step] > LONGEST_RADIANS) return;
  let leastM = Infinity;
  for (const guessMS of firstGuesses(from, to)) {
    const arc = arcBetween(from, to, guessMS, j2);
    if (!arc) continue;
    // With two knots only, the guess that needed the least change wins.
    const offM =
      norm(subtract(fall(arc.from, third.timeS, j2).positionM, third.positionM)) +
      norm(subtract(arc.from.velocityMS, guessMS)) * (third === to ? to.timeS - from.timeS : 0);
    if (offM < leastM) [arcs[step], leastM] = [arc, offM];
  }
}

export function joinKnots(knots: Knot[], j2: number): Chain {
  const arcs = knots.slice(1).map((to, step) => (isShort(knots[step], to) ? shortArc(knots[step], to, j2) : undefined));
  const chain = { knots, arcs, j2 };
  if (!arcs.some(Boolean)) seed(chain);
  for (let step = 1; step < arcs.length; step++) {
    if (arcs[step - 1]) arcs[step] ??= arcBeside(knots[step], knots[step + 1], j2, arcs[step - 1]);
  }
  for (let step = arcs.length - 2; step >= 0; step--) {
    if (arcs[step + 1]) arcs[step] ??= arcBeside(knots[step], knots[step + 1], j2, undefined, arcs[step + 1]);
  }
  return chain;
}

/** The change of velocity where one arc meets the next. True fixes of a free fall have none. */
export function kickBetween(before?: Arc, after?: Arc): Vector | undefined {
  return before && after && subtract(after.from.velocityMS, before.to.velocityMS);
}

export const kickAt = ({ arcs }: Chain, knot: number): Vector | undefined => kickBetween(arcs[knot - 1], arcs[knot]);

/** How far off a knot would have to be for each m/s of its kick. */
export function leverS({ knots }: Chain, knot: number): number {
  const { timeS, positionM } = knots[knot];
  const [beforeS, afterS] = [timeS - knots[knot - 1].timeS, knots[knot + 1].timeS - timeS];
  return Math.min(1 / (1 / beforeS + 1 / afterS), radianTimeS(positionM));
}

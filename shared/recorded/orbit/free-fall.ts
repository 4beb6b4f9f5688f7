// Free fall from one known place to another. Everything here is on axes that do not turn, with z along the Earth's.

import { EQUATORIAL_RADIUS_M, FLATTENING, GM } from '../../earth/constants';
import { dot as dotOfLists, whitener } from '../../numbers/cholesky';
import { add, dot, norm, scale, subtract, unit, type Vector } from '../../numbers/vector';

/** Where the clock was at a moment. */
export interface Knot {
  timeS: number;
  positionM: Vector;
}

export interface State extends Knot {
  velocityMS: Vector;
}

/** The fall from one knot that ends nearest to the next. */
export interface Arc {
  from: State;
  to: State;
  /** From where the fall ends to the knot. */
  missM: Vector;
}

const STEPS_PER_RADIAN = 40;
const POLAR_RADIUS_M = EQUATORIAL_RADIUS_M * (1 - FLATTENING);
const NEAR_ENOUGH_M = 0.02;
const MOST_PASSES = 25;
/** A fall that misses by more than this share of its distance from the Earth's centre is no answer. */
const WIDEST_MISS = 0.01;
const NUDGE_MS = 1e-3;
const AXES: Vector[] = [
  { x: 1, y: 0, z: 0 },
  { x: 0, y: 1, z: 0 },
  { x: 0, y: 0, z: 1 },
];

/** The time in which a circular orbit through a point turns by a radian: 15 min in low orbit, and 2 h for GPS. */
export function radianTimeS(positionM: Vector): number {
  const radiusM = norm(positionM);
  return radiusM * Math.sqrt(radiusM / GM);
}

/** The attraction of an Earth whose flattening is `j2`, m/s². */
export function attraction(positionM: Vector, j2: number): Vector {
  const { x, y, z } = positionM;
  const radius2 = dot(positionM, positionM);
  const central = -GM / (radius2 * Math.sqrt(radius2));
  const bulge = (1.5 * j2 * EQUATORIAL_RADIUS_M * EQUATORIAL_RADIUS_M) / radius2;
  const level = central * (1 + bulge * (1 - (5 * z * z) / radius2));
  return { x: level * x, y: level * y, z: (level + 2 * central * bulge) * z };
}

/** One step of the Runge–Kutta–Nyström method of fourth order, to a time. */
export function stepTo({ timeS, positionM, velocityMS }: State, toS: number, j2: number): State {
  const h = toS - timeS;
  const first = attraction(positionM, j2);
  const middle = attraction(add(add(positionM, velocityMS, h / 2), first, (h * h) / 8), j2);
  const coasted = add(positionM, velocityMS, h);
  const last = attraction(add(coasted, middle, (h * h) / 2), j2);
  return {
    timeS: toS,
    positionM: add(coasted, add(first, middle, 2), (h * h) / 6),
    velocityMS: add(velocityMS, add(add(first, last), middle, 4), h / 6),
  };
}

/** The state at a later or an earlier time; or, if the fall goes deep into the Earth, where it does. */
export function fall(start: State, toS: number, j2: number, visit?: (from: State, to: State) => void): State {
  let state = start;
  while (state.timeS !== toS && norm(state.positionM) > POLAR_RADIUS_M / 2) {
    const [leftS, stepS] = [toS - state.timeS, radianTimeS(state.positionM) / STEPS_PER_RADIAN];
    const next = stepTo(state, Math.abs(leftS) < 1.2 * stepS ? toS : state.timeS + Math.sign(leftS) * stepS, j2);
    visit?.(state, next);
    state = next;
  }
  return state;
}

/** How far a point is from a target, up and round the Earth. Unlike the chord, it grows evenly along an orbit. */
function offsetRoundEarth(positionM: Vector, targetM: Vector): Vector {
  const [up, radiusM] = [unit(targetM), norm(targetM)];
  const level = add(positionM, up, -dot(positionM, up));
  const roundM = radiusM * Math.atan2(norm(level), dot(positionM, up));
  return add(scale(up, norm(positionM) - radiusM), level, roundM / (norm(level) || 1));
}

/**
 * Newton's correction to a velocity, from what a nudge along each axis does to the offset. After a whole number of half
 * revolutions some nudges do nothing, so the correction is damped: it stays small where the knots do not decide it.
 */
function correctionOf(slopesS: Vector[], offsetM: Vector, dampingS: number): Vector {
  const whiten = whitener(
    3,
    (row, column) => dot(slopesS[row], slopesS[column]) + (row === column ? dampingS ** 2 : 0),
  );
  const pull = whiten(slopesS.map((slope) => -dot(slope, offsetM)));
  const [x, y, z] = AXES.map((axis) => dotOfLists(whiten([axis.x, axis.y, axis.z]), pull));
  return { x, y, z };
}

/** The free fall between two knots whose velocity at `from` is near a guess, if there is one. `to` may be the earlier. */
export function arcBetween(from: Knot, to: Knot, guessMS: Vector, j2: number): Arc | undefined {
  const offsetWith = (velocityMS: Vector): Vector =>
    offsetRoundEarth(fall({ ...from, velocityMS }, to.timeS, j2).positionM, to.positionM);
  const dampingS = 0.003 * Math.min(Math.abs(to.timeS - from.timeS), 10 * radianTimeS(from.positionM));
  let [velocityMS, offsetM] = [guessMS, offsetWith(guessMS)];
  for (let pass = 0, gaining = true; gaining && pass < MOST_PASSES && norm(offsetM) > NEAR_ENOUGH_M; pass++) {
    const slopesS = AXES.map((axis) =>
      scale(subtract(offsetWith(add(velocityMS, axis, NUDGE_MS)), offsetM), 1 / NUDGE_MS),
    );
    const correctionMS = correctionOf(slopesS, offsetM, dampingS);
    gaining = false;
    for (let share = 1; !gaining && share > 0.01; share /= 3) {
      const triedMS = add(velocityMS, correctionMS, share);
      const triedM = offsetWith(triedMS);
      gaining = norm(triedM) < (1 - 0.05 * share) * norm(offsetM);
      if (gaining) [velocityMS, offsetM] = [triedMS, triedM];
    }
  }
  let lowestM = Infinity;
  const start = { timeS: from.timeS, positionM: from.positionM, velocityMS };
  const end = fall(start, to.timeS, j2, (_, { positionM }) => (lowestM = Math.min(lowestM, norm(positionM))));
  const missM = subtract(to.positionM, end.positionM);
  if (!(norm(missM) < WIDEST_MISS * norm(to.positionM) && lowestM > POLAR_RADIUS_M)) return undefined;
  return { from: start, to: { ...end, positionM: to.positionM }, missM };
}

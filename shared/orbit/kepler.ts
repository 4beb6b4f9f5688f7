import { GM, NS_PER_C2 } from '../earth/constants';
import { type Vector, add, dot, scale } from '../numbers/vector';
import type { State } from './trajectory';

/** A two-body ellipse about the Earth. An eccentricity of 1 is a fall straight up and down. */
export interface Ellipse {
  semiMajorAxisM: number;
  eccentricity: number;
  /** Unit vectors to the perigee, and along the motion there. */
  toPerigee: Vector;
  alongPerigee: Vector;
  /** In radians, at the trip's start. */
  meanAnomaly: number;
}

/** rad/s */
export function meanMotion(semiMajorAxisM: number): number {
  return Math.sqrt(GM / semiMajorAxisM ** 3);
}

/** Solves Kepler's equation, M = E − e sin E. From E = π, Newton's method converges for every e. */
function eccentricAnomaly(meanAnomaly: number, eccentricity: number): number {
  const withinTurn = meanAnomaly - 2 * Math.PI * Math.floor(meanAnomaly / (2 * Math.PI));
  let anomaly = Math.PI;
  for (let pass = 0; pass < 50; pass++) {
    const step = (anomaly - eccentricity * Math.sin(anomaly) - withinTurn) / (1 - eccentricity * Math.cos(anomaly));
    anomaly -= step;
    if (Math.abs(step) < 1e-10) break;
  }
  return anomaly;
}

export function stateOnEllipse(ellipse: Ellipse, elapsedS: number): State {
  const { semiMajorAxisM: a, eccentricity: e, toPerigee, alongPerigee } = ellipse;
  const anomaly = eccentricAnomaly(ellipse.meanAnomaly + meanMotion(a) * elapsedS, e);
  const [cos, sin, b] = [Math.cos(anomaly), Math.sin(anomaly), a * Math.sqrt(1 - e * e)];
  const anomalyRate = meanMotion(a) / (1 - e * cos);
  return {
    positionM: add(scale(toPerigee, a * (cos - e)), alongPerigee, b * sin),
    velocityMS: add(scale(toPerigee, -a * sin * anomalyRate), alongPerigee, b * cos * anomalyRate),
  };
}

/** The periodic part of an orbiting clock's reading, −2 r·v / c², which is −2 √(GM a) e sin E / c² on an ellipse. */
export function eccentricityTermNs({ positionM, velocityMS }: State): number {
  return -2 * dot(positionM, velocityMS) * NS_PER_C2;
}

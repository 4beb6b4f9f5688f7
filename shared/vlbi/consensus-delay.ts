// The consensus model of the vacuum delay, eq. (11.9) of the IERS Conventions 2010, with γ = 1:
//
//             ΔT_grav − (K·b/c) [ 1 − 2U/c² − V²/2c² − V·w₂/c² ] − (V·b/c²) (1 + K·V/2c)
//     delay = ───────────────────────────────────────────────────────────────────────────
//                                       1 + K·(V + w₂)/c
//
// K, V and w₂ are the paper's ŝ, v_e and v₂, and U is the Sun's potential at the Earth's centre, positive.
// The formulas and their numbers are as Kartverket's program Where quotes them.

import { C, GM, NS_PER_C2 } from '../earth/constants';
import { type Vector, add, dot, norm, subtract } from '../numbers/vector';
import type { Geometry } from './geometry';
import type { PaperTerms } from './paper-delay';

/** `timeDilationNs` is here the bracket's part, which also scales the baseline from the Earth's frame. */
export interface ConsensusTerms extends PaperTerms {
  /** The bending of the wavefront by the Sun, Moon, planets and Earth. */
  gravitationalNs: number;
}

/** The Shapiro delay to station 2 less that to station 1, given their positions from the body: eq. (11.1). */
function shapiroNs(gm: number, toSource: Vector, toOne: Vector, toTwo: Vector): number {
  // A ray through the body's very centre would give an infinite delay; no ray passes there.
  const reach = (to: Vector): number => Math.max(1, norm(to) + dot(toSource, to));
  return ((2 * gm * NS_PER_C2) / C) * Math.log(reach(toOne) / reach(toTwo));
}

/** Eqs. (11.3) to (11.6): each body stands where it was when the ray passed it. */
function gravitationalNs({ system, toSource, one, two, baselineM }: Geometry): number {
  const twoAtArrival = add(two.positionM, system.earthVelocityMS, -dot(toSource, baselineM) / C);
  return system.bodies.reduce(
    (sum, { gm, positionM, velocityMS }) => {
      const passedAgoS = Math.max(0, dot(toSource, subtract(positionM, one.positionM)) / C);
      const body = add(positionM, velocityMS, -passedAgoS);
      return sum + shapiroNs(gm, toSource, subtract(one.positionM, body), subtract(twoAtArrival, body));
    },
    shapiroNs(GM, toSource, one.positionM, two.positionM),
  );
}

export function consensusTerms(geometry: Geometry): ConsensusTerms {
  const { system, toSource, two, baselineM } = geometry;
  const earthMS = system.earthVelocityMS;
  const planeWaveNs = (-1e9 * dot(toSource, baselineM)) / C;
  const denominator = 1 + dot(toSource, add(earthMS, two.velocityMS)) / C;
  const sunPotential = system.sun.gm / norm(system.sun.positionM);
  const dilation = -(2 * sunPotential + dot(earthMS, earthMS) / 2 + dot(earthMS, two.velocityMS)) / C ** 2;
  const synchronizationNs = -dot(earthMS, baselineM) * NS_PER_C2 * (1 + dot(toSource, earthMS) / (2 * C));
  return {
    planeWaveNs,
    stationMotionNs: planeWaveNs / denominator - planeWaveNs,
    timeDilationNs: (planeWaveNs * dilation) / denominator,
    synchronizationNs: synchronizationNs / denominator,
    gravitationalNs: gravitationalNs(geometry) / denominator,
  };
}

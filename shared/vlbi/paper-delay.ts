// Eqs. (14) to (18) of Thomas: the delay τ_g = τ̃₂(t′) − τ̃₁(t) between the readings of two synchronized clocks
// when one wavefront reaches them.
//
//     τ_g = (t′ − t) + [ Δφ_r − Δv_e²/2 − v_e·v₂ ] (t′ − t) / c² − v_e·b / c²      (16)
//     t′ − t = − ŝ·b / ( c [ 1 + ŝ·(v_e + v₂)/c ] )                                (18)

import { C, NS_PER_C2 } from '../earth/constants';
import { add, dot } from '../numbers/vector';
import { commonRate } from '../coordinate-time/equation12';
import type { Geometry } from './geometry';

/** The terms of a delay, which add up to it. It is positive if the wavefront reaches station 2 later. */
export interface PaperTerms {
  /** −ŝ·b/c: the delay if nothing moved. */
  planeWaveNs: number;
  /** The rest of Eq. (18): station 2 moves on while the wavefront is under way. */
  stationMotionNs: number;
  /** The bracket of Eq. (16). */
  timeDilationNs: number;
  /** −v_e·b/c², Eq. (17): simultaneity on Earth is not that of the barycentre. */
  synchronizationNs: number;
}

export function paperTerms({ system, toSource, two, baselineM }: Geometry): PaperTerms {
  const earthMS = system.earthVelocityMS;
  const planeWaveNs = (-1e9 * dot(toSource, baselineM)) / C;
  const coordinateNs = planeWaveNs / (1 + dot(toSource, add(earthMS, two.velocityMS)) / C);
  return {
    planeWaveNs,
    stationMotionNs: coordinateNs - planeWaveNs,
    timeDilationNs: (commonRate(system) - dot(earthMS, two.velocityMS) / C ** 2) * coordinateNs,
    synchronizationNs: -dot(earthMS, baselineM) * NS_PER_C2,
  };
}

// Eqs. (9) and (12) of Thomas: the part of atomic time τ minus coordinate time t that all clocks on Earth share,
//
//     Δt̃_s = 1/(2c²) ∫ [ 2Δφ_r(x_e) − Δv_e² ] dt,
//
// where each Δ is a quantity less its mean. Today τ is called TT, and t with the mean taken out is TDB.

import { C } from '../earth/constants';
import { SECONDS_PER_DAY } from '../units/quantities';
import { outerPotential, solarSystemAt, type SolarSystem } from '../ephemeris/solar-system';
import { dot } from '../numbers/vector';
import { L_C } from './constants';

/** The integrand of Eq. (12), [Δφ_r − Δv_e²/2] / c²: it swings by ±3.3e-10 over the year. */
export function commonRate(system: SolarSystem): number {
  const potential = outerPotential(system) / C ** 2;
  const speed2 = dot(system.earthVelocityMS, system.earthVelocityMS) / C ** 2;
  // The paper leaves the mean open, and the definition of TDB fixes it as L_C. That includes the terms in 1/c⁴,
  // a steady 1.1e-16, so they come off again here. Their form is checked only numerically, against ERFA's dtdb.
  const mean = -(L_C - (speed2 ** 2 / 8 - 1.5 * speed2 * potential - potential ** 2 / 2));
  return potential - speed2 / 2 - mean;
}

const BOOLE_WEIGHTS = [7, 32, 12, 32, 7].map((weight) => weight / 90);

/** Eq. (12) over a few days of TT since J2000, by Boole's rule: what TT gains on TDB at the Earth's centre. */
export function integrateCommonRateNs(fromDays: number, spanDays: number): number {
  const meanRate = BOOLE_WEIGHTS.reduce(
    (sum, weight, node) => sum + weight * commonRate(solarSystemAt(fromDays + (spanDays * node) / 4)),
    0,
  );
  return meanRate * spanDays * SECONDS_PER_DAY * 1e9;
}

// How much higher a trip would have to go, and whether anything goes that high.

import { MEAN_RADIUS_M } from '../../earth/constants';
import { NS_PER_METRE_SECOND } from '../../trip/budget';
import type { Signal, Stay } from './signal';

/** About as high as the ground, a business jet and a balloon go. */
const CEILINGS_M = { ground: 8800, aircraft: 15_000, balloon: 40_000 };
/** A mean speed from here on is an aircraft's. */
const FLYING_MS = 45;

/** The part of a trip that can be lifted: the stay, or else all that is not a stop. */
function liftedPart(signal: Signal, stay: Stay): { durationS: number; gravityNs: number; speedMS: number } {
  if (stay.name !== null) return { durationS: stay.durationS, gravityNs: stay.gainNs, speedMS: 0 };
  const stops = signal.sections.filter(({ kind }) => kind === 'stop');
  const stopped = (key: 'durationS' | 'gainNs'): number => stops.reduce((sum, stop) => sum + stop[key], 0);
  const durationS = signal.durationS - stopped('durationS');
  const gravityNs = (signal.terms?.gravityNs ?? signal.gainNs) - stopped('gainNs');
  if (durationS < 1) return { durationS: signal.durationS, gravityNs: signal.gainNs, speedMS: 0 };
  return { durationS, gravityNs, speedMS: (signal.distanceM ?? 0) / durationS };
}

/** The lift that adds a gain; null if that is above what carries the clock can reach. Gravity weakens on the way up. */
export function liftFor(gainNs: number, signal: Signal, stay: Stay): number | null {
  const { durationS, gravityNs, speedMS } = liftedPart(signal, stay);
  const heightOf = (ns: number): number => {
    const flatM = ns / (NS_PER_METRE_SECOND * durationS);
    return flatM < MEAN_RADIUS_M ? flatM / (1 - flatM / MEAN_RADIUS_M) : Infinity;
  };
  const [nowM, thenM] = [gravityNs, gravityNs + gainNs].map((ns) => (signal.master?.heightM ?? 0) + heightOf(ns));
  const carrier = speedMS >= FLYING_MS ? 'aircraft' : nowM > CEILINGS_M.ground ? 'balloon' : 'ground';
  return thenM <= CEILINGS_M[carrier] ? thenM - nowM : null;
}

import * as v from 'valibot';
import { between } from './basics';

/** The least and the greatest of each factor. */
export const FACTOR_LIMITS = { height: [0, 1000], speed: [0.001, 100], spin: [-100, 100] } as const;

/**
 * Factors on a trip that ask "what if": on the height over the master, on the speed along the same path, and on the
 * Sagnac term. They are never part of a project.
 */
export const Factors = v.object({
  height: between(...FACTOR_LIMITS.height),
  speed: between(...FACTOR_LIMITS.speed),
  spin: between(...FACTOR_LIMITS.spin),
});
export type Factors = v.InferOutput<typeof Factors>;
export type Factor = keyof Factors;

export const FACTORS = Object.keys(FACTOR_LIMITS) as Factor[];
export const AS_IT_IS: Factors = { height: 1, speed: 1, spin: 1 };

/** "height × 2, spin × 0", of the factors that change something. */
export function describeFactors(factors: Factors): string {
  const changed = FACTORS.filter((name) => factors[name] !== 1);
  return changed.map((name) => `${name} × ${String(factors[name]).replace(/^-/, '−')}`).join(', ');
}

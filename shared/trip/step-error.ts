import { add, norm, scale, subtract, unit, type Vector } from '../numbers/vector';

/**
 * Between fixes the integrator moves the clock evenly along an arc about the Earth's centre. This is the change of
 * velocity Δv that it misses over a step, from how far off the midpoint is. The rate is then off by about Δv² / 12c².
 */
export function missedMS(from: Vector, middle: Vector, to: Vector, stepS: number): number {
  const assumed = scale(unit(add(unit(from), unit(to))), (norm(from) + norm(to)) / 2);
  return (8 * norm(subtract(middle, assumed))) / stepS;
}

import { expect } from 'vitest';

export function expectNear(actual, expected, tolerance) {
  expect(Math.abs(actual - expected), `${actual} should be ${expected} ± ${tolerance}`).toBeLessThanOrEqual(tolerance);
}

/** Options for fast-check: seeded and quick. */
export const SEEDED = { seed: 1971, numRuns: 60 };

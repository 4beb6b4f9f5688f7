// The grid's error has two parts: hills and valleys that are too small for it, and a fault of a whole region.
// Both grow with the relief. docs/places.md has the calibration.

export const localSigmaM = (reliefM: number): number => Math.hypot(18, 0.5 * reliefM);
export const regionalSigmaM = (reliefM: number): number => Math.hypot(37, 0.15 * reliefM);

/** The distances over which each keeps 1/e of its correlation. */
export const LOCAL_REACH_M = 8000;
export const REGIONAL_REACH_M = 100_000;

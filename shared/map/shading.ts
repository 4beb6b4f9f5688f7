// Shaded relief: light from the top left of the map, and a tint that deepens with height.

type Rgb = readonly [number, number, number];

export const THEMES = ['light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

/** Flat land at sea level has the colour of the map's land. The others are the furthest that it is taken from it. */
const INKS: Record<Theme, Record<'flat' | 'high' | 'lit' | 'shadow', Rgb>> = {
  light: { flat: [251, 250, 246], high: [228, 219, 201], lit: [255, 255, 253], shadow: [176, 177, 181] },
  dark: { flat: [33, 41, 50], high: [55, 58, 60], lit: [78, 87, 97], shadow: [15, 20, 26] },
};
const FULL_TINT_M = 4000;

/** Heights at even steps over a map, row by row from the top. A hole is NaN. */
export interface Lattice {
  columns: number;
  rows: number;
  stepM: number;
  heightsM: Float32Array;
}

/** The rise from one sample to the next that counts as steep. Slopes flatten as the step grows, so it grows slower. */
const steepRiseM = (stepM: number): number => 4 * stepM ** 0.56;

/** Red, green, blue and alpha for each sample. Holes are clear. */
export function shade({ columns, rows, stepM, heightsM }: Lattice, theme: Theme): Uint8Array {
  const { flat, high, lit, shadow } = INKS[theme];
  const pixels = new Uint8Array(4 * heightsM.length);
  const steepM = steepRiseM(stepM);
  for (let row = 0, i = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, i++) {
      const hereM = heightsM[i];
      if (Number.isNaN(hereM)) continue;
      const acrossM = heightsM[column + 1 < columns ? i + 1 : i] - heightsM[column > 0 ? i - 1 : i];
      const downM = heightsM[row + 1 < rows ? i + columns : i] - heightsM[row > 0 ? i - columns : i];
      const slope = ((acrossM || 0) + (downM || 0)) / (2 * steepM);
      const strength = Math.abs(slope) / (1 + Math.abs(slope));
      const tint = Math.min(1, Math.max(0, hereM / FULL_TINT_M)) ** 0.7;
      const ink = slope > 0 ? lit : shadow;
      for (let band = 0; band < 3; band++) {
        const ground = flat[band] + tint * (high[band] - flat[band]);
        pixels[4 * i + band] = ground + strength * (ink[band] - ground) + 0.5;
      }
      pixels[4 * i + 3] = 255;
    }
  }
  return pixels;
}

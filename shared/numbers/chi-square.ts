import jStat from 'jstat';

/** From here on the cube root of χ² is normal to a few parts in 100 000 (Wilson and Hilferty), and the series slow. */
const MANY = 1000;

export function chiSquareQuantile(probability: number, freedom: number): number {
  if (freedom < MANY) return jStat.chisquare.inv(probability, freedom);
  const variance = 2 / (9 * freedom);
  return freedom * (1 - variance + jStat.normal.inv(probability, 0, Math.sqrt(variance))) ** 3;
}

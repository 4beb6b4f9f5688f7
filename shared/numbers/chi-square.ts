import jStat from 'jstat';

export function chiSquareQuantile(probability: number, freedom: number): number {
  return jStat.chisquare.inv(probability, freedom);
}

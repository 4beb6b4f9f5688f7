import { median } from './statistics';

export interface Point {
  x: number;
  y: number;
  /** 1/σ² */
  weight: number;
}

/** A weighted least-squares line, about the weighted mean of x, where its level and slope are uncorrelated. */
export interface Line {
  centre: number;
  level: number;
  slope: number;
  /** From the weights alone. */
  levelSigma: number;
  slopeSigma: number;
}

export function fitLine(points: readonly Point[]): Line {
  const sum = (term: (point: Point) => number): number =>
    points.reduce((total, point) => total + point.weight * term(point), 0);
  const weight = sum(() => 1);
  const [centre, level] = [sum(({ x }) => x) / weight, sum(({ y }) => y) / weight];
  const spread = sum(({ x }) => (x - centre) ** 2);
  const slope = sum(({ x, y }) => (x - centre) * (y - level)) / spread;
  return { centre, level, slope, levelSigma: weight ** -0.5, slopeSigma: spread ** -0.5 };
}

export const lineAt = ({ centre, level, slope }: Line, x: number): number => level + slope * (x - centre);

/** What is left of each y by a line of medians, which a few wild points cannot pull. The points are in order of x. */
export function resistantResiduals(points: readonly Point[]): number[] {
  const half = points.length >> 1;
  const slopes = points.slice(half).flatMap((later, index) => {
    const run = later.x - points[index].x;
    return run > 0 ? (later.y - points[index].y) / run : [];
  });
  const slope = slopes.length > 0 ? median(slopes) : 0;
  const level = median(points.map(({ x, y }) => y - slope * x));
  return points.map(({ x, y }) => y - slope * x - level);
}

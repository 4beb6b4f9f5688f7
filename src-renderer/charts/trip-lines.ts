import type { ChartSeries } from '../ui/chart/types';

type Line = Pick<ChartSeries, 'x' | 'y' | 'style'>;

/** A trip's values as a solid line, and as a dashed one over the steps that were not recorded but put in. */
export function tripLines(x: number[], y: number[], stepwise: boolean, isPutIn: (step: number) => boolean): Line[] {
  if (!x.some((_, step) => isPutIn(step))) return [{ x, y, style: stepwise ? 'steps' : 'line' }];
  return [false, true].map((putIn) => {
    const line: Line = { x: [], y: [], style: putIn ? 'dashed' : 'line' };
    const add = (at: number, value: number | null): void => void (line.x.push(at), line.y.push(value));
    for (let step = 0; step < x.length - 1; step++) {
      if (isPutIn(step) !== putIn) continue;
      if (step === 0 || isPutIn(step - 1) !== putIn) add(x[step], y[step]);
      if (stepwise) add(x[step + 1], y[step]);
      add(x[step + 1], y[step + 1]);
      if (isPutIn(step + 1) !== putIn) add(x[step + 1], null);
    }
    return line;
  });
}

import { ticks, tickStep } from 'd3-array';
import { formatNumber } from '../../shared/units/format';

export interface Axis {
  /** A value's place in the drawing, to a tenth of a unit. */
  at(value: number): number;
  ticks: { at: number; text: string; zero: boolean }[];
}

/** An axis with room for all the values. A quantity that never changes is drawn beside zero. */
export function axisFor(values: readonly number[], fromPx: number, toPx: number, count: number, margin = 0.06): Axis {
  let [least, most] = [Math.min(...values), Math.max(...values)];
  if (most - least <= 1e-9 * Math.abs(most)) [least, most] = [Math.min(0, least), Math.max(0, most)];
  if (most === least) most = 1;
  const [low, high] = [least - margin * (most - least), most + margin * (most - least)];
  const at = (value: number): number =>
    Math.round(10 * (fromPx + ((value - low) / (high - low)) * (toPx - fromPx))) / 10;
  const decimals = Math.min(12, Math.max(0, -Math.floor(Math.log10(tickStep(low, high, count)))));
  return {
    at,
    ticks: ticks(low, high, count).map((value) => ({
      at: at(value),
      text: formatNumber(value, decimals),
      zero: value === 0,
    })),
  };
}

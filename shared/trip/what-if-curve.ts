import { InputError } from '../errors';
import type { Factor, Factors } from '../project/what-if';
import type { Series } from './equation22';
import type { Analysis } from './prediction';
import { stillSteps, stopsOf } from './stillness';
import type { TimeRange } from './track';
import { raised } from './what-if';

/** The gain against one factor, with the others held. */
export interface WhatIfCurve {
  factor: number[];
  gainNs: number[];
  /** The factors at which the gain changes sign. */
  zeros: number[];
}

const STEPS = 120;
/** A gain this small has no sign. */
const ROUNDING_NS = 1e-7;
/** Each height needs an integration of its own, so a long track gets few. The gain is nearly straight between them. */
const HEIGHT_STEPS = { least: 4, most: 24, fixes: 500_000 };

/** The gain along a series, as a function of the two factors that need no new integration. */
function gainOf(series: Series, stops: readonly TimeRange[]): (factors: Factors) => number {
  const { gravityNs, speedNs, sagnacNs } = series;
  const still = stillSteps(series.track, stops);
  let [stillNs, movingGravityNs, movingSpeedNs] = [0, 0, 0];
  for (let i = 1; i < gravityNs.length; i++) {
    const [gravity, speed] = [gravityNs[i] - gravityNs[i - 1], speedNs[i] - speedNs[i - 1]];
    if (still[i - 1]) stillNs += gravity + speed;
    else {
      movingGravityNs += gravity;
      movingSpeedNs += speed;
    }
  }
  const wholeSagnacNs = sagnacNs[sagnacNs.length - 1];
  return ({ speed, spin }) => stillNs + movingGravityNs / speed + movingSpeedNs * speed + wholeSagnacNs * spin;
}

/** The root between two points of opposite sign, by false position. */
function zeroBetween(gainAt: (factor: number) => number, low: number[], high: number[]): number {
  const chordZero = (): number => low[0] - (low[1] * (high[0] - low[0])) / (high[1] - low[1]);
  for (let pass = 0; pass < 2; pass++) {
    const point = [chordZero(), gainAt(chordZero())];
    if (point[1] < 0 === low[1] < 0) low = point;
    else high = point;
  }
  return chordZero();
}

/** The curve from `least` to `most`. It ends early where the clock would leave the heights that the model holds for. */
export function whatIfCurve(real: Analysis, held: Factors, varied: Factor, [least, most]: number[]): WhatIfCurve {
  const stops = stopsOf(real.series.track, real.path.sections);
  const atHeight = (height: number): ReturnType<typeof gainOf> => gainOf(raised(real, height), stops);
  const atHeldHeight = varied === 'height' ? undefined : atHeight(held.height);
  const gainAt = (factor: number): number => (atHeldHeight ?? atHeight(factor))({ ...held, [varied]: factor });
  const affordable = Math.floor(HEIGHT_STEPS.fixes / real.series.track.timeS.length);
  const steps = atHeldHeight ? STEPS : Math.max(HEIGHT_STEPS.least, Math.min(HEIGHT_STEPS.most, affordable));
  const points: number[][] = [];
  try {
    for (let step = 0; step <= steps; step++) {
      const factor = least + ((most - least) * step) / steps;
      points.push([factor, gainAt(factor)]);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const clear = points.filter(([, gainNs]) => Math.abs(gainNs) > ROUNDING_NS);
  const zeros = clear
    .slice(1)
    .flatMap((point, before) => (point[1] * clear[before][1] > 0 ? [] : zeroBetween(gainAt, clear[before], point)));
  return { factor: points.map(([factor]) => factor), gainNs: points.map(([, gainNs]) => gainNs), zeros };
}

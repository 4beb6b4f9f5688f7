// A weather file enters as the day's departure from the climate, which fades out beyond the file's edges. So heights
// have no step where a trip leaves the file, and the doubt grows smoothly to the climate's.
import { risePerKelvin, standardTemperatureK } from '../earth/atmosphere';
import { RAD_PER_DEG } from '../earth/constants';
import type { AirPoint } from './air';
import { seasonalRiseM } from './climate';
import { bracket, valueAt, type Bracket, type WeatherGrid } from './weather-grid';

/**
 * `widestStep` is the most that is bridged between two nodes at no cost. At `reach` from the nearest node of a wider
 * step, or from the edge, a departure has faded to 1/e. These are model-recalled scales of weather systems.
 */
const SCALES = {
  timeS: { widestStep: 6 * 3600, reach: 12 * 3600 },
  heightM: { widestStep: 3000, reach: 5000 },
  degrees: { widestStep: 3, reach: 6 },
};

/** No level strays further from the climate, even in a polar stratosphere. A value beyond is damage. */
export const mostAnomalyM = (pressureAltitudeM: number): number => 700 + Math.max(0, pressureAltitudeM) / 8;

export type Shortfall = 'time' | 'area' | 'levels' | 'values';

export interface Anomaly {
  /** Above the climate, in geopotential metres, already faded. */
  riseM: number;
  /** From 1 within the file to 0 far from it. */
  trust: number;
  /** What each way of being outside the file leaves of the trust. */
  trustBy: Record<Shortfall, number>;
}

/** The departure at one of the file's levels, above the node `at`, whose values start at `index`. */
function nodeAnomalyM(grid: WeatherGrid, at: AirPoint, index: number, level: number): number {
  const { nodes, offsets } = grid.axes.heightM;
  const climateM = (k: number): number => seasonalRiseM({ ...at, heightM: nodes[k] });
  if (grid.quantity === 'height') return valueAt(grid, index + offsets[level]) - nodes[level] - climateM(level);
  // Temperatures give only the layers' depths, which are stacked on the climate's lowest level.
  const warmthK = (k: number): number => valueAt(grid, index + offsets[k]) - standardTemperatureK(nodes[k]);
  let riseM = climateM(0);
  for (let k = 0; k < level; k++)
    riseM += ((warmthK(k) + warmthK(k + 1)) / 2) * (risePerKelvin(nodes[k + 1]) - risePerKelvin(nodes[k]));
  return riseM - climateM(level);
}

function fade({ distance, step }: Bracket, { widestStep, reach }: typeof SCALES.degrees, shrink = 1): number {
  return step * shrink <= widestStep ? 1 : Math.exp(-(((distance * shrink) / reach) ** 2));
}

export function anomalyAt(grid: WeatherGrid, { timeS, heightM, latDeg, lonDeg }: AirPoint): Anomaly {
  const { axes } = grid;
  const westDeg = axes.lonDeg.nodes[0];
  const times = bracket(axes.timeS, timeS);
  const levels = bracket(axes.heightM, heightM);
  const rows = bracket(axes.latDeg, latDeg);
  const columns = bracket(axes.lonDeg, westDeg + ((((lonDeg - westDeg) % 360) + 360) % 360));
  let [sumM, known] = [0, 0];
  for (const time of times.sides)
    for (const row of rows.sides)
      for (const column of columns.sides) {
        const index =
          axes.timeS.offsets[time.index] + axes.latDeg.offsets[row.index] + axes.lonDeg.offsets[column.index];
        const node = {
          timeS: axes.timeS.nodes[time.index],
          latDeg: axes.latDeg.nodes[row.index],
          lonDeg: axes.lonDeg.nodes[column.index],
          heightM,
        };
        for (const level of levels.sides) {
          const anomalyM = nodeAnomalyM(grid, node, index, level.index);
          if (!(Math.abs(anomalyM) < mostAnomalyM(axes.heightM.nodes[level.index]))) continue;
          const weight = time.weight * row.weight * column.weight * level.weight;
          sumM += weight * anomalyM;
          known += weight;
        }
      }
  const trustBy = {
    time: fade(times, SCALES.timeS),
    area: fade(rows, SCALES.degrees) * fade(columns, SCALES.degrees, Math.cos(latDeg * RAD_PER_DEG)),
    levels: fade(levels, SCALES.heightM),
    values: Math.min(1, known),
  };
  const reach = trustBy.time * trustBy.area * trustBy.levels;
  return { riseM: reach * sumM, trust: reach * trustBy.values, trustBy };
}

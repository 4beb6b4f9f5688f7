import { stepAt } from '../numbers/columns';

/** The nodes along one axis in rising order, each with what it adds to an index into the values. */
export interface Axis {
  nodes: Float64Array;
  offsets: Float64Array;
}

/** One quantity on pressure levels, in the layout and packing of its file. */
export interface WeatherGrid {
  /** Of the file. */
  name: string;
  /** Geopotential height in metres, or temperature in kelvin. */
  quantity: 'height' | 'temperature';
  /** Levels are pressure altitudes. Longitudes run from 0 to 360, and the first comes again a turn later. */
  axes: Record<'timeS' | 'heightM' | 'latDeg' | 'lonDeg', Axis>;
  /** The offsets of the field's versions, such as ERA5's final and preliminary ones. The first with a value serves. */
  versions: number[];
  stored: ArrayLike<number>;
  scale: number;
  offset: number;
  missing: number[];
}

/** NaN where the file has none. */
export function valueAt({ versions, stored, scale, offset, missing }: WeatherGrid, index: number): number {
  for (const version of versions) {
    const value = stored[index + version];
    if (!Number.isNaN(value) && !missing.includes(value)) return value * scale + offset;
  }
  return NaN;
}

export interface Bracket {
  /** The nodes on either side that have a weight. */
  sides: { index: number; weight: number }[];
  /** To the nearest node. */
  distance: number;
  /** The width of the step that holds the value; infinite beyond the ends. */
  step: number;
}

export function bracket({ nodes }: Axis, value: number): Bracket {
  const last = nodes.length - 1;
  if (value <= nodes[0] || value >= nodes[last]) {
    const index = value <= nodes[0] ? 0 : last;
    return { sides: [{ index, weight: 1 }], distance: Math.abs(value - nodes[index]), step: Infinity };
  }
  const index = stepAt(nodes, value);
  const step = nodes[index + 1] - nodes[index];
  const fraction = (value - nodes[index]) / step;
  const sides = [
    { index, weight: 1 - fraction },
    { index: index + 1, weight: fraction },
  ];
  return { sides: sides.filter(({ weight }) => weight > 0), distance: step * Math.min(fraction, 1 - fraction), step };
}

import type { Color } from '../../theme/colors';

export interface ChartSeries {
  label: string;
  /** Rising. */
  x: number[];
  /** A null breaks the line. */
  y: (number | null)[];
  color: Color;
  /** `steps` holds each value until the next x. The default is `line`. */
  style?: 'line' | 'dashed' | 'steps' | 'points';
  /** Draws it in the background. */
  faint?: boolean;
  /** The ends of an error bar on each point, or the edges of a band about a line. */
  low?: number[];
  high?: number[];
}

export interface Axis {
  /** Shown along the axis. Leave it out where the title or the ticks say enough. */
  label?: string;
  log?: boolean;
  /** Fixed ends, in place of the data's. */
  range?: [number, number];
  /** The text of a tick. */
  format?: (value: number) => string;
  /** The steps that ticks may take. */
  steps?: number[];
}

/** A line across the plot at an x or a y, a shaded span between two x, or a ring round a point. */
export type Marker = { label?: string; color?: Color } & (
  { x: number } | { y: number } | { span: [number, number] } | { point: readonly [number, number] }
);

export interface ChartData {
  series: ChartSeries[];
  x: Axis;
  y: Axis;
  markers: Marker[];
}

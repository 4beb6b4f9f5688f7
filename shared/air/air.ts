import type { Place } from '../earth/ellipsoid';
import type { Note } from '../notes';

/** A place in the air, at a time on the steady scale. */
export interface AirPoint extends Place {
  timeS: number;
}

/** Points in order of time, as a track holds them. */
export type AirColumns = Record<keyof AirPoint, Float64Array>;

export interface Period {
  fromS: number;
  toS: number;
}

/** How a pressure altitude or a flight level becomes a height above sea level, and how well. */
export interface Air {
  model: 'standard' | 'climate' | 'weather';
  /** The height of a point whose `heightM` is a pressure altitude. */
  heightM(level: AirPoint): number;
  /** The same for a whole record, quickly. NaN stays NaN. */
  heightsM(levels: AirColumns): Float64Array;
  /** The standard uncertainty of a height that came from this air. It is a bias: it does not average out. */
  sigmaM(at: AirPoint): number;
  /** What `sigmaM` rests on, as a sentence for the budget. */
  basis: string;
  /** What to tell the user, given the parts of a trip whose heights came from this air (maybe none), and its crop. */
  notesOn(parts: readonly AirColumns[], subject: 'Pressure altitudes' | 'Flight levels', within?: Period): Note[];
}

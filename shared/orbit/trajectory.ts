import type { Note } from '../notes';
import type { Vector } from '../numbers/vector';
import type { Master } from '../project/basics';
import type { Doubt } from '../trip/budget';

/** Geocentric, on axes that do not turn and that are the Earth-fixed ones at the trip's start. */
export interface State {
  positionM: Vector;
  velocityMS: Vector;
}

/** What elements, a TLE and a ballistic arc have in common. */
export interface Trajectory {
  name: string;
  /** On the steady scale. */
  startS: number;
  dated: boolean;
  /** From perigee to perigee; for a ballistic arc, from launch to landing. */
  periodS: number;
  semiMajorAxisM: number;
  eccentricity: number;
  /** The launch site of a ballistic arc. An orbit has none. */
  launch?: Master;
  stateAfter(elapsedS: number): State;
  doubts: Doubt[];
  notes: Note[];
}

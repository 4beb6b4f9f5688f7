import type { LatLon } from '../earth/ellipsoid';
import type { Note } from '../notes';
import type { Master } from '../project/basics';
import type { Doubt } from './budget';
import type { Guess } from './guesses';
import type { TimeRange, Track } from './track';

/** A named part of a trip. The sections of a path follow one another and cover all of it. */
export interface Section extends TimeRange {
  name: string;
  kind: 'leg' | 'stop';
}

/** One kind of thing that cleaning dropped, changed or filled in. */
export interface Change {
  /** As a note's code. */
  code: string;
  kind: 'dropped' | 'adjusted' | 'filled';
  count: number;
  /** A sentence for the user, count included. */
  description: string;
  /** Where on the map; a sample of at most 200 places. */
  marks: (LatLon & { timeS: number })[];
}

/** What a plan, a recording or an orbit becomes before Eq. (22) is integrated along it. */
export interface Path {
  track: Track;
  /** The master if the user names none: the ground at the start. */
  defaultMaster: Master;
  /** False if the times have no calendar date, and are counted from 1970-01-01. */
  dated: boolean;
  sections: Section[];
  doubts: Doubt[];
  /** For a path whose heights may share their error with the master's. They take the place of the master's own doubt. */
  heightDoubtsAgainst?(master: Master): Doubt[];
  /** What was guessed, to be weighed once the master is known. */
  guesses?: Guess[];
  changes: Change[];
  /** Assumptions and warnings. */
  notes: Note[];
}

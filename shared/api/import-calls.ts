import * as v from 'valibot';
import type { LatLon } from '../earth/ellipsoid';
import type { Note } from '../notes';
import { FileRef } from '../project/basics';
import type { Leg, Waypoint } from '../project/plan';
import type { Role } from '../project/read-choices';
import { ReadOptions } from '../project/read-options';
import { call } from './call';

/** One aircraft, flight or route in a file. */
export interface TrackChoice {
  /** For the `track` option. */
  id: string;
  /** May be empty. */
  name: string;
  fixes: number;
  startUtc?: string;
  durationS?: number;
}

/** The top of a table, and how it was understood. */
export interface TablePreview {
  labels: string[];
  rows: string[][];
  /** The column of each role, from 0. */
  roles: Partial<Record<Role, number>>;
  /** Columns that are read even if they have no role, such as a UTC offset. */
  alsoUsed: number[];
}

/** Points without times. */
export interface Route {
  name: string;
  format: string;
  /** Two or more. A name may be empty. */
  points: (LatLon & { name: string; heightM?: number })[];
  cruiseM?: number;
  startUtc?: string;
  notes: Note[];
}

/** What a track came to, for the user to check. */
export interface TrackSummary {
  name: string;
  fixes: number;
  startUtc?: string;
  durationS: number;
  /** Absent if it has no heights. */
  highestM?: number;
  notes: Note[];
}

export type Outcome =
  | { kind: 'track'; summary: TrackSummary }
  | { kind: 'route'; name: string; waypoints: Waypoint[]; leg: Leg; startUtc?: string; notes: Note[] }
  /** The file can be read once the user has set this option. */
  | { kind: 'question'; setting: keyof ReadOptions; problem: string; values: string[] }
  /** It is no track, but a clock's readings. */
  | { kind: 'log' }
  | { kind: 'refused'; message: string };

/** How a file reads with some options, as far as the reading got. */
export interface Inspection {
  format?: string;
  table?: TablePreview;
  choices: TrackChoice[];
  outcome: Outcome;
}

export const importCalls = {
  inspectTrackFile: call(v.object({ file: FileRef, options: ReadOptions })).returns<Inspection>(),
};

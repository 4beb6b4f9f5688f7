import * as v from 'valibot';
import { Atmosphere } from './atmosphere';
import { Estimate, FileRef, Id, Master, Text } from './basics';
import { Orbit } from './orbit';
import { ClockLog } from './clock-logs';
import { Campaign, Clock, Comparisons } from './clocks';
import { Network, SitePair } from './network';
import { Plan } from './plan';
import { Published } from './published';
import { Recorded } from './recorded';
import { TimeQuery } from './time';
import { View } from './view';
import { VlbiSetup } from './vlbi';

export const Trip = v.object({
  id: Id,
  name: Text,
  path: v.variant('kind', [Plan, Recorded, Orbit]),
  /** Absent: the ground at the trip's start. */
  master: v.optional(Master),
  /** Absent: the climatology. */
  atmosphere: v.optional(Atmosphere),
  /** The user's own measured gain. */
  measurement: v.optional(Estimate),
  published: v.optional(Published),
  /** Remarks shown with the result, such as which inputs of a replay are reconstructed. */
  notes: v.optional(v.array(Text)),
  /** For a recorded trip, the trip that planned it. */
  planId: v.optional(Id),
  campaign: v.optional(Campaign),
  comparisons: v.optional(Comparisons),
  network: v.optional(Network),
});
export type Trip = v.InferOutput<typeof Trip>;

/** All of the user's work. Imported files are named here; a saved project holds their bytes beside it. */
export const Project = v.object({
  name: Text,
  trips: v.array(Trip),
  /** The user's own clocks, beside the presets. */
  clocks: v.optional(v.array(Clock)),
  /** The log whose stability is being studied. */
  stabilityLog: v.optional(ClockLog),
  /** Further logs, drawn over that one. */
  overlaidLogs: v.optional(v.array(ClockLog)),
  sitePair: v.optional(SitePair),
  timeQuery: v.optional(TimeQuery),
  vlbi: v.optional(VlbiSetup),
  /** The orbit being tried out, before it is added as a trip. */
  orbitDraft: v.optional(Orbit),
  /** The user's own elevation files, which come before the bundled grid. */
  terrain: v.optional(v.array(FileRef)),
  /** A raster PMTiles file that lies under the tracks. */
  baseMap: v.optional(FileRef),
  view: v.optional(View),
});
export type Project = v.InferOutput<typeof Project>;

export function emptyProject(): Project {
  return { name: 'Untitled', trips: [] };
}

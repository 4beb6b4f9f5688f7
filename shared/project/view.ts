import * as v from 'valibot';
import { between, Finite, Id } from './basics';

/** Where the map stood. A name that the window does not know falls back to its usual choice. */
export const MapState = v.object({
  projection: v.optional(Id),
  colorBy: v.optional(Id),
  hideNames: v.optional(v.boolean()),
  centre: v.optional(v.object({ latDeg: between(-90, 90), lonDeg: Finite })),
  zoom: v.optional(Finite),
});
export type MapState = v.InferOutput<typeof MapState>;

/** How the window was left. It is saved with a project, but changes no result and is no part of what Undo takes back. */
export const View = v.object({
  page: v.optional(Id),
  selectedId: v.optional(Id),
  hiddenIds: v.optional(v.array(Id)),
  map: v.optional(MapState),
});
export type View = v.InferOutput<typeof View>;

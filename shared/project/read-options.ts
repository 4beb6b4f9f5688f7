import * as v from 'valibot';
import { Text } from './basics';

export const ALTITUDE_KINDS = ['msl', 'ellipsoid', 'pressure'] as const;
export type AltitudeKind = (typeof ALTITUDE_KINDS)[number];

/** What the user has settled about a track file. Whatever is absent is taken from the file. */
export const ReadOptions = v.object({
  /** What the altitudes mean; `msl` takes them at face value. */
  altitude: v.optional(v.picklist(ALTITUDE_KINDS)),
  altitudeUnit: v.optional(v.picklist(['m', 'ft'])),
  /** Which aircraft or flight, in a file that holds several. */
  track: v.optional(Text),
});
export type ReadOptions = v.InferOutput<typeof ReadOptions>;

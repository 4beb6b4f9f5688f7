import * as v from 'valibot';
import { between, FileRef, Height, NonNegative, Utc } from './basics';
import { ReadOptions } from './read-options';

/** The user's say in how recordings become a path. */
export const RecordedSettings = v.object({
  /** How much warmer than the standard atmosphere the air was; it applies to pressure altitudes. */
  temperatureOffsetK: v.optional(between(-60, 60)),
  /** The standard uncertainty of the heights, in place of the one that their kind implies. */
  heightSigmaM: v.optional(NonNegative),
  /** The height throughout a file that has no altitudes. */
  assumedHeightM: v.optional(Height),
  /** What becomes of heights that the audit doubts. If absent, they are replaced where they are probably false. */
  doubtfulHeights: v.optional(v.picklist(['keep', 'replace'])),
  /** The cruising height of a flight whose heights are put in, in place of the likeliest. */
  cruiseHeightM: v.optional(Height),
  cropFromUtc: v.optional(Utc),
  cropToUtc: v.optional(Utc),
});
export type RecordedSettings = v.InferOutput<typeof RecordedSettings>;

/** Track files that are the legs of one trip. */
export const Recorded = v.object({
  kind: v.literal('recorded'),
  legs: v.pipe(v.array(v.object({ file: FileRef, options: ReadOptions })), v.nonEmpty()),
  ...RecordedSettings.entries,
});
export type Recorded = v.InferOutput<typeof Recorded>;

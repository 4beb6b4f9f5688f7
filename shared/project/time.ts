import * as v from 'valibot';
import { TIME_SCALES } from '../time/time-scales';
import { Master, Text } from './basics';

/** An event: a reading on one time scale, at a site. */
export const TimeQuery = v.object({
  scale: v.picklist(TIME_SCALES),
  /** ISO 8601, or a day number after `MJD` or `JD`. It stays text so that no digit is lost. */
  reading: Text,
  /** Absent: the Earth's centre. */
  site: v.optional(Master),
});
export type TimeQuery = v.InferOutput<typeof TimeQuery>;

import * as v from 'valibot';
import { parseUtc } from '../time/utc';

/** From below the deepest sea floor to a little beyond the Moon's distance. */
export const LOWEST_M = -12_000;
export const HIGHEST_M = 5e8;

export const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));

export const Finite = v.pipe(v.number(), v.finite());
export const NonNegative = v.pipe(Finite, v.minValue(0));
export const Positive = v.pipe(Finite, v.gtValue(0));
export const Height = between(LOWEST_M, HIGHEST_M);
export const Text = v.pipe(v.string(), v.maxLength(10_000));
export const Id = v.pipe(v.string(), v.nonEmpty(), v.maxLength(100));

function isUtc(text: string): boolean {
  try {
    return Number.isFinite(parseUtc(text));
  } catch {
    return false;
  }
}

export const Utc = v.pipe(v.string(), v.check(isUtc, 'Expected a time like 2025-03-01T14:30:00Z'));

export const LatLon = v.object({ latDeg: between(-90, 90), lonDeg: between(-180, 180) });
export const Place = v.object({ ...LatLon.entries, heightM: Height });

/**
 * Where a height is from. `surveyed` and `recalled` are entries of our own list, with a source and model-recalled;
 * `terrain` is the user's elevation file. A `pending` height is yet to be looked up, and its number means nothing.
 */
export const HeightSource = v.picklist([
  'typed',
  'airport',
  'town',
  'station',
  'surveyed',
  'recalled',
  'terrain',
  'grid',
  'sea',
  'track',
  'pending',
]);
export type HeightSource = v.InferOutput<typeof HeightSource>;

/** A named place where a clock stands, with the standard uncertainty of its height. */
export const Master = v.object({
  name: Text,
  ...Place.entries,
  heightSigmaM: NonNegative,
  heightSource: v.optional(HeightSource),
});
export type Master = v.InferOutput<typeof Master>;

/** An imported file. Its `id` is the SHA-256 of its bytes, which the service keeps and a saved project holds. */
export const FileRef = v.object({ id: v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/)), name: Text });
export type FileRef = v.InferOutput<typeof FileRef>;

export const Estimate = v.object({ gainNs: Finite, uncertaintyNs: NonNegative });

// Writers whose heights are not what their format says.

import type { Heights } from './file-track';

export type Datum = Pick<Heights, 'kind' | 'otherKind'>;

/** Android gives apps the height above the ellipsoid. Many have a setting that corrects it, and the file does not tell. */
export const ANDROID_DATUM: Datum = {
  kind: 'ellipsoid',
  otherKind: {
    kind: 'msl',
    likelihood: 0.25,
    why: 'Android apps record heights above the ellipsoid, unless they are set to correct them to sea level.',
  },
};

/** Whether a file's creator is an app that passes Android's heights on as they come, unless it is set otherwise. */
export const isAndroidWriter = (creator: string): boolean => /gps ?logger|[uμ]logger|osmtracker/i.test(creator);

/** The datum that a format prescribes, where writers are known to put in whichever height they have. */
export function prescribedDatum(format: string, kind: 'msl' | 'ellipsoid', likelihood: number): Datum {
  const [words, other] = kind === 'msl' ? (['sea level', 'ellipsoid'] as const) : (['the ellipsoid', 'msl'] as const);
  const why = `${format} prescribes heights above ${words}, but not every writer keeps to that.`;
  return { kind, otherKind: { kind: other, likelihood, why } };
}

/** Geodetic software works on the ellipsoid unless it is told otherwise. */
export const SURVEY_DATUM: Datum = {
  kind: 'ellipsoid',
  otherKind: {
    kind: 'msl',
    likelihood: 0.1,
    why: 'The file does not name its datum, and survey software can also write heights above sea level.',
  },
};

/**
 * The datum of a receiver's "sea level" heights, by the geoid separations that it gives beside them. One that has no
 * geoid writes 0 or nothing there, and its heights are above the ellipsoid. So does a converter, whose heights may not be.
 */
export function datumBySeparation(separations: 'given' | 'zero' | 'empty'): Datum {
  if (separations === 'given') return { kind: 'msl' };
  const why = `The geoid separation is ${separations === 'zero' ? '0' : 'missing'} throughout, so the heights may be above the ellipsoid or above sea level.`;
  return separations === 'zero'
    ? { kind: 'ellipsoid', otherKind: { kind: 'msl', likelihood: 0.3, why, irregular: true } }
    : { kind: 'msl', otherKind: { kind: 'ellipsoid', likelihood: 0.3, why, irregular: true } };
}

import { median } from '../../numbers/statistics';
import type { Recording } from '../../trip/recording';
import { sampleOf } from '../fixes/fixes';

/** Where the height usually changes by this much from fix to fix, three equal ones are no chance. */
const LIVELY_M = 5;

/** An orbit's recording without the heights that only repeat an earlier one. Gravity then bridges them. */
export function withoutFrozenHeights(recording: Recording): Recording {
  const { altitudeM } = recording;
  const stepsM = altitudeM.map((heightM, i) => Math.abs(heightM - altitudeM[i - 1]));
  const repeats = (i: number): boolean => stepsM[i] === 0 && (stepsM[i - 1] === 0 || stepsM[i + 1] === 0);
  if (!stepsM.some((_, i) => repeats(i))) return recording;
  const lively = stepsM.filter((stepM) => stepM > 0);
  // Heights that are rounded repeat too, but then change by one unit at a time.
  if (!(median(sampleOf(lively, 200)) > LIVELY_M) || new Set(sampleOf(lively, 200)).size < 10) return recording;
  return { ...recording, altitudeM: altitudeM.map((heightM, i) => (repeats(i) ? NaN : heightM)) };
}

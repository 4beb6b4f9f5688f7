import type { RecordedSettings } from '../../project/recorded';
import type { Recording } from '../../trip/recording';
import type { Run } from '../fixes/fixes';

/** Recorded heights that may not be true. */
export interface Suspect {
  code: string;
  /** What is wrong, as a sentence, given where: "for 2 h from 08:00". */
  describe(when: string): string;
  runs: Run[];
  /** The chance that the heights are false. Above a half, they are replaced. */
  likelihood: number;
  /** The less likely account of another suspect's fault. It counts in the uncertainty, and is never taken. */
  rival?: boolean;
  /** Something is surely wrong, and the likeliest repair may miss most of it: a small effect does not keep it quiet. */
  evident?: boolean;
  /** The heights are right but for an offset. Without this, nothing of them can be used. */
  offset?: { byM: number; sigmaM: number };
}

/** For heights that no vehicle could have had. */
export const CERTAIN = 0.95;

/** What the user has stated is obeyed: heights that are given as above sea level stay unless the user says otherwise. */
export function replacesHeights({ faceValue }: Recording, { doubtfulHeights }: RecordedSettings): boolean {
  return doubtfulHeights === undefined ? !faceValue : doubtfulHeights === 'replace';
}

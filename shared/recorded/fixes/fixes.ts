import type { Note } from '../../notes';
import type { Change } from '../../trip/path';
import { formatCount } from '../../units/format';
import { nextStepOutside } from '../../numbers/columns';
import { median } from '../../numbers/statistics';

/**
 * A recording on its way through cleaning. The columns may still be the recording's own, so a step that changes one
 * copies it first; a step that finds nothing to change hands back what it was given.
 */
export interface Fixes {
  timeS: Float64Array;
  latDeg: Float64Array;
  lonDeg: Float64Array;
  heightM: Float64Array;
  /** The file's own doubt in each height. */
  heightSigmaM?: Float64Array;
  groundSpeedMS?: Float64Array;
  onGround?: Uint8Array;
}

/** Neighbouring fixes, by the first and the last index. */
export type Run = [first: number, last: number];

/** What cleaning has to tell the user. */
export interface Findings {
  changes: Change[];
  notes: Note[];
}

/** A step longer than this is a gap or a stop. */
export const LONGEST_KNOWN_STEP_S = 600;
/** A record has gaps only if it is dense elsewhere. In a sparse one, long steps are what its author meant. */
export const DENSE_STEP_S = 300;
const MOST_MARKS = 200;
const [FEWEST_LOGGED, MOST_HAND_MADE] = [12, 30];
const SHORTEST_HAND_MADE_STEP_S = 30;

export const countFixes = (count: number): string => formatCount(count, 'fix', 'fixes');

/** At most `most` of the items, evenly spread. */
export function sampleOf(items: ArrayLike<number>, most: number): number[] {
  const length = Math.min(most, items.length);
  return Array.from({ length }, (_, k) => items[Math.floor((k * items.length) / length)]);
}

/** The median time between fixes, from a sample. */
export function usualStepOf(timeS: Float64Array): number {
  const length = Math.min(501, timeS.length - 1);
  const starts = Array.from({ length }, (_, k) => Math.floor((k * (timeS.length - 1)) / length));
  return median(starts.map((i) => timeS[i + 1] - timeS[i]));
}

/** The steps that last over `limitS`, each by the index of the fix that begins it. */
export function stepsOver(timeS: Float64Array, limitS: number): number[] {
  const steps: number[] = [];
  for (let i = -1; (i = nextStepOutside(timeS, -Infinity, limitS, i + 1)) >= 0;) steps.push(i);
  return steps;
}

/** A few points, well apart, are a trip as somebody wrote it down: too few to tell noise from a corner or a halt. */
export function isHandMade({ timeS }: Pick<Fixes, 'timeS'>): boolean {
  return timeS.length <= MOST_HAND_MADE && usualStepOf(timeS) >= SHORTEST_HAND_MADE_STEP_S;
}

/** Of such points, a dozen or more at a logger's pace are a short log after all, and are audited like any other. */
export function isTyped(fixes: Pick<Fixes, 'timeS'>): boolean {
  return isHandMade(fixes) && (fixes.timeS.length < FEWEST_LOGGED || usualStepOf(fixes.timeS) > DENSE_STEP_S);
}

/** Reports a change to the fixes at `indices`, if there are any. `describe` gets their number as "3 fixes". */
export function reportChange(
  findings: Findings,
  kind: Change['kind'],
  code: string,
  { timeS, latDeg, lonDeg }: Fixes,
  indices: ArrayLike<number>,
  describe: (fixes: string) => string,
): void {
  if (indices.length === 0) return;
  const marks = sampleOf(indices, MOST_MARKS).map((i) => ({ timeS: timeS[i], latDeg: latDeg[i], lonDeg: lonDeg[i] }));
  findings.changes.push({
    code,
    kind,
    count: indices.length,
    description: describe(countFixes(indices.length)),
    marks,
  });
}

function gather<T extends Float64Array | Uint8Array>(from: T, indices: Uint32Array, into: T): T {
  for (let k = 0; k < indices.length; k++) into[k] = from[indices[k]];
  return into;
}

/** The values at `indices`, in that order. */
export function pickValues(column: Float64Array, indices: Uint32Array): Float64Array {
  return gather(column, indices, new Float64Array(indices.length));
}

/** The fixes at `indices`, in that order. */
export function pick(fixes: Fixes, indices: Uint32Array): Fixes {
  const { timeS, latDeg, lonDeg, heightM, heightSigmaM, groundSpeedMS, onGround } = fixes;
  return {
    timeS: pickValues(timeS, indices),
    latDeg: pickValues(latDeg, indices),
    lonDeg: pickValues(lonDeg, indices),
    heightM: pickValues(heightM, indices),
    heightSigmaM: heightSigmaM && pickValues(heightSigmaM, indices),
    groundSpeedMS: groundSpeedMS && pickValues(groundSpeedMS, indices),
    onGround: onGround && gather(onGround, indices, new Uint8Array(indices.length)),
  };
}

/** The indices at which a mask has a value. */
export function indicesOf(mask: Uint8Array, value: number): Uint32Array {
  let count = 0;
  for (let i = 0; i < mask.length; i++) if (mask[i] === value) count++;
  const indices = new Uint32Array(count);
  for (let i = 0, k = 0; k < count; i++) if (mask[i] === value) indices[k++] = i;
  return indices;
}

/** The runs of neighbouring indices that pass a test. */
export function runsOf(length: number, test: (index: number) => boolean): Run[] {
  const runs: Run[] = [];
  for (let i = 0; i < length; i++) {
    if (!test(i)) continue;
    const first = i;
    while (i + 1 < length && test(i + 1)) i++;
    runs.push([first, i]);
  }
  return runs;
}

import { assumption, type Note } from '../../notes';
import { describeSource } from '../../project/clock-presets';
import type { Clock } from '../../project/clocks';

/** Where the figures of each clock come from, once for each. */
export function sourceNotes(...clocks: (Clock | undefined)[]): Note[] {
  return [...new Set(clocks)].flatMap((clock) =>
    clock ? assumption('clock-source', `${clock.name}: ${describeSource(clock)}`) : [],
  );
}

import type { Effect, Uncertain } from '../noise/phase-fit';
import type { ClockRecord } from '../readings/record';

/** Something other than relativity that moved a clock's phase, by `size` × `shape` ns. */
export interface Disturbance {
  shape: Effect;
  size: Uncertain;
}

export function phaseOf(disturbances: readonly Disturbance[], timeS: number): number {
  return disturbances.reduce((sum, { shape, size }) => sum + size.value * shape(timeS), 0);
}

/** The readings that the clock would have given undisturbed. */
export function without(record: ClockRecord, disturbances: readonly Disturbance[]): ClockRecord {
  if (disturbances.length === 0) return record;
  return { ...record, values: record.values.map((ns, at) => ns - phaseOf(disturbances, record.timeS[at])) };
}

// Atomic time scales know no leap seconds, so each differs from the steady scale of utc.ts by a constant.

/** 1980-01-06, when GPS week 0 began. */
export const GPS_EPOCH_UNIX_S = 315_964_800;
export const WEEK_S = 604_800;

/** What to add to a scale's reading, counted as if it were Unix time. The steady scale is TAI − 10 s. */
export const STEADY_LESS_SCALE_S = { GPS: 9, TAI: -10, BDT: 23, TT: -42.184 };
export type AtomicScale = keyof typeof STEADY_LESS_SCALE_S;

/** The steady time of a GPS week and a second of it. */
export function fromGpsWeek(week: number, secondOfWeek: number): number {
  return GPS_EPOCH_UNIX_S + week * WEEK_S + STEADY_LESS_SCALE_S.GPS + secondOfWeek;
}

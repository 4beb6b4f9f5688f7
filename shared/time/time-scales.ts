export const TIME_SCALES = ['utc', 'tai', 'tt', 'tcg', 'tdb', 'tcb'] as const;
export type TimeScale = (typeof TIME_SCALES)[number];

export const TIME_SCALE_NAMES: Record<TimeScale, string> = {
  utc: 'Coordinated Universal Time',
  tai: 'International Atomic Time',
  tt: 'Terrestrial Time',
  tcg: 'Geocentric Coordinate Time',
  tdb: 'Barycentric Dynamical Time',
  tcb: 'Barycentric Coordinate Time',
};

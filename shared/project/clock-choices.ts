// The values that clock settings can take. They stand apart from the schema so that declaring a flag loads no library.

export const MOST_CLOCKS = 1000;
export const MOST_DAYS = 3650;

export const DEFAULT_CAMPAIGN = {
  clock: 'caesium-high-performance',
  count: 1,
  daysBefore: 7,
  daysAfter: 7,
  intervalS: 3600,
};

export const LOG_KINDS = ['phase', 'frequency'] as const;
export type LogKind = (typeof LOG_KINDS)[number];
export const PHASE_UNITS = ['s', 'ms', 'us', 'ns', 'ps'] as const;
export type PhaseUnit = (typeof PHASE_UNITS)[number];

import type { Outcome } from '../../shared/api/import-calls';
import { formatUtcMinute, parseUtc } from '../../shared/time/utc';
import { formatCount, formatDuration } from '../../shared/units/format';

export const hasNote = (outcome: Outcome | undefined, code: string): boolean =>
  outcome?.kind === 'track' && outcome.summary.notes.some((note) => note.code === code);

/** "2025-03-01 14:30 UTC" */
export const describeStart = (startUtc: string): string => `${formatUtcMinute(parseUtc(startUtc))} UTC`;

/** "1 283 fixes over 5 h 59 min from 2025-03-23 11:43 UTC" */
export function describeSpan({
  fixes,
  durationS,
  startUtc,
}: {
  fixes: number;
  durationS: number;
  startUtc?: string;
}): string {
  return `${formatCount(fixes, 'fix', 'fixes')} over ${formatDuration(durationS)}${startUtc ? ` from ${describeStart(startUtc)}` : ''}`;
}

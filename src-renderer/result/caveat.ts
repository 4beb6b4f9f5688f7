import type { Trip } from '../../shared/project/project';
import { PROVENANCE_LABELS } from '../../shared/project/published';

/** What must be said of replayed trips wherever they show without their notes; empty for the user's own. */
export function caveatOf(shown: readonly { trip: Trip }[]): string {
  const replays = shown.filter(({ trip }) => trip.published);
  if (replays.length === 0) return '';
  const { recalled } = PROVENANCE_LABELS;
  const partly = replays.some(({ trip }) => trip.notes?.some((note) => note.toLowerCase().startsWith(recalled)));
  return `A reconstruction${partly ? `, partly ${recalled}` : ''}`;
}

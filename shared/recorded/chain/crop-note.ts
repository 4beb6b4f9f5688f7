import { assumption } from '../../notes';
import { formatUtc } from '../../time/utc';
import type { TimeRange } from '../../trip/track';
import type { Findings } from '../fixes/fixes';

/** Says that a trip is cropped, if it is, and takes the marks outside it off the map. */
export function noteCrop(whole: TimeRange, kept: TimeRange, findings: Findings): void {
  if (kept.fromS === whole.fromS && kept.toS === whole.toS) return;
  findings.notes.push(
    assumption(
      'cropped',
      `The trip is cropped to ${formatUtc(kept.fromS)} – ${formatUtc(kept.toS)}. Changes are counted over the whole record.`,
    ),
  );
  for (const change of findings.changes) {
    change.marks = change.marks.filter(({ timeS }) => timeS >= kept.fromS && timeS <= kept.toS);
  }
}

import type { Comparison, PublishedValue, Replay } from '../../shared/api/experiment-calls';
import { PROVENANCE_LABELS } from '../../shared/project/published';
import { formatSigned } from '../../shared/units/format';
import { formatDeparture } from '../../shared/wording/published';
import type { Interval, IntervalGroup } from '../ui/chart/intervals';

function publishedRow(label: string, figure: PublishedValue | null, open: boolean): Interval[] {
  if (!figure) return [];
  const { value, uncertainty, text, provenance } = figure;
  const mark = provenance === 'sourced' ? undefined : PROVENANCE_LABELS[provenance];
  return [{ label, mark, value, uncertainty: uncertainty ?? undefined, text, open }];
}

/** Ours, the authors' prediction, their single clocks and their measurement. */
export function intervalsOf(comparison: Comparison, { trips }: Replay): IntervalGroup {
  const { label, direction, ours, predicted, measured } = comparison;
  const ticks = trips.find(({ name }) => name === label)?.published?.clocks?.map(({ gainNs }) => gainNs) ?? [];
  const clocks = {
    label: `${ticks.length} clocks`,
    value: ticks[0],
    ticks,
    text: ticks.map((ns) => formatSigned(ns)).join(', '),
  };
  return {
    title: label,
    color: direction,
    remark: `${measured ? 'measured' : 'theirs'} − ours: ${formatDeparture(measured ?? predicted, ours)}`,
    rows: [
      { label: 'Ours', ...ours, open: true },
      ...publishedRow('Theirs', predicted, true),
      ...(ticks.length > 0 ? [clocks] : []),
      ...publishedRow('Measured', measured, false),
    ],
  };
}

import { PROVENANCE_LABELS, type Figure } from '../../shared/project/published';
import { compare } from '../../shared/numbers/comparison';
import { decimalsFor, formatNumber, formatSigned, formatUncertain } from '../../shared/units/format';
import type { ShownTrip } from '../state/stage.svelte';
import type { Interval, IntervalGroup } from '../ui/chart/Intervals.svelte';

/** A figure that someone wrote down, with the digits that they gave it. */
function figureRow(label: string, { gainNs, uncertaintyNs, provenance, asPublished }: Figure, open: boolean): Interval {
  const whole = Number.isInteger(gainNs) && Number.isInteger(uncertaintyNs ?? 0);
  const bare = formatSigned(gainNs, whole ? 0 : 1);
  const text = !uncertaintyNs
    ? bare
    : whole
      ? `${bare} ± ${formatNumber(uncertaintyNs)}`
      : formatUncertain(gainNs, uncertaintyNs, '');
  const mark = provenance === 'sourced' ? undefined : PROVENANCE_LABELS[provenance];
  return { label, mark, value: gainNs, uncertainty: uncertaintyNs, text, title: asPublished, open };
}

/** A trip's prediction beside what was published and measured. The user's own measurement outranks a published one. */
export function comparisonOf({
  trip: { name, published, measurement },
  view: { prediction },
  color,
}: ShownTrip): IntervalGroup {
  const { gainNs, uncertaintyNs } = prediction;
  const text = formatUncertain(gainNs, uncertaintyNs, '');
  const rows: Interval[] = [
    { label: published ? 'Ours' : 'Predicted', value: gainNs, uncertainty: uncertaintyNs, text, open: true },
  ];
  if (published?.predicted) rows.push(figureRow('Theirs', published.predicted, true));
  if (published?.clocks?.length) {
    const ticks = published.clocks.map((clock) => clock.gainNs);
    const title = published.clocks.map((clock) => `${clock.name}: ${formatSigned(clock.gainNs)} ns`).join(', ');
    const spread = `${formatSigned(Math.min(...ticks))} … ${formatSigned(Math.max(...ticks))}`;
    rows.push({ label: `${ticks.length} clocks`, value: ticks[0], ticks, text: spread, title });
  }
  if (published?.measured) rows.push(figureRow('Measured', published.measured, false));
  if (measurement)
    rows.push(figureRow(published ? 'Yours' : 'Measured', { ...measurement, provenance: 'sourced' }, false));

  const measured = measurement ?? published?.measured;
  if (!measured) return { title: name, color, rows };
  if (!measured.uncertaintyNs) {
    const apart = formatNumber(Math.abs(measured.gainNs - gainNs), decimalsFor(uncertaintyNs));
    return { title: name, color, rows, remark: measurement && `differ by ${apart} ns; no uncertainty given` };
  }
  const { sigmas } = compare({ gainNs: measured.gainNs, uncertaintyNs: measured.uncertaintyNs }, prediction);
  return { title: name, color, rows, remark: `differ by ${formatNumber(Math.abs(sigmas), 1)}σ` };
}

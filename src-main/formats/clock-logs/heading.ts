// What a column's heading says of the kind and size of its numbers.

import { NS_PER_S, NS_PER_UNIT, SECONDS_PER_DAY } from '../../../shared/units/quantities';
import type { LogKind, PhaseUnit } from '../../../shared/project/clock-choices';
import type { Column } from '../table/labels';
import { kindNamedBy, phaseUnitOf } from './remarks';

const PARTS: Record<string, number> = { ppm: 1e-6, ppb: 1e-9, ppt: 1e-12 };
const SECONDS_PER: Record<string, number> = { s: 1, h: 3600, d: SECONDS_PER_DAY };
const PER_CYCLE: Record<string, number> = { rad: 2 * Math.PI, deg: 360 };
/** A smaller power of ten in a heading is more likely an interval or a name. */
const LEAST_POWER = 6;

const wordsOf = ({ label, note }: Column): string => `${label} ${note}`.toLowerCase().replaceAll('_', ' ');

/** A heading may be nothing but its unit. */
export const timeUnitOf = ({ unit, label }: Column): PhaseUnit | undefined => phaseUnitOf(unit ?? label);

/** The fractional frequency that 1 stands for, under a heading in ppb or ns/day. */
export function rateUnitOf(column: Column): number | undefined {
  const words = wordsOf(column);
  const [, time, per] = /(\p{L}+) ?(?:\/| per ) ?(s|sec|second|h|hour|d|day)\b/u.exec(words) ?? [];
  const unit = phaseUnitOf(time);
  return unit ? NS_PER_UNIT[unit] / NS_PER_S / SECONDS_PER[per[0]] : PARTS[/\bpp[mbt]\b/.exec(words)?.[0] ?? ''];
}

/** The factor in "(1e-9 s)", "(0.1 ns)" or "y × 10^12". Readings are tiny, so a power's sign changes nothing. */
export function factorOf(column: Column): number {
  const words = wordsOf(column);
  const [, tenths] = /(?<![\d.,])(0[.,]0*1) ?[np]s\b/.exec(words) ?? [];
  if (tenths) return Number(tenths.replace(',', '.'));
  const power = Number(
    /(?<![\d.a-wyz])(?:1e[-+]?|10\^\(?[-+]?|(?<=[x×*([] ?)(?:10|e)-|[x×] ?10)(\d\d?)\b/.exec(words)?.[1],
  );
  return power >= LEAST_POWER && !/hz\b/.test(words) ? Number(`1e-${power}`) : 1;
}

/** How many of a heading's units make one cycle of the signal, if it is an angle. */
export function perCycleOf(column: Column): number | undefined {
  return PER_CYCLE[column.unit ?? ''] ?? (/\b(cycles?|cyc|turns?)\b/.test(wordsOf(column)) ? 1 : undefined);
}

/** The heading of a comparator's output in the optical links' format, which may have been through a spreadsheet. */
export const isLinkOutput = ({ label }: Column): boolean => /^(Δ|delta)\W*_?A\W+B$/iu.test(label);

/** The kind that a heading's unit shows. The second in "Frequency (1 s gate)" is no unit of its readings. */
export function kindOfHeading(column: Column): LogKind | undefined {
  if (rateUnitOf(column) || (column.unit === 's' && kindNamedBy(column.label) === 'frequency')) return 'frequency';
  return (timeUnitOf(column) ?? perCycleOf(column)) ? 'phase' : undefined;
}

import { SECONDS_PER_DAY } from '../../shared/units/quantities';
import type { Figure, Provenance, Published } from '../../shared/project/published';
import type { Estimate } from '../../shared/numbers/comparison';
import type { Reported, Stated } from './schema';

/** A published figure in the unit of its comparison. */
export interface Reading {
  value: number;
  uncertainty?: number;
  /** The standard error of rounding it to the digits that were published; absent for a rough figure. */
  rounding?: number;
  provenance: Provenance;
  asPublished: string;
}

/** How many nanoseconds, or what fractional rate, one of a unit is. */
export function sizeOf(unit: string): number {
  if (unit === 'ns') return 1;
  return unit === 'ns/day' ? 1e-9 / SECONDS_PER_DAY : Number(`1${unit}`);
}

/** "−40 ± 23 ns", "(29 ± 1.5)e-14", "3.54e-13" */
export function withUnit(digits: string, unit: string): string {
  const text = digits.replace('-', '−');
  if (!unit.startsWith('e-')) return `${text} ${unit}`;
  return text.includes('±') ? `(${text})${unit}` : `${text}${unit}`;
}

function read({ value: digits, unit, provenance, wording, rough }: Stated, comparisonUnit: string): Reading {
  const scale = sizeOf(unit ?? comparisonUnit) / sizeOf(comparisonUnit);
  const [value, uncertainty] = digits.split(' ± ');
  const lastDigit = 10 ** -(value.split('.')[1]?.length ?? 0);
  return {
    value: Number(value) * scale,
    uncertainty: uncertainty === undefined ? undefined : Number(uncertainty) * scale,
    rounding: rough ? undefined : (lastDigit * scale) / Math.sqrt(12),
    provenance,
    asPublished: wording ?? withUnit(digits, unit ?? comparisonUnit),
  };
}

export function readingsOf(reported: Reported): { predicted?: Reading; measured?: Reading } {
  const predicted = reported.predicted && read(reported.predicted, reported.unit);
  const { measured } = reported;
  if (!measured || 'value' in measured) return { predicted, measured: measured && read(measured, reported.unit) };
  if (!predicted) throw new Error('A deviation needs the prediction that it deviates from.');
  const tested = predicted.value * measured.share;
  const [value, uncertainty] = [predicted.value + tested * measured.deviation, Math.abs(tested) * measured.uncertainty];
  return {
    predicted,
    measured: { value, uncertainty, provenance: measured.provenance, asPublished: measured.wording },
  };
}

function estimateOf(digits?: string): Estimate | undefined {
  const [gainNs, uncertaintyNs = 0] = digits?.split(' ± ').map(Number) ?? [];
  return digits === undefined ? undefined : { gainNs, uncertaintyNs };
}

/** What was reported of a trip's gain, or of its mean rate, as gains over the trip. */
export function publishedOf(experiment: string, all: readonly Reported[], durationS: number): Published {
  const reported = all.find(({ quantity }) => quantity === 'gain' || quantity === 'meanRate');
  if (!reported) return { experiment };
  const nsPerUnit = sizeOf(reported.unit) * (reported.quantity === 'gain' ? 1 : durationS * 1e9);
  const asGain = ({ value, uncertainty, provenance, asPublished }: Reading): Figure => ({
    gainNs: value * nsPerUnit,
    uncertaintyNs: uncertainty === undefined ? undefined : uncertainty * nsPerUnit,
    provenance,
    asPublished,
  });
  const { predicted, measured } = readingsOf(reported);
  const parts = { gravity: estimateOf(reported.gravity), kinematic: estimateOf(reported.kinematic) };
  return {
    experiment,
    predicted: predicted && { ...asGain(predicted), ...parts },
    measured: measured && asGain(measured),
    clocks: reported.clocks && Object.entries(reported.clocks).map(([name, gainNs]) => ({ name, gainNs })),
  };
}

import type { Prediction, Terms } from '../../../../shared/trip/prediction';
import {
  decimalsFor,
  formatDuration,
  formatQuantity,
  formatShare,
  formatSigned,
  formatUncertain,
} from '../../../../shared/units/format';
import { CAUSE_LABELS, TERM_LABELS } from '../../../../shared/wording/trip-labels';
import { describeWhatIf } from './describe-what-if';
import { bullets, section, table } from './output';

export function describePrediction(prediction: Prediction): string[] {
  const { gainNs, uncertaintyNs, terms, master, sections, budget } = prediction;
  const decimals = decimalsFor(uncertaintyNs);
  const signed = (ns: number): string => `${formatSigned(ns, decimals)} ns`;
  const termRows = Object.entries(TERM_LABELS).map(([key, label]) => [label, signed(terms[key as keyof Terms])]);
  const tripRows = [
    ['Duration', formatDuration(prediction.durationS) + (prediction.startUtc ? ` from ${prediction.startUtc}` : '')],
    ['Distance', formatQuantity(prediction.distanceM, 'distance')],
    ['Master', `${master.name}, ${formatQuantity(master.heightM, 'height')} above sea level`],
  ];
  const sectionRows = sections.map((part) => [part.name, formatDuration(part.durationS), signed(part.gainNs)]);
  const budgetRows = budget.map((line) => [
    CAUSE_LABELS[line.cause],
    formatShare(line.uncertaintyNs, uncertaintyNs),
    line.basis,
  ]);
  return [
    ...describeWhatIf(prediction),
    `Gain ${formatUncertain(gainNs, uncertaintyNs)} (portable minus master, 1σ)`,
    ...table(termRows, 'lr'),
    ...section('Trip', table(tripRows, 'll')),
    ...section('Legs and stops', sections.length > 1 ? table(sectionRows, 'lrr') : []),
    ...section('Uncertainty', table(budgetRows, 'lrl')),
    ...section('Assumptions', bullets(prediction.assumptions)),
    ...section('Changes to the track', bullets(prediction.changes.map((change) => change.description))),
    ...section('Warnings', bullets(prediction.warnings)),
  ];
}

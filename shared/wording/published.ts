import type { PublishedValue } from '../api/experiment-calls';
import { PROVENANCE_LABELS, type Provenance } from '../project/published';
import { formatSigned } from '../units/format';

/** A published figure's text, with its provenance unless it is sourced. */
export function markProvenance(text: string, provenance: Provenance): string {
  return provenance === 'sourced' ? text : `${text} (${PROVENANCE_LABELS[provenance]})`;
}

export function formatPublished(figure: PublishedValue | null): string {
  return figure ? markProvenance(figure.text, figure.provenance) : '–';
}

/** A published figure minus ours: "+0.4σ", or for a round figure "+7 %". */
export function formatDeparture(figure: PublishedValue | null, ours: { value: number }): string {
  if (!figure) return '';
  if (figure.sigmas !== null) return `${formatSigned(figure.sigmas, 1)}σ`;
  return `${formatSigned((100 * (figure.value - ours.value)) / Math.abs(ours.value))} %`;
}

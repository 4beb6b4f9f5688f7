import { describeFactors } from '../../../../shared/project/what-if';
import type { Prediction } from '../../../../shared/trip/prediction';
import { formatUncertain } from '../../../../shared/units/format';

/** The line that marks a what-if, and sets the real gain beside it. */
export function describeWhatIf({ whatIf }: Prediction): string[] {
  if (!whatIf) return [];
  const real = formatUncertain(whatIf.real.gainNs, whatIf.real.uncertaintyNs);
  return [`WHAT IF ${describeFactors(whatIf) || 'nothing changed'} (the real trip gains ${real})`];
}

import type { Command } from 'commander';
import type { Analysis } from '../../../../shared/trip/prediction';

export interface WhatIfFlags {
  whatIf?: string;
}

export function addWhatIfFlag(command: Command): Command {
  return command.option(
    '--what-if <factors>',
    "factors on the height over the master, the speed and the Earth's spin, like height=2,speed=0.5,spin=0",
    (text, before?: string) => (before === undefined ? text : `${before},${text}`),
  );
}

/** The analysis as `--what-if` changes it, if that was given. */
export async function applyWhatIf({ whatIf: text }: WhatIfFlags, real: Analysis): Promise<Analysis> {
  if (text === undefined) return real;
  const [{ parseFactors }, { whatIf }] = await Promise.all([
    import('./parse-factors'),
    import('../../../../shared/trip/what-if'),
  ]);
  return whatIf(real, parseFactors(text));
}

import type { Stability } from '../../../../../shared/clocks/stability/stability';
import { stabilityCells } from '../../../../../shared/wording/clock-cells';
import { WHY_MODELS_DIFFER } from '../../../../../shared/wording/noise-models';
import { stabilityCsv } from '../../../../../shared/wording/stability-csv';
import { formatCount } from '../../../../../shared/units/format';
import { logStability } from '../../../../analysis/log-stability';
import { diskWorkspace } from '../../common/workspace';
import { clockLogsOf, type LogFlags } from '../../common/log-flags';
import { describeNotes, print, table, type OutputFlags } from '../../common/output';
import { writeOutputs } from '../../common/output-files';
import { describeFlags, describeNoise } from '../../common/describe-log';

export interface StabilityFlags extends LogFlags, OutputFlags {
  taus?: number[];
  clean?: boolean;
  csv?: string;
}

function describe(stability: Stability): string[] {
  const { name, count, kind, intervalS, points, noise } = stability;
  const { headings, rows } = stabilityCells(points);
  return [
    `${name}: ${formatCount(count, `${kind} reading`)}, ${intervalS} s apart`,
    ...table([headings, ...rows], 'r'.repeat(headings.length)),
    ...describeNoise('Fitted noise model', noise),
    ...(noise ? [`  ${WHY_MODELS_DIFFER.stability}`] : []),
    ...describeFlags(stability.flags),
    ...describeNotes(stability),
  ];
}

export async function runStability(paths: string[], flags: StabilityFlags): Promise<void> {
  const logs = clockLogsOf(paths, flags, [flags.column]);
  const stability = await logStability({ logs, tausS: flags.taus, clean: flags.clean }, diskWorkspace);
  if (flags.csv)
    await writeOutputs([{ path: flags.csv, pieces: [stabilityCsv([stability])] }], [...paths, ...(flags.minus ?? [])]);
  print(stability, flags, describe);
}

import type { Stability } from '../../../../../shared/clocks/stability/stability';
import { stabilityCells } from '../../../../../shared/wording/clock-cells';
import { formatCount } from '../../../../../shared/units/format';
import { logStability } from '../../../../analysis/log-stability';
import { diskWorkspace, fileOnDisk } from '../../common/workspace';
import { logOptionsOf, type LogFlags } from '../../common/log-flags';
import { print, table, type OutputOptions } from '../../common/output';
import { describeNoise, describeNotes } from '../../common/describe-log';

export interface StabilityFlags extends LogFlags, OutputOptions {
  taus?: number[];
  clean?: boolean;
}

function describe(stability: Stability): string[] {
  const { name, count, kind, intervalS, points, noise } = stability;
  const { headings, rows } = stabilityCells(points);
  return [
    `${name}: ${formatCount(count, `${kind} reading`)}, ${intervalS} s apart`,
    ...table([headings, ...rows], 'r'.repeat(headings.length)),
    ...describeNoise('Fitted noise model', noise),
    ...describeNotes(stability),
  ];
}

export async function runStability(path: string, flags: StabilityFlags): Promise<void> {
  const log = { file: fileOnDisk(path), options: logOptionsOf(flags) };
  print(await logStability({ log, tausS: flags.taus, clean: flags.clean }, diskWorkspace), flags, describe);
}

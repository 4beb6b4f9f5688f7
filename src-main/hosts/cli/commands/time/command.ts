import type { Command } from 'commander';
import { TIME_SCALE_NAMES, TIME_SCALES } from '../../../../../shared/time/time-scales';
import { addCommand } from '../../common/command';
import { A_PLACE, terrainOption } from '../../common/place-flags';
import type { TimeFlags } from './run';

export function addTimeCommand(program: Command): void {
  const command = addCommand(program, 'time', 'convert between atomic time and coordinate time, Eqs. (8)–(13)');
  for (const scale of TIME_SCALES) command.option(`--${scale} <time>`, `a reading of ${TIME_SCALE_NAMES[scale]}`);
  command
    .option('--site <place>', `${A_PLACE} (default: the Earth's centre)`)
    .addOption(terrainOption())
    .addHelpText(
      'after',
      '\nGive one reading, from 1960 to 2100: 2025-03-01T14:30:00.123456789, "MJD 60735.6" or "JD 2460736.1".',
    )
    .action(async (flags: TimeFlags) => (await import('./run')).runTime(flags));
}

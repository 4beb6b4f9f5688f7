import { Option, type Command } from 'commander';
import { addCommand } from '../../common/command';
import type { ReplayFlags } from './run';
import { addSeriesFlag } from '../../common/series-flag';
import { addWhatIfFlag } from '../../common/what-if-flag';

export function addReplayCommand(program: Command): void {
  const command = addCommand(program, 'replay [name]', 'replay a historical experiment (default: hafele-keating-1971)');
  addSeriesFlag(addWhatIfFlag(command))
    .addOption(new Option('--list', 'name the experiments').conflicts(['all', 'series', 'whatIf']))
    .addOption(
      new Option('--all', 'compare every experiment with its published figures').conflicts(['series', 'whatIf']),
    )
    .action(async (name: string | undefined, flags: ReplayFlags) =>
      (await import('./run')).runReplayCommand(name, flags),
    );
}

import { Option, type Command } from 'commander';
import { addCommand } from '../../common/command';
import type { ReplayFlags } from './run';
import { addSeriesFlag } from '../../common/series-flag';

export function addReplayCommand(program: Command): void {
  addSeriesFlag(addCommand(program, 'replay [name]', 'replay a historical experiment (default: hafele-keating-1971)'))
    .addOption(new Option('--list', 'name the experiments').conflicts(['all', 'series']))
    .addOption(new Option('--all', 'compare every experiment with its published figures').conflicts('series'))
    .action(async (name: string | undefined, flags: ReplayFlags) =>
      (await import('./run')).runReplayCommand(name, flags),
    );
}

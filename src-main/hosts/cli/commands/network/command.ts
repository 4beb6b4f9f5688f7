import type { Command } from 'commander';
import { addCommand } from '../../common/command';
import type { NetworkFlags } from './run';

export function addNetworkCommand(program: Command): void {
  addCommand(program, 'network <project>', "give the offsets of the member clocks that a project's trips visit")
    .option('--csv <out.csv>', 'also write the table for a spreadsheet')
    .action(async (path: string, flags: NetworkFlags) => (await import('./run')).runNetwork(path, flags));
}

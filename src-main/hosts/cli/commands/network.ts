import type { Command } from 'commander';
import { addCommand } from '../command';
import type { OutputOptions } from '../output';

export function addNetworkCommand(program: Command): void {
  addCommand(program, 'network <project>', "give the offsets of the member clocks that a project's trips visit").action(
    async (path: string, flags: OutputOptions) => (await import('../clocks/run-network')).runNetwork(path, flags),
  );
}

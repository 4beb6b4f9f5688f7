import type { Command } from 'commander';
import { addCommand } from '../../common/command';
import type { OutputOptions } from '../../common/output';

export function addNetworkCommand(program: Command): void {
  addCommand(program, 'network <project>', "give the offsets of the member clocks that a project's trips visit").action(
    async (path: string, flags: OutputOptions) => (await import('./run')).runNetwork(path, flags),
  );
}

import type { Command } from 'commander';
import type { StabilityFlags } from './run';
import { addCommand } from '../../common/command';
import { addLogFlags, parseSeconds } from '../../common/log-flags';

export function addStabilityCommand(program: Command): void {
  const command = addCommand(program, 'stability <log>', "give a clock log's Allan deviations and its noise model")
    .option('--taus <times>', 'the averaging times, like 1,10,100 or 1h,1d', (text) =>
      text.split(',').map(parseSeconds),
    )
    .option('--clean', 'leave out outliers and close up phase steps');
  addLogFlags(command).action(async (path: string, flags: StabilityFlags) =>
    (await import('./run')).runStability(path, flags),
  );
}

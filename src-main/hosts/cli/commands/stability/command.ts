import type { Command } from 'commander';
import type { StabilityFlags } from './run';
import { addCommand } from '../../common/command';
import { addLogFlags, parseSeconds } from '../../common/log-flags';

export function addStabilityCommand(program: Command): void {
  const command = addCommand(program, 'stability <logs...>', "give a clock log's Allan deviations and its noise model")
    .option('--taus <times>', 'the averaging times, like 1,10,100 or 1h,1d', (text) =>
      text.split(',').map(parseSeconds),
    )
    .option('--clean', 'leave out outliers and close up phase steps')
    .option('--csv <file>', 'also write the deviations and their intervals to a CSV file');
  addLogFlags(command).action(async (paths: string[], flags: StabilityFlags) =>
    (await import('./run')).runStability(paths, flags),
  );
}

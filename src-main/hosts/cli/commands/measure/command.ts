import type { Command } from 'commander';
import { CLOCK_NAMES } from '../../common/clock-flags';
import type { MeasureFlags } from './run';
import { addCommand } from '../../common/command';
import { addLogFlags } from '../../common/log-flags';

export function addMeasureCommand(program: Command): void {
  const command = addCommand(program, 'measure <logs...>', "find a trip's gain in readings made before and after it")
    .option('--away <start,end>', "when the clock was away (default: the log's longest gap)")
    .option('--clock <name>', `take the noise from a preset, not from the log: ${CLOCK_NAMES}`)
    .option('--master-clock <name>', 'the kind of master clock, whose noise is common to all the logs');
  addLogFlags(command).action(async (paths: string[], flags: MeasureFlags) =>
    (await import('./run')).runMeasure(paths, flags),
  );
}

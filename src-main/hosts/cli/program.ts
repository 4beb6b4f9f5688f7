import { Command } from 'commander';
import { description, version } from '../../../package.json';
import { InputError, messageOf } from '../../../shared/errors';
import { addExportCommand } from './commands/export/export-command';
import { addAnalyzeCommand } from './commands/analyze/command';
import { addMeasureCommand } from './commands/measure/command';
import { addNetworkCommand } from './commands/network/command';
import { addRateCommand } from './commands/rate/command';
import { addStabilityCommand } from './commands/stability/command';
import { addOpenCommand, withDefaultCommand } from './commands/open/command';
import { addOrbitCommand } from './commands/orbit/command';
import { addPlaceCommand } from './commands/place/command';
import { addPlanCommand } from './commands/plan/command';
import { addReplayCommand } from './commands/replay/command';
import { addReportCommand } from './commands/export/report-command';
import { addTimeCommand } from './commands/time/command';
import { addVlbiCommand } from './commands/vlbi/command';
import { printable } from './common/output';

const oneLine = (text: string): string => `flying-clock: ${printable(text).trim().replaceAll('\n', ' ')}\n`;

const program = new Command('flying-clock')
  .description(description)
  .version(version)
  .configureOutput({ outputError: (text, write) => write(oneLine(text.replace(/^error: /, ''))) });

addOpenCommand(program);
addAnalyzeCommand(program);
addPlanCommand(program);
addPlaceCommand(program);
addReplayCommand(program);
addOrbitCommand(program);
addTimeCommand(program);
addVlbiCommand(program);
addReportCommand(program);
addExportCommand(program);
addMeasureCommand(program);
addStabilityCommand(program);
addRateCommand(program);
addNetworkCommand(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

program.parseAsync(withDefaultCommand(process.argv)).catch((error: unknown) => {
  process.stderr.write(oneLine(error instanceof InputError ? error.message : `internal fault: ${messageOf(error)}`));
  process.exitCode = 1;
});

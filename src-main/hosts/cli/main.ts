#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../../../package.json';
import { InputError, messageOf } from '../../../shared/errors';
import { addExportCommand } from './commands/export';
import { addAnalyzeCommand } from './commands/analyze';
import { addMeasureCommand } from './commands/measure';
import { addNetworkCommand } from './commands/network';
import { addRateCommand } from './commands/rate';
import { addStabilityCommand } from './commands/stability';
import { addOpenCommand, withDefaultCommand } from './commands/open';
import { addOrbitCommand } from './commands/orbit';
import { addPlanCommand } from './commands/plan';
import { addReplayCommand } from './commands/replay';
import { addReportCommand } from './commands/report';
import { addTimeCommand } from './commands/time';
import { addVlbiCommand } from './commands/vlbi';
import { printable } from './output';

const oneLine = (text: string): string => `flying-clock: ${printable(text).trim().replaceAll('\n', ' ')}\n`;

const program = new Command('flying-clock')
  .description(description)
  .version(version)
  .configureOutput({ outputError: (text, write) => write(oneLine(text.replace(/^error: /, ''))) });

addOpenCommand(program);
addAnalyzeCommand(program);
addPlanCommand(program);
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

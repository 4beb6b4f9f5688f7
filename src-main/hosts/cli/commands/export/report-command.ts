import { Option, type Command } from 'commander';
import { UNIT_SYSTEMS } from '../../../../../shared/units/format';
import { addCommand } from '../../common/command';
import type { ReportFlags } from './run';

export function addReportCommand(program: Command): void {
  addCommand(program, 'report <project>', "write a project's report as one HTML file, ready to print")
    .requiredOption('--out <file>', 'the file to write, such as report.html')
    .option('--trip <trip>', 'only this trip, by its name or its number from 1')
    .addOption(
      new Option('--units <units>', 'of heights, speeds and distances').choices(UNIT_SYSTEMS).default('metric'),
    )
    .action(async (path: string, flags: ReportFlags) => (await import('./run')).runReport(path, flags));
}

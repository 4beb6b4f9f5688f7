import type { Command } from 'commander';
import { USUAL_COVERAGE } from '../../../../../shared/project/measure-choices';
import { CLOCK_NAMES } from '../../common/clock-flags';
import type { MeasureFlags } from './flags';
import { addCommand, repeated } from '../../common/command';
import { addLogFlags } from '../../common/log-flags';

export function addMeasureCommand(program: Command): void {
  const command = addCommand(
    program,
    'measure <logs...>',
    "find a trip's gain in readings made before and after it, or in a project's logs",
  )
    .option('--away <start,end>', "when the clock was away (default: the log's longest gap)")
    .option('--clock <name>', `take the noise from a preset, not from the log: ${CLOCK_NAMES}`)
    .option('--master-clock <name>', 'the kind of master clock, whose noise is common to all the logs')
    .option('--temperature <file>', "a log of the portable clock's temperature")
    .option('--temperature-column <name>', 'its column, by name or number')
    .option('--tempco <value[,sigma]>', 'the fractional change of rate for each kelvin (default: fitted at home)')
    .option('--between <[a-b=]file>', 'a log of one portable clock less another on the way; may be repeated', repeated)
    .option('--budget <name=size[,rectangular]>', 'a line of your own, like Cables=0.3ns; may be repeated', repeated)
    .option('--coverage <k>', `the k of the expanded uncertainty (default: ${USUAL_COVERAGE})`)
    .option(
      '--along <file>',
      "the trip's track, orbit or project, to set readings on the way against; may be repeated",
      repeated,
    )
    .option('--track <name>', 'the flight or satellite in that file (default for an orbit: --column)')
    .option('--master <place>', 'where the master stands for that trip (default: the ground at its start)')
    .option('--trip <name>', 'for a project: one of its trips, by name or number');
  addLogFlags(command).action(async (paths: string[], flags: MeasureFlags) =>
    (await import('./run')).runMeasure(paths, flags),
  );
}

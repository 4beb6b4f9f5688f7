import { Option, type Command } from 'commander';
import { addCommand } from '../../common/command';
import { addTableFlags } from '../../common/read-flags';
import type { VlbiFlags } from './run';

export function addVlbiCommand(program: Command): void {
  const command = addCommand(
    program,
    'vlbi',
    'give the geometric delay of Eqs. (14)–(18), or solve observed delays for the clocks',
  )
    .option('--station1 <station>', 'X,Y,Z in metres, or a name from --list')
    .option('--station2 <station>', 'likewise; delays and clocks are station 2 minus station 1')
    .option('--source <source>', 'RA,DEC in degrees or as 12:29:06.7,+02:03:08.6, or a name from --list')
    .option('--utc <time>', 'when the wavefront reaches station 1; with --delays, the time to give the offset for')
    .option('--eop <dut1,xp,yp>', 'Earth orientation: UT1 − UTC in seconds, and the pole in arcseconds')
    .option('--delays <file>', 'solve a table of time, source, delay and, if known, its uncertainty')
    .addOption(new Option('--delay-unit <unit>', "of the table's delays").choices(['s', 'ms', 'us', 'ns', 'ps']))
    .addOption(new Option('--model <model>', 'to solve with (default: consensus)').choices(['consensus', 'paper']))
    .option('--list', 'list the stations and sources that are known by name');
  addTableFlags(command).action(async (flags: VlbiFlags) => (await import('./run')).runVlbi(flags));
}

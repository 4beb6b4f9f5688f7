import type { Command } from 'commander';
import { CLOCK_NAMES } from '../../common/clock-flags';
import { A_PLACE, terrainOption } from '../../common/place-flags';
import type { RateFlags } from './run';
import { addCommand } from '../../common/command';

export function addRateCommand(program: Command): void {
  addCommand(program, 'rate', 'give the rate of one Earth-fixed clock on another, by Eq. (23)')
    .requiredOption('--site <place>', A_PLACE)
    .requiredOption('--master <place>', 'the place of the master clock')
    .addOption(terrainOption())
    .option('--height-sigma <height>', 'how well each height is known (default: 1m if typed, or else by its source)')
    .option('--geopotential <value[,sigma]>', 'the surveyed W(master) − W(site) in m²/s², in place of the model')
    .option('--gravity <g>', 'the local gravity in m/s², in place of the model')
    .option('--clock <name>', `how long a pair of these needs to resolve it: ${CLOCK_NAMES}`)
    .option('--link <ns>', 'the uncertainty of one comparison over the link, in ns (default: 0)')
    .option('--measured <rate[,sigma]>', 'turn a measured fractional rate into a height difference')
    .action(async (flags: RateFlags) => (await import('./run')).runRate(flags));
}

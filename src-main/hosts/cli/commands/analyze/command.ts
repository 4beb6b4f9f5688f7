import type { Command } from 'commander';
import { atmosphereOption } from '../../common/atmosphere-flag';
import { addCommand } from '../../common/command';
import { A_PLACE, terrainOption } from '../../common/place-flags';
import { addReadFlags } from '../../common/read-flags';
import type { AnalyzeFlags } from './flags';
import { addSeriesFlag } from '../../common/series-flag';
import { addWhatIfFlag } from '../../common/what-if-flag';

export function addAnalyzeCommand(program: Command): void {
  const command = addCommand(
    program,
    'analyze <files...>',
    'predict the gain from the track files of one trip, or from a project',
  )
    .option('--master <place>', `${A_PLACE} (default: the ground at the trip's start)`)
    .addOption(terrainOption())
    .addOption(atmosphereOption())
    .option('--temperature-offset <kelvin>', 'how much warmer than standard the air was, for pressure altitudes')
    .option('--height-sigma <height>', "the heights' standard uncertainty, like 3m (default: by their kind)")
    .option('--height <height>', 'the height throughout a file that has no altitudes, like 11000m')
    .option(
      '--doubtful-heights <keep|replace>',
      'keep or replace all doubted heights (default: replace the probably false)',
    )
    .option(
      '--cruise-height <height>',
      'the cruise of a flight whose heights are put in, like 11000m (default: the likeliest)',
    )
    .option('--from <utc>', 'leave out what is before this time')
    .option('--to <utc>', 'leave out what is after this time')
    .option('--speed <speed>', 'for a route without times: the ground speed to fly it at, like 480kt')
    .option('--cruise <altitude>', 'for a route without times: FL350, 35000ft or 11000m')
    .option('--trip <name>', 'for a project: one of its trips, by name or number');
  addSeriesFlag(addReadFlags(addWhatIfFlag(command))).action(async (files: string[], flags: AnalyzeFlags) =>
    (await import('./run')).runAnalyze(files, flags),
  );
}

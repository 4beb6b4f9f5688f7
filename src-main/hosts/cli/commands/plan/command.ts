import { Option, type Command } from 'commander';
import { atmosphereOption } from '../../common/atmosphere-flag';
import { addClockFlags } from '../../common/clock-flags';
import { addCommand } from '../../common/command';
import { A_PLACE, terrainOption } from '../../common/place-flags';
import type { PlanFlags } from './run';
import { addSeriesFlag } from '../../common/series-flag';
import { addWhatIfFlag } from '../../common/what-if-flag';

export function addPlanCommand(program: Command): void {
  const command = addCommand(
    program,
    'plan <route>',
    'predict the gain on a route such as JFK-LHR-JFK or Bern-Jungfraujoch-Bern',
  )
    .option('--cruise <altitude>', 'FL350, 35000ft or 11000m (default for flights: FL350)')
    .option('--speed <speed>', 'ground speed: 480kt, 250m/s or 900km/h (default for flights: 480kt)')
    .option('--layover <duration>', 'the stay at each stop on the way (default: 2h)')
    .addOption(
      new Option('--mode <mode>', 'how every leg is travelled').choices(['flight', 'drive', 'ship', 'balloon']),
    )
    .option('--master <place>', `${A_PLACE} (default: the first stop)`)
    .addOption(terrainOption())
    .option('--start <utc>', "the time of departure (default: 2030-01-01T00:00:00Z, in the year's mean air)")
    .addOption(atmosphereOption());
  addSeriesFlag(addClockFlags(addWhatIfFlag(command))).action(async (route: string, flags: PlanFlags) =>
    (await import('./run')).runPlan(route, flags),
  );
}

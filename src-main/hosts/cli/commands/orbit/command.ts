import type { Command } from 'commander';
import { addCommand } from '../../common/command';
import { A_PLACE, terrainOption } from '../../common/place-flags';
import type { OrbitFlags } from './run';
import { addSeriesFlag } from '../../common/series-flag';

export function addOrbitCommand(program: Command): void {
  addSeriesFlag(addCommand(program, 'orbit', 'predict the gain of a clock in orbit or on a ballistic arc'))
    .option(
      '--elements <a,e,i[,node,perigee,anomaly]>',
      'Keplerian elements, like 26561.75km,0.01,55 (angles in degrees)',
    )
    .option('--tle <file>', 'a file of two-line element sets')
    .option('--satellite <name>', "a name or catalogue number, if the TLE's file holds several")
    .option('--launch <place>', `the start of a ballistic arc: ${A_PLACE}`)
    .option('--apogee <height>', "the arc's greatest height above sea level, like 10224km")
    .option('--landing <place>', 'where the arc ends')
    .option('--flight-time <duration>', 'how long the arc lasts, if its landing point is not known')
    .option('--azimuth <degrees>', 'which way such an arc sets out (default: 90, east)')
    .option('--start <time>', "UTC (default: the TLE's epoch, or no date)")
    .option('--duration <duration>', 'like 12h (default: one revolution, or the whole arc)')
    .option('--height-sigma <length>', 'the uncertainty of the semi-major axis or the apogee')
    .option('--master <place>', 'where the master clock stands (default: sea level, or the launch site)')
    .addOption(terrainOption())
    .action(async (flags: OrbitFlags) => (await import('./run')).runOrbit(flags));
}

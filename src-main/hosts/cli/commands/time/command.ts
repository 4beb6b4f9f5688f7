import type { Command } from 'commander';
import { InputError } from '../../../../../shared/errors';
import { TIME_SCALE_NAMES, TIME_SCALES, type TimeScale } from '../../../../../shared/time/time-scales';
import { addCommand } from '../../common/command';
import { print, type OutputOptions } from '../../common/output';

type Options = OutputOptions & Partial<Record<TimeScale, string>> & { site?: string };

export function addTimeCommand(program: Command): void {
  const command = addCommand(program, 'time', 'convert between atomic time and coordinate time, Eqs. (8)–(13)');
  for (const scale of TIME_SCALES) command.option(`--${scale} <time>`, `a reading of ${TIME_SCALE_NAMES[scale]}`);
  command
    .option('--site <place>', "LAT,LON,HEIGHT or an airport code (default: the Earth's centre)")
    .addHelpText(
      'after',
      '\nGive one reading, from 1960 to 2100: 2025-03-01T14:30:00.123456789, "MJD 60735.6" or "JD 2460736.1".',
    )
    .action(async (options: Options) => {
      const given = TIME_SCALES.flatMap((scale) =>
        options[scale] === undefined ? [] : { scale, reading: options[scale] },
      );
      if (given.length !== 1) {
        throw new InputError(
          'Give one time, with --utc, --tai, --tt, --tcg, --tdb or --tcb, like --utc 2025-03-01T14:30:00Z.',
        );
      }
      const [{ convertTime }, { resolvePlace }, { describeConversion }] = await Promise.all([
        import('../../../../../shared/coordinate-time/conversion'),
        import('../../../../../shared/places/resolve'),
        import('./text'),
      ]);
      const site = options.site === undefined ? undefined : await resolvePlace(options.site);
      print(convertTime({ ...given[0], site }), options, describeConversion);
    });
}

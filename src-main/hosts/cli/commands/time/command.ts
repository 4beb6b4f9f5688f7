import type { Command } from 'commander';
import { InputError } from '../../../../../shared/errors';
import { noted } from '../../../../../shared/notes';
import { TIME_SCALE_NAMES, TIME_SCALES, type TimeScale } from '../../../../../shared/time/time-scales';
import { addCommand } from '../../common/command';
import { print, type OutputOptions } from '../../common/output';
import { A_PLACE, terrainOption, type TerrainFlags } from '../../common/place-flags';

type Options = OutputOptions & TerrainFlags & Partial<Record<TimeScale, string>> & { site?: string };

export function addTimeCommand(program: Command): void {
  const command = addCommand(program, 'time', 'convert between atomic time and coordinate time, Eqs. (8)–(13)');
  for (const scale of TIME_SCALES) command.option(`--${scale} <time>`, `a reading of ${TIME_SCALE_NAMES[scale]}`);
  command
    .option('--site <place>', `${A_PLACE} (default: the Earth's centre)`)
    .addOption(terrainOption())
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
      const [{ convertTime }, { placeReader }, { describeConversion }] = await Promise.all([
        import('../../../../../shared/coordinate-time/conversion'),
        import('../../common/place-reader'),
        import('./text'),
      ]);
      const places = await placeReader(options);
      const site = options.site === undefined ? undefined : await places.readAndTell(options.site);
      const conversion = convertTime({ ...given[0], site });
      print({ ...conversion, ...noted([...places.notes, ...conversion.notes]) }, options, describeConversion);
    });
}

import type { Command } from 'commander';
import { addClockFlags } from '../../common/clock-flags';
import { addCommand } from '../../common/command';
import { terrainOption } from '../../common/place-flags';
import type { PlaceFlags } from './run';

export function addPlaceCommand(program: Command): void {
  const command = addCommand(program, 'place <query...>', 'find a place and its height, or the high places near it')
    .addOption(terrainOption())
    .option('--high', 'list the high places near it, with their gain per day')
    .option('--within <distance>', 'how far to look for high places (default: 200km)')
    .option('--stay <duration>', 'how long the clock would stay up there (default: 2d)')
    // A position that starts with a minus sign looks like a flag. Any other unknown flag is refused when it runs.
    .allowUnknownOption();
  addClockFlags(command).action(async (words: string[], flags: PlaceFlags) =>
    (await import('./run')).runPlace(words, flags),
  );
}

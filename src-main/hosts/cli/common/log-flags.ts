import { InvalidArgumentError, Option, type Command } from 'commander';
import { LOG_KINDS, PHASE_UNITS } from '../../../../shared/project/clock-choices';
import type { LogOptions } from '../../../../shared/project/clock-logs';
import { parseDuration, parseNumber } from '../../../../shared/units/quantities';
import { addTableFlags, tableOptionsOf } from './read-flags';

export interface LogFlags extends Omit<LogOptions, 'intervalS' | 'startUtc' | 'nominalHz'> {
  interval?: number;
  start?: string;
  nominal?: number;
}

/** Makes a flag's parser refuse zero and less. */
export function positive(parse: (text: string) => number): (text: string) => number {
  return (text) => {
    const value = parse(text);
    if (value > 0) return value;
    throw new InvalidArgumentError('It must be above zero.');
  };
}

export const parseSeconds = positive((text) => parseDuration(text, 's'));

/** The flags that settle how a clock log is read. */
export function addLogFlags(command: Command): Command {
  command
    .addOption(new Option('--kind <kind>', 'what the readings are').choices(LOG_KINDS))
    .addOption(new Option('--unit <unit>', 'the unit of phase readings').choices(PHASE_UNITS))
    .option('--interval <time>', 'the time between readings, like 10 (seconds) or 1h', parseSeconds)
    .option('--start <utc>', 'the time of the first reading, for a log without dates')
    .option('--nominal <hz>', 'the nominal frequency, for readings in hertz, cycles or radians', positive(parseNumber))
    .option('--column <name>', 'the column or channel of the readings, by name or number')
    .option('--time-column <name>', 'the column of the times, by name or number, or none')
    .option('--negate', 'switch the sign: the log holds master minus portable');
  return addTableFlags(command);
}

export function logOptionsOf(flags: LogFlags): LogOptions {
  const { kind, unit, interval, start, nominal, column, timeColumn, negate } = flags;
  const renamed = { intervalS: interval, startUtc: start, nominalHz: nominal };
  return { ...tableOptionsOf(flags), kind, unit, column, timeColumn, negate, ...renamed };
}

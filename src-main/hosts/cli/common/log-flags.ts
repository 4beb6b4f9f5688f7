import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../../../shared/errors';
import { LOG_KINDS, PHASE_UNITS } from '../../../../shared/project/clock-choices';
import type { ClockLog, LogOptions } from '../../../../shared/project/clock-logs';
import { NS_PER_UNIT, parseDuration, parseNumber } from '../../../../shared/units/quantities';
import { repeated } from './command';
import { addTableFlags, tableOptionsOf } from './read-flags';
import { fileOnDisk } from './workspace';

export interface LogFlags extends Omit<
  LogOptions,
  'intervalS' | 'startUtc' | 'nominalHz' | 'wrapNs' | 'gainNearNs' | 'clockName'
> {
  interval?: number;
  start?: string;
  nominal?: number;
  wrap?: number;
  gainNear?: number;
  minus?: string[];
  minusColumn?: string;
  clockNames?: string;
}

/** Makes a flag's parser refuse zero and less. */
function positive(parse: (text: string) => number): (text: string) => number {
  return (text) => {
    const value = parse(text);
    if (value > 0) return value;
    throw new InvalidArgumentError('It must be above zero.');
  };
}

export const parseSeconds = positive((text) => parseDuration(text, 's'));

/** A short time such as 100ns or 0.2us, in ns. A bare number is in ns too. */
function parseNanoseconds(text: string): number {
  const [, amount, written = 'ns'] = /^(.*?) ?([mµμunp]?s)?$/.exec(text.trim()) ?? [];
  const unit = PHASE_UNITS.find((each) => each === written.replace(/[µμ]/, 'u')) ?? 'ns';
  return Number((parseNumber(amount) * NS_PER_UNIT[unit]).toPrecision(12));
}

/** A period, the frequency that it is one cycle of, or none. */
function parseWrap(text: string): number {
  if (/^(none|0)$/i.test(text)) return 0;
  const [, amount, prefix] = /^(.*?) ?([kMG]?)Hz$/i.exec(text) ?? [];
  if (!amount) return positive(parseNanoseconds)(text);
  return NS_PER_UNIT.s / positive(parseNumber)(amount) / 1000 ** (prefix ? 'KMG'.indexOf(prefix.toUpperCase()) + 1 : 0);
}

/** The flags that settle how a clock log is read. */
export function addLogFlags(command: Command): Command {
  command
    .addOption(new Option('--kind <kind>', 'what the readings are').choices(LOG_KINDS))
    .addOption(new Option('--unit <unit>', 'the unit of phase readings').choices(PHASE_UNITS))
    .option('--interval <time>', 'the time between readings, like 10 (seconds) or 1h', parseSeconds)
    .option('--start <utc>', 'the time of the first reading, for a log without dates; or one for each file')
    .option('--nominal <hz>', 'the nominal frequency, for readings in hertz, cycles or radians', positive(parseNumber))
    .option('--column <name>', 'the column, channel, clock or signal of the readings, by name or number')
    .option('--time-column <name>', 'the column of the times, by name or number, or none')
    .option('--negate', 'switch the sign: the log holds master minus portable')
    .option('--no-negate', 'keep the sign as written, whatever the heading says')
    .option('--wrap <period>', 'the period at which the readings wrap, like 100ns or 10MHz, or none', parseWrap)
    .option('--gain-near <time>', 'roughly the gain, which tells the cycle of readings that wrap', parseNanoseconds)
    .option(
      '--minus <file>',
      'take this log away, in common view if both are CGGTTS; repeat it for more files',
      repeated,
    )
    .option('--minus-column <name>', 'the column or clock of the log that is taken away')
    .option('--clock-names <names>', 'the clock of each file, like a,a,b,b: files of one name are joined');
  return addTableFlags(command);
}

function logOptionsOf(flags: LogFlags): LogOptions {
  const { kind, unit, interval, start, nominal, column, timeColumn, negate } = flags;
  const renamed = {
    intervalS: interval,
    startUtc: start,
    nominalHz: nominal,
    wrapNs: flags.wrap,
    gainNearNs: flags.gainNear,
  };
  return { ...tableOptionsOf(flags), kind, unit, column, timeColumn, negate, ...renamed };
}

/** One item for each file, from a list that has as many or, if `shared`, one for all. */
function forEachFile(flag: string, list: string | undefined, count: number, shared: boolean): (string | undefined)[] {
  const items = list?.split(',').map((item) => item.trim()) ?? [undefined];
  if (items.length === count) return items;
  if (list === undefined || (shared && items.length === 1)) return Array.from({ length: count }, () => items[0]);
  throw new InputError(`${flag} has ${items.length} items for ${count} files. Give one for each file.`);
}

/** The logs that a command names: one for each file and each of the `columns`, which `--column a,b` gives. */
export function clockLogsOf(
  paths: readonly string[],
  flags: LogFlags,
  columns = [...new Set(flags.column?.split(',') ?? [undefined])],
): ClockLog[] {
  const files = [...new Set(paths)].map(fileOnDisk);
  const starts = forEachFile('--start', flags.start, files.length, true);
  const names = forEachFile('--clock-names', flags.clockNames, files.length, false);
  const options = flags.minusColumn === undefined ? {} : { column: flags.minusColumn };
  const minus = flags.minus?.map((path) => ({ file: fileOnDisk(path), options }));
  if (flags.minusColumn !== undefined && !minus)
    throw new InputError('--minus-column needs a log to take away (--minus).');
  return files.flatMap((file, at) =>
    columns.map((column) => {
      const clockName = names[at] && (columns.length > 1 ? `${names[at]} ${column}` : names[at]);
      return { file, options: { ...logOptionsOf(flags), column, startUtc: starts[at], clockName }, minus };
    }),
  );
}

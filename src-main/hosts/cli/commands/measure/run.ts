import { formatLogTime } from '../../../../../shared/clocks/gain/time-away';
import type { Ensemble } from '../../../../../shared/clocks/gain/ensemble';
import type { ClockGain } from '../../../../../shared/clocks/gain/measure';
import type { ClockRecord } from '../../../../../shared/clocks/readings/record';
import { SECONDS_PER_DAY, parseDuration } from '../../../../../shared/units/quantities';
import { InputError } from '../../../../../shared/errors';
import { sourceNotes } from '../../../../../shared/clocks/noise/clock-sources';
import { noted } from '../../../../../shared/notes';
import { findClock } from '../../../../../shared/project/clock-presets';
import { fromUnix, parseUtc } from '../../../../../shared/time/utc';
import type { TimeRange } from '../../../../../shared/trip/track';
import { formatSideRate, notesOfEach } from '../../../../../shared/wording/clock-cells';
import { formatCount, formatDuration, formatUncertain } from '../../../../../shared/units/format';
import { measureLogs } from '../../../../analysis/measure-logs';
import { UNIX_DAY } from '../../../../formats/table/dates';
import { diskWorkspace, fileOnDisk } from '../../common/workspace';
import { logOptionsOf, type LogFlags } from '../../common/log-flags';
import { print, section, table, type OutputOptions } from '../../common/output';
import { describeNoise, describeNotes } from '../../common/describe-log';

export interface MeasureFlags extends LogFlags, OutputOptions {
  away?: string;
  clock?: string;
  masterClock?: string;
}

interface Measured extends Ensemble {
  clocks: ClockGain[];
}

function parseDate(text: string): number {
  if (/^\d{5}(\.\d*)?$/.test(text)) return fromUnix((Number(text) - UNIX_DAY.mjd) * SECONDS_PER_DAY);
  return /^\d{9,10}(\.\d*)?$/.test(text) ? fromUnix(Number(text)) : parseUtc(text);
}

/** Dated logs take UTC, MJD or Unix seconds; others, a time on their own scale. */
function parseAway(text: string, { name, dated }: ClockRecord): TimeRange {
  const parts = text.split(/[,/]/).map((part) => part.trim());
  if (parts.length !== 2)
    throw new InputError(`--away takes a start and an end, like 2025-03-08T00:00Z,2025-03-11T00:00Z.`);
  const [fromS, toS] = parts.map((part) => {
    if (dated) return parseDate(part);
    if (!/^\d{4}-\d\d/.test(part)) return parseDuration(part, 's');
    throw new InputError(`${name} has no dates. Give its first time with --start, or --away in its own seconds.`);
  });
  return { fromS, toS };
}

function describeClock(clock: ClockGain): string[] {
  const { away, name } = clock;
  const sides = (['before', 'after'] as const).map((key) => {
    const { count, durationS } = clock[key];
    return [
      `Rate ${key}`,
      `${formatSideRate(clock[key])}, from ${formatCount(count, 'reading')} in ${formatDuration(durationS)}`,
    ];
  });
  const from = formatLogTime(away.fromS, away.fromUtc !== null);
  const rows = [
    ['Gain', formatUncertain(clock.gainNs, clock.uncertaintyNs)],
    ['Away', `${formatDuration(away.toS - away.fromS)} from ${from}`],
    ...sides,
  ];
  return [
    ...section(name, table(rows, 'll')),
    ...describeNoise(clock.noiseFrom === 'log' ? 'Noise, from the log' : 'Noise, from the preset', clock.noise),
    ...describeNotes({ flags: clock.flags, assumptions: [], warnings: [] }),
  ];
}

function describe(measured: Measured): string[] {
  const { gainNs, uncertaintyNs, clocks } = measured;
  const mean = clocks.length > 1 ? `, the weighted mean of ${clocks.length} clocks` : '';
  return [
    `Gain ${formatUncertain(gainNs, uncertaintyNs)} (portable minus master, 1σ)${mean}`,
    ...clocks.flatMap(describeClock),
    ...describeNotes(measured),
  ];
}

export async function runMeasure(paths: string[], flags: MeasureFlags): Promise<void> {
  const [clock, master] = [flags.clock, flags.masterClock].map((name) => (name === undefined ? name : findClock(name)));
  const columns = [...new Set(flags.column?.split(',') ?? [undefined])];
  const logs = [...new Set(paths)].flatMap((path) =>
    columns.map((column) => ({ file: fileOnDisk(path), options: { ...logOptionsOf(flags), column } })),
  );
  const awayIn = (record: ClockRecord): TimeRange | undefined =>
    flags.away === undefined ? undefined : parseAway(flags.away, record);
  const measured = await measureLogs({ logs, awayIn, clock, master }, diskWorkspace);
  const clocks = measured.logs.map((log) => {
    if (log instanceof InputError) throw log;
    return log.gain;
  });
  const { ensemble } = measured;
  if (!ensemble) throw new InputError('Name a clock log.');
  const notes = [...notesOfEach(clocks), ...ensemble.notes, ...sourceNotes(clock, master)];
  print({ ...ensemble, clocks, ...noted(notes) }, flags, describe);
}

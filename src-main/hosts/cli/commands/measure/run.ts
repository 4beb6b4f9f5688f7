import { formatLogTime } from '../../../../../shared/clocks/gain/time-away';
import { combine, type Ensemble } from '../../../../../shared/clocks/gain/ensemble';
import { measureClock, type ClockGain } from '../../../../../shared/clocks/gain/measure';
import type { ClockRecord } from '../../../../../shared/clocks/readings/record';
import { SECONDS_PER_DAY, parseDuration } from '../../../../../shared/units/quantities';
import { InputError } from '../../../../../shared/errors';
import { describeSource, findClock } from '../../../../../shared/project/clock-presets';
import { fromUnix, parseUtc } from '../../../../../shared/time/utc';
import type { TimeRange } from '../../../../../shared/trip/track';
import { formatSideRate } from '../../../../../shared/wording/clock-cells';
import { formatCount, formatDuration, formatUncertain } from '../../../../../shared/units/format';
import { readLog } from '../../../../formats/read-log';
import { UNIX_DAY } from '../../../../formats/table/dates';
import { diskSource } from '../../../../storage/disk-source';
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
  const clocks: ClockGain[] = [];
  for (const path of new Set(paths)) {
    for (const column of new Set(flags.column?.split(',') ?? [undefined])) {
      const record = await readLog(diskSource(path), { ...logOptionsOf(flags), column });
      const away = flags.away === undefined ? undefined : parseAway(flags.away, record);
      clocks.push(measureClock(record, { away, clock: clock?.noise, master: master?.noise }));
    }
  }
  const ensemble = combine(clocks);
  const notes = (key: 'assumptions' | 'warnings'): string[] =>
    clocks.flatMap((each) => each[key].map((note) => (clocks.length > 1 ? `${each.name}: ${note}` : note)));
  const sources = [...new Set([clock, master])].flatMap((each) =>
    each ? `${each.name}: ${describeSource(each)}` : [],
  );
  const assumptions = [...notes('assumptions'), ...ensemble.assumptions, ...sources];
  print({ ...ensemble, clocks, assumptions, warnings: [...notes('warnings'), ...ensemble.warnings] }, flags, describe);
}

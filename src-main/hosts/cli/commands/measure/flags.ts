import { existsSync } from 'node:fs';
import type { ClockRecord } from '../../../../../shared/clocks/readings/record';
import { InputError } from '../../../../../shared/errors';
import { findClock } from '../../../../../shared/project/clock-presets';
import type { Comparisons, Intercomparison, OwnBudget, Tempco } from '../../../../../shared/project/clocks';
import { MOST_COVERAGE, MOST_TEMPCO } from '../../../../../shared/project/measure-choices';
import { fromUnix, parseUtc } from '../../../../../shared/time/utc';
import type { TimeRange } from '../../../../../shared/trip/track';
import { NS_PER_UNIT, parseDuration, parseNumber, SECONDS_PER_DAY } from '../../../../../shared/units/quantities';
import type { MeasureRequest } from '../../../../analysis/measure-logs';
import { UNIX_DAY } from '../../../../formats/table/dates';
import { clockLogsOf, type LogFlags } from '../../common/log-flags';
import type { OutputFlags } from '../../common/output';
import { tableOptionsOf } from '../../common/read-flags';
import { fileOnDisk } from '../../common/workspace';

export interface MeasureFlags extends LogFlags, OutputFlags {
  away?: string;
  clock?: string;
  masterClock?: string;
  temperature?: string;
  temperatureColumn?: string;
  tempco?: string;
  between?: string[];
  budget?: string[];
  coverage?: string;
  along?: string[];
  track?: string;
  master?: string;
  trip?: string;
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

function parseTempco(text: string): Tempco {
  const [perK, sigmaPerK, ...rest] = text.split(',').map((part) => parseNumber(part.replace(/\s*\/\s*(K|°?C)$/i, '')));
  // A decimal comma, as in 2,5e-13, makes the first of these too large.
  const sound =
    Math.abs(perK) <= MOST_TEMPCO && (sigmaPerK === undefined || (sigmaPerK >= 0 && sigmaPerK <= MOST_TEMPCO));
  if (sound && rest.length === 0) return { perK, sigmaPerK };
  throw new InputError(
    '--tempco is a fractional rate for each kelvin and, after a comma, its uncertainty: 2e-13,3e-14.',
  );
}

/** A second file is read in the same zone and order of dates as the logs. */
function sideOptions({ dateOrder, zone }: MeasureFlags): ReturnType<typeof tableOptionsOf> {
  return tableOptionsOf({ dateOrder, zone });
}

function temperatureOf(flags: MeasureFlags): Comparisons['temperature'] {
  const { temperature, temperatureColumn: column, tempco, start, date } = flags;
  if (temperature === undefined) {
    if ((tempco ?? column) === undefined) return undefined;
    throw new InputError("Give the log of the clock's temperature too (--temperature FILE).");
  }
  const log = { file: fileOnDisk(temperature), options: { ...sideOptions(flags), column, startUtc: start, date } };
  return { log, tempco: tempco === undefined ? undefined : parseTempco(tempco) };
}

function parseBetween(text: string, flags: MeasureFlags): Intercomparison {
  const at = existsSync(text) ? -1 : text.indexOf('=');
  const log = { file: fileOnDisk(text.slice(at + 1)), options: { ...sideOptions(flags), unit: flags.unit } };
  return { log, pair: at < 0 ? undefined : text.slice(0, at) };
}

function parseLine(text: string): OwnBudget['lines'][number] {
  const [, name, amount, unit = 'ns', shape] =
    /^(.*\S)\s*=\s*([^,=]*?)\s*(s|ms|us|ns|ps)?\s*(,\s*rect(?:angular)?)?$/.exec(text.replace(/[µμ]s/, 'us')) ?? [];
  const sizeNs = name ? parseNumber(amount) * NS_PER_UNIT[unit as keyof typeof NS_PER_UNIT] : NaN;
  if (sizeNs >= 0) return { name: name.trim(), sizeNs, rectangular: shape !== undefined };
  throw new InputError(
    '--budget takes a name and a standard uncertainty, like Cables=0.3ns, or a limit, like Counter=0.5ns,rectangular.',
  );
}

function budgetOf({ budget = [], coverage }: MeasureFlags): OwnBudget {
  const coverageFactor = coverage === undefined ? undefined : parseNumber(coverage);
  if (coverageFactor !== undefined && !(coverageFactor >= 1 && coverageFactor <= MOST_COVERAGE)) {
    throw new InputError(`--coverage is the factor k, from 1 to ${MOST_COVERAGE}: 2 covers about 95 %.`);
  }
  return { lines: budget.map(parseLine), coverageFactor };
}

export function requestOf(paths: string[], flags: MeasureFlags): MeasureRequest {
  const [clock, master] = [flags.clock, flags.masterClock].map((name) => (name === undefined ? name : findClock(name)));
  return {
    logs: clockLogsOf(paths, flags),
    awayIn: (record) => (flags.away === undefined ? undefined : parseAway(flags.away, record)),
    clock,
    master,
    temperature: temperatureOf(flags),
    between: flags.between?.map((text) => parseBetween(text, flags)),
    budget: budgetOf(flags),
  };
}

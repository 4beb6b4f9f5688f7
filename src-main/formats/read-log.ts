import type { ClockRecord } from '../../shared/clocks/readings/record';
import { InputError } from '../../shared/errors';
import { assumption } from '../../shared/notes';
import type { LogOptions } from '../../shared/project/clock-logs';
import { parseUtc } from '../../shared/time/utc';
import { formatScientific } from '../../shared/units/format';
import type { ByteSource } from './input/byte-source';
import { openContent } from './content/content';
import type { AsWritten, OpenLog } from './clock-logs/open-log';
import { openTableLog } from './clock-logs/table-log';
import { temperaturesIn, type Temperatures } from './clock-logs/temperatures';
import { withWarnings } from './input/skips';
import { LOG_FORMATS } from './log-formats';
import { formatOf, refuseMisplaced } from './registry';

const [SHORTEST_INTERVAL_S, LONGEST_SPAN_S] = [1e-9, 1e10];

/** Applies the user's start, and the user's sign or else the file's. */
function settled({ reversed, ...record }: AsWritten, { startUtc, negate }: LogOptions): ClockRecord {
  const { name, timeS, values, sky, notes } = record;
  const switched = negate ?? reversed !== undefined;
  if (timeS.length < 2) {
    throw new InputError(withWarnings(`${name} has fewer than two readings at different times. Is it whole?`, notes));
  }
  if (!values.every(Number.isFinite)) {
    throw new InputError(`${name} has readings too large to be a clock's. Is it damaged?`);
  }
  const spanS = timeS[timeS.length - 1] - timeS[0];
  if (!(spanS >= SHORTEST_INTERVAL_S * (timeS.length - 1) && spanS < LONGEST_SPAN_S)) {
    const advice = 'Check what the times count, or their interval.';
    throw new InputError(`${name}: its readings would span ${formatScientific(spanS)} s. ${advice}`, {
      cure: { setting: 'timeFormat' },
      alternatives: [{ setting: 'intervalS' }],
    });
  }
  const shiftS = startUtc === undefined || record.dated ? undefined : parseUtc(startUtc) - timeS[0];
  const dateNote = record.dated
    ? 'The log has dates of its own, so the start that was set is not used.'
    : `The first reading was made at ${startUtc}, as set.`;
  return {
    ...record,
    negated: switched,
    timeS: shiftS === undefined ? timeS : timeS.map((atS) => atS + shiftS),
    dated: record.dated || shiftS !== undefined,
    values: switched ? values.map((value) => -value) : values,
    sky:
      sky && switched ? { ...sky, tracks: sky.tracks.map((track) => ({ ...track, offsetNs: -track.offsetNs })) } : sky,
    notes: [
      ...notes,
      ...(startUtc ? [assumption('log-start', dateNote)] : []),
      ...(negate ? [assumption('log-negated', 'The sign of the readings is switched.')] : []),
      ...(reversed && negate === undefined ? [reversed] : []),
    ],
  };
}

export async function openLog(file: ByteSource, options: LogOptions): Promise<OpenLog> {
  const content = await openContent(file);
  const format = formatOf(LOG_FORMATS, content);
  if (!format && options.column === undefined) await refuseMisplaced(content, 'log');
  const log =
    format && content.kind === 'text' ? (await format.load())(content, options) : await openTableLog(content, options);
  return { sample: log.sample, read: () => settled(log.read(), options) };
}

/** Reads a clock log of any format, which is told from its content. Readings that wrap are left as they are. */
export async function readLog(file: ByteSource, options: LogOptions = {}): Promise<ClockRecord> {
  return (await openLog(file, options)).read();
}

export async function readTemperatures(file: ByteSource, options: LogOptions): Promise<Temperatures> {
  return temperaturesIn(await openContent(file), options);
}

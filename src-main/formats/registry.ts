// The one place that knows every format. A new one is a reader's file and a line in one of the two lists.

import { InputError } from '../../shared/errors';
import { openContent, type Content } from './content/content';
import { ForeignFile } from './content/foreign-files';
import type { Format } from './content/format';
import type { ByteSource } from './input/byte-source';
import { LOG_FORMATS } from './log-formats';
import { tablesOf } from './table/read-table';
import { TRACK_FORMATS } from './track-formats';
import { countKnown, isClockReading } from './tracks/tables/column-names';
import { guessRoles, isPlaced } from './tracks/tables/guess-roles';
import { mapColumns } from './tracks/tables/mapping';
import { findVendor } from './tracks/tables/vendors';

const TLE = /^1 [\dA-Z ]\d{0,4}[UCS ] .{40,70}[\r\n]+2 [\dA-Z ]\d{0,4} /m;

/** What a file is: `other` if it is known to be neither. A table whose headings do not tell is `unknown`. */
export interface Identity {
  kind: 'track' | 'log' | 'other' | 'unknown';
  /** As users call it. */
  format?: string;
}

/** The format in a list that a file has. A file with none is a table, if anything. */
export function formatOf<Reader>(formats: readonly Format<Reader>[], content: Content): Format<Reader> | undefined {
  return content.kind === 'text' ? formats.find((format) => format.recognises(content)) : undefined;
}

/** A table is told by what its columns mean, to its vendor or by their names. */
async function identifyTable(content: Content): Promise<Identity> {
  try {
    const [{ table }] = await tablesOf(content, {}, { countKnown });
    const { vendor, columns } = findVendor(table);
    const { lat, lon, position, axes, speed, heading } = mapColumns(table, columns, vendor, {});
    if ((lat && lon) ?? position ?? axes ?? (speed && heading)) return { kind: 'track', format: vendor.format };
    const logLike = columns.some(isClockReading) || (!table.named && columns.length <= 2);
    return { kind: logLike && !isPlaced(guessRoles(table, {})) ? 'log' : 'unknown', format: vendor.format };
  } catch (error) {
    if (error instanceof InputError) return { kind: 'unknown' };
    throw error;
  }
}

async function identifyContent(content: Content): Promise<Identity> {
  const track = formatOf(TRACK_FORMATS, content);
  if (track) return { kind: 'track', format: track.name };
  if (content.kind === 'text' && TLE.test(content.head)) return { kind: 'other', format: 'a two-line element set' };
  const [log, table] = [formatOf(LOG_FORMATS, content), await identifyTable(content)];
  return log && table.kind !== 'track' ? { kind: 'log', format: log.name } : table;
}

/** What a file is, from its first part alone once it is unpacked. */
export async function identify(file: ByteSource): Promise<Identity> {
  try {
    return await identifyContent(await openContent(file));
  } catch (error) {
    if (error instanceof ForeignFile) return { kind: 'other', format: error.what };
    if (error instanceof InputError) return { kind: 'unknown' };
    throw error;
  }
}

const PLACES = {
  track: 'Give it to the analyze command, or open it on the Trips page',
  log: 'Give it to the measure command, or open it on the Clocks page',
  other: 'Give it to the orbit command, or paste it on the Orbits page',
};

/** Before a file is tried as a table of what is `wanted`, refuses it if its format says that it is something else. */
export async function refuseMisplaced(content: Content, wanted: 'track' | 'log'): Promise<void> {
  if (content.kind !== 'text') return;
  const others: Format<unknown>[] = wanted === 'track' ? LOG_FORMATS : TRACK_FORMATS;
  if (!formatOf(others, content) && !TLE.test(content.head)) return;
  const { kind, format } = await identifyContent(content);
  if (kind === wanted || kind === 'unknown') return;
  // A clock's log may have a receiver's sentences among its rows.
  if (format === 'NMEA' && (await identifyTable(content)).kind === 'log') return;
  const what = { track: `in a format for tracks (${format})`, log: `a clock log (${format})`, other: format }[kind];
  const not = wanted === 'track' ? 'a track' : 'a clock log';
  throw new InputError(`${content.source.name} is ${what}, and is not read as ${not}. ${PLACES[kind]}.`);
}

// The one place that knows every format. A new one is a reader's file and a line in one of the two lists.

import { InputError } from '../../shared/errors';
import { openContent, type Content } from './content/content';
import type { Format } from './content/format';
import type { ByteSource } from './input/byte-source';
import { LOG_FORMATS } from './log-formats';
import { tablesOf } from './table/read-table';
import { TRACK_FORMATS } from './track-formats';
import { countKnown, isClockReading } from './tracks/column-names';
import { mapColumns } from './tracks/mapping';
import { findVendor } from './tracks/vendors';

/** What a file is. A table whose headings do not tell is `unknown`, and may yet be read as either. */
export interface Identity {
  kind: 'track' | 'log' | 'unknown';
  /** As users call it. */
  format?: string;
}

/** The format in a list that a file has. A file with none is a table, if anything. */
export function formatOf<Reader>(formats: readonly Format<Reader>[], content: Content): Format<Reader> | undefined {
  return content.kind === 'text' ? formats.find((format) => format.recognises(content)) : undefined;
}

/** A table is told by what its columns mean, to its vendor or by their names. */
async function identifyTable(content: Content): Promise<Identity> {
  const [{ table }] = await tablesOf(content, {}, { countKnown });
  const { vendor, columns } = findVendor(table);
  const { lat, lon, position, speed, heading } = mapColumns(table, columns, vendor, {});
  if ((lat && lon) ?? position ?? (speed && heading)) return { kind: 'track', format: vendor.format };
  return { kind: columns.some(isClockReading) ? 'log' : 'unknown', format: vendor.format };
}

/** What a file is, from its first part alone once it is unpacked. */
export async function identify(file: ByteSource): Promise<Identity> {
  try {
    const content = await openContent(file);
    const [track, log] = [formatOf(TRACK_FORMATS, content), formatOf(LOG_FORMATS, content)];
    if (track) return { kind: 'track', format: track.name };
    return log ? { kind: 'log', format: log.name } : await identifyTable(content);
  } catch (error) {
    if (error instanceof InputError) return { kind: 'unknown' };
    throw error;
  }
}

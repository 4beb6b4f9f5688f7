// Logs that mix several kinds of record, each line starting with its kind.

import type { Note } from '../../../../shared/notes';
import type { ReadOptions } from '../../../../shared/project/read-options';
import type { ByteSource } from '../../input/byte-source';
import { Skips } from '../../input/skips';
import type { Table } from '../../table/table';
import { TextTable } from '../../table/text-table';
import { forEachLine } from '../../text/lines';

/** A line's cells. A spreadsheet may have changed the delimiter, and added quotes and empty cells. */
export function cellsOfRecord(text: string): string[] {
  const delimiter = /[,;\t]/.exec(text)?.[0] ?? ',';
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim());
  const cells = text.matchAll(new RegExp(`(?:^|${delimiter}) *(?:"([^"]*)" *|([^${delimiter}]*))`, 'g'));
  return Array.from(cells, ([, quoted, bare]) => (quoted ?? bare).trim());
}

/** The records that `cellsOf` gives cells for, as a table whose rows keep their line numbers. */
export function recordTable(
  source: ByteSource,
  labels: string[],
  cellsOf: (text: string) => string[] | undefined,
  options: ReadOptions,
): { table: Table; notes: Note[] } {
  const rows = new TextTable(source);
  const skips = new Skips('record');
  let above: string[] = [];
  rows.add(labels);
  forEachLine(source, (text, line, unended) => {
    const cells = cellsOf(text);
    const last = (cells?.length ?? 0) - 1;
    const isCut =
      cells && unended && (cells.length < above.length || (cells[last] ?? '').length < (above[last] ?? '').length);
    if (isCut) skips.cutOff(line);
    rows.add(cells && !isCut ? cells : []);
    above = cells ?? above;
  });
  return { table: rows.table(options), notes: skips.notes() };
}

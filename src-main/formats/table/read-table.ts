import { InputError } from '../../../shared/errors';
import type { TableOptions } from '../../../shared/project/read-options';
import type { ByteSource } from '../input/byte-source';
import { looksBinary, openContent, type Content } from '../content/content';
import { TAB } from '../text/ascii';
import { headOf } from '../text/windows';
import { listed, quoted, Unsettled } from '../input/unsettled';
import { findLayout, type LayoutHints } from './layout';
import { withoutLineQuotes } from './quoted-lines';
import { Table } from './table';

export function textTable(source: ByteSource, options: TableOptions, hints: LayoutHints = {}): Table {
  return new Table(source, findLayout(source, options, hints));
}

/** The tables that a file offers: one, or those of a workbook's sheets that the caller's names fit best. */
export async function tablesOf(
  content: Content,
  options: TableOptions,
  hints: LayoutHints = {},
): Promise<{ sheet?: string; table: Table }[]> {
  if (content.kind === 'text') {
    if (looksBinary(content.head)) {
      throw new InputError(`${content.source.name} is a binary file of a kind that cannot be read. Export it as CSV.`);
    }
    return [{ table: textTable(withoutLineQuotes(content.source), options, hints) }];
  }
  const sheets = await (await import('./workbook')).sheetsOf(content.name, content.entries);
  const { sheet: wanted } = options;
  const named = sheets.find(({ name }) => name.toLowerCase() === wanted?.toLowerCase()) ?? sheets[Number(wanted) - 1];
  if (wanted !== undefined && !named) {
    const names = listed(sheets.map(({ name }) => name));
    throw new Unsettled(
      'sheet',
      `${content.name} has no sheet ${quoted(wanted)}; it has ${names}.`,
      'Give one with --sheet.',
    );
  }
  const found: { sheet: string; table: Table; known: number }[] = [];
  let firstFault: unknown;
  for (const sheet of named ? [named] : sheets) {
    const source = await sheet.open();
    try {
      // A sheet of one column may hold the lines of a CSV file.
      const delimiter = headOf(source, 1 << 16).includes(TAB) ? TAB : undefined;
      const table = new Table(source, findLayout(source, options, { ...hints, delimiter }), sheet.unixSerial);
      found.push({
        sheet: sheet.name,
        table,
        known: Math.min(3, hints.countKnown?.([...table.columns]) ?? table.sample.length),
      });
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Unsettled) throw error;
      firstFault ??= error;
    }
  }
  if (found.length === 0) throw firstFault;
  return found.filter(({ known }) => found.every((other) => known >= other.known));
}

/** The one table among those that a file offers. */
export function onlyTable(tables: { sheet?: string; table: Table }[]): Table {
  if (tables.length === 1) return tables[0].table;
  const sheets = tables.map(({ sheet = '' }) => sheet);
  const problem = `${tables[0].table.name} has data on several sheets: ${listed(sheets)}.`;
  throw new Unsettled('sheet', problem, 'Choose one with --sheet.', sheets);
}

/** Opens any table: text in any common encoding and with any delimiter, plain or packed, or an .xlsx workbook. */
export async function readTable(
  source: ByteSource,
  options: TableOptions = {},
  hints: LayoutHints = {},
): Promise<Table> {
  return onlyTable(await tablesOf(await openContent(source), options, hints));
}

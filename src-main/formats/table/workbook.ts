import { InputError } from '../../../shared/errors';
import type { ZipEntry } from '../archives/zip';
import type { ByteSource } from '../input/byte-source';
import { MAX_COLUMNS } from '../input/limits';
import { scanXml, type XmlHandler } from '../text/xml';
import { UNIX_DAY } from './dates';
import { TextTable } from './text-table';

export interface Sheet {
  name: string;
  /** The day number of 1970-01-01 in the workbook's date system. */
  unixSerial: number;
  /** As tab-separated text, a row to a line, with dates in ISO 8601. */
  open(): Promise<ByteSource>;
}

type TimeStyle = 'date' | 'clock' | 'duration' | undefined;

const MAX_SHEET_ROWS = 1 << 20;
const MS_PER_DAY = 86_400_000;

/** What a number format shows (ECMA-376, part 1, 18.8.30 and 18.8.31). */
function timeStyleOf(id: number, code?: string): TimeStyle {
  if (code === undefined) {
    if (id === 46) return 'duration';
    if ((id >= 18 && id <= 21) || id === 45 || id === 47) return 'clock';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : undefined;
  }
  if (/\[(h+|m+|s+)\]/i.test(code)) return 'duration';
  const letters = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
  return /[yd]/i.test(letters) ? 'date' : /[hs]/i.test(letters) ? 'clock' : undefined;
}

function timeText(serial: number, style: TimeStyle, unixSerial: number): string {
  if (!(serial >= 0 && serial < 200_000)) return String(serial);
  const stamp = new Date(Math.round((serial - unixSerial) * MS_PER_DAY)).toISOString().replace(/(\.000)?Z/, '');
  if (style === 'date' && serial >= 1) return stamp;
  if (style === 'clock' && serial > 1000) return stamp;
  const hours = Math.floor(Math.round(serial * MS_PER_DAY) / 3_600_000);
  return `${String(hours).padStart(2, '0')}${stamp.slice(13)}`;
}

const columnIndex = (reference: string): number =>
  [...reference.slice(0, 4).replace(/\d+$/, '')].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) -
  1;

function sheetText(xml: ByteSource, strings: string[], styles: TimeStyle[], unixSerial: number): ByteSource {
  const table = new TextTable(xml);
  let cells: string[] = [];
  let [rows, column, type, style] = [0, 0, '', undefined as TimeStyle];
  scanXml(xml, {
    open(name, attributes) {
      if (name === 'row') {
        for (const row = Math.min(MAX_SHEET_ROWS, attributes.attribute('r').number()); rows < row - 1; rows++)
          table.add([]);
        [cells, column] = [[], -1];
      } else if (name === 'c') {
        const index = columnIndex(attributes.attribute('r').text());
        column = index >= 0 ? index : column + 1;
        type = attributes.attribute('t').text();
        style = styles[attributes.attribute('s').number()];
      }
    },
    close(name, text, parent) {
      if (name === 'row') {
        table.add(cells);
        rows++;
      } else if (column < 0 || column >= MAX_COLUMNS) return;
      else if (name === 't' && parent !== 'rPh') cells[column] = (cells[column] ?? '') + text.text();
      else if (name === 'v' && type === 's') cells[column] = strings[text.number()];
      else if (name === 'v' && style && (type === '' || type === 'n'))
        cells[column] = timeText(text.number(), style, unixSerial);
      else if (name === 'v') cells[column] = text.text();
    },
  });
  return table.source();
}

/** The sheets of an .xlsx workbook, in its order. */
export async function sheetsOf(name: string, entries: ZipEntry[]): Promise<Sheet[]> {
  const entryAt = (path: string): ZipEntry | undefined => entries.find((entry) => entry.path === path);
  async function scan(path: string, handler: Partial<XmlHandler>): Promise<void> {
    const xml = await entryAt(path)?.open();
    if (xml) scanXml(xml, { close: () => undefined, ...handler });
  }

  const strings: string[] = [];
  await scan('xl/sharedStrings.xml', {
    open: (tag) => tag === 'si' && strings.push(''),
    close(tag, text, parent) {
      if (tag === 't' && parent !== 'rPh' && strings.length > 0) strings[strings.length - 1] += text.text();
    },
  });
  const codes = new Map<number, string>();
  const styles: TimeStyle[] = [];
  await scan('xl/styles.xml', {
    open(tag, attributes, parent) {
      const id = attributes.attribute('numFmtId').number();
      if (tag === 'numFmt') codes.set(id, attributes.attribute('formatCode').text());
      if (tag === 'xf' && parent === 'cellXfs') styles.push(timeStyleOf(id, codes.get(id)));
    },
  });
  const targets = new Map<string, string>();
  await scan('xl/_rels/workbook.xml.rels', {
    open: (_tag, attributes) => targets.set(attributes.attribute('Id').text(), attributes.attribute('Target').text()),
  });
  const sheets: Sheet[] = [];
  let unixSerial = UNIX_DAY.spreadsheet;
  await scan('xl/workbook.xml', {
    open(tag, attributes) {
      if (tag === 'workbookPr' && /1|true/.test(attributes.attribute('date1904').text()))
        unixSerial = UNIX_DAY.spreadsheet1904;
      if (tag !== 'sheet') return;
      const target = targets.get(attributes.attribute('id').text()) ?? '';
      const entry = entryAt(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
      const open = async (found: ZipEntry): Promise<ByteSource> =>
        sheetText(await found.open(), strings, styles, unixSerial);
      if (entry) sheets.push({ name: attributes.attribute('name').text(), unixSerial, open: () => open(entry) });
    },
  });
  if (sheets.length === 0) throw new InputError(`${name} is a workbook with no sheets. Save it again as .xlsx or CSV.`);
  return sheets;
}

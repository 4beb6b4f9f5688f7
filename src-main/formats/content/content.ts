import { InputError } from '../../../shared/errors';
import type { ZipEntry } from '../archives/zip';
import type { ByteSource } from '../input/byte-source';
import { MAX_FILE_BYTES, tooLarge } from '../input/limits';
import { asciiCompatible } from '../text/encoding';
import { headOf } from '../text/windows';
import { listed } from '../input/unsettled';
import { ForeignFile, foreignFile, SHAPEFILE } from './foreign-files';

/** One file, which is text unless a binary format recognises it. */
export interface TextContent {
  kind: 'text';
  /** Unpacked, and in an encoding that agrees with ASCII. */
  source: ByteSource;
  /** The first part, a character to a byte, for telling formats apart. */
  head: string;
  /** The first element, if it is XML; empty if the file ends before that. */
  root?: string;
}

export type Content = TextContent | { kind: 'workbook'; name: string; entries: ZipEntry[] };

const HEAD_BYTES = 1 << 16;
const MAX_WRAPPINGS = 3;
const MAX_PACKED_BYTES = 2e9;

/** Whether a text is thick with control characters. NUL is left out, since loggers pad with it. */
export function looksBinary(head: string): boolean {
  const start = [...head.slice(0, 2000)];
  return (
    start.filter((char) => (char > '\0' && char < '\t') || (char > '\r' && char < '\x1a')).length > 0.02 * start.length
  );
}

/** The name of a document's first element, without its prefix. Text copied from a page may start with a code fence. */
function xmlRoot(head: string): string | undefined {
  if (!/^\s*(```\w*\s+)?</.test(head)) return undefined;
  const comments = head
    .split('<!--')
    .map((part, index) => (index === 0 ? part : part.slice(part.indexOf('-->') + 1 || Infinity)));
  return (
    /<(?:[\w.-]{1,40}:)?([a-z][\w.-]{0,40})(?:[\s/>]|$)/i.exec(comments.join(''))?.[1] ??
    (/<\?xml/.test(head) ? '' : undefined)
  );
}

function textContent(packed: ByteSource, firstBytes: Buffer): TextContent {
  const marks = firstBytes.toString('latin1');
  const source = asciiCompatible(packed, firstBytes);
  const head = source === packed ? marks : headOf(source, HEAD_BYTES).toString('latin1');
  const foreign = foreignFile(packed.name, marks) ?? (head === marks ? undefined : foreignFile(packed.name, head));
  if (foreign) throw foreign;
  if (/^[\s\0]*$/.test(head) && head.length < HEAD_BYTES) {
    throw new InputError(`${source.name} is empty. Download or export it again.`);
  }
  return { kind: 'text', source, head, root: xmlRoot(head) };
}

/** A KMZ's main file is its largest KML, whatever its name. Any other archive must hold one file. */
function mainEntry(name: string, entries: ZipEntry[]): ZipEntry {
  const [kml] = entries.filter(({ path }) => /\.kml$/i.test(path)).sort((a, b) => b.size - a.size);
  const paths = entries.map(({ path }) => path);
  if (kml && (paths.includes('doc.kml') || paths.filter((path) => /\.kml$/i.test(path)).length === 1)) return kml;
  if (entries.length === 1) return entries[0];
  if (entries.length === 0) throw new InputError(`${name} is an empty archive. Download or export it again.`);
  if (paths.some((path) => /\.shp$/i.test(path))) throw new ForeignFile(name, ...SHAPEFILE);
  if (paths.some((path) => /^(mimetype|\[Content_Types\]\.xml)$/.test(path))) {
    throw new InputError(`${name} is an office document, but not an .xlsx workbook. Save it as .xlsx or CSV.`);
  }
  throw new InputError(`${name} holds several files (${listed(paths, 5)}). Unpack it and open those that you need.`);
}

/** What a file holds, whatever its name: gzip and zip are unwrapped, and an empty or foreign file is refused. */
export async function openContent(file: ByteSource): Promise<Content> {
  const { name } = file;
  let source = file;
  for (let depth = 0; depth <= MAX_WRAPPINGS; depth++) {
    const head = headOf(source, HEAD_BYTES);
    const gzipped = head[0] === 0x1f && head[1] === 0x8b;
    const zipped = ['PK\x03\x04', 'PK\x05\x06'].includes(head.toString('latin1', 0, 4));
    const limitBytes = gzipped || zipped ? MAX_PACKED_BYTES : MAX_FILE_BYTES;
    if (source.size > limitBytes) throw tooLarge(name, limitBytes);
    if (!gzipped && !zipped) return textContent(source, head);
    const packed = headOf(source, Infinity);
    if (gzipped) source = await (await import('../archives/inflate')).inflate(name, packed, 'gzip');
    else {
      const entries = (await import('../archives/zip')).zipEntries(name, packed);
      if (entries.some(({ path }) => path === 'xl/workbook.xml')) return { kind: 'workbook', name, entries };
      source = await mainEntry(name, entries).open();
    }
  }
  throw new InputError(`${name} is an archive within an archive, over ${MAX_WRAPPINGS} deep. Unpack it first.`);
}

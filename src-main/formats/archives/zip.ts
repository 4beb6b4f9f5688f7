import { crc32 } from 'node:zlib';
import { InputError } from '../../../shared/errors';
import { memorySource, type ByteSource } from '../input/byte-source';
import { maxUnpackedBytes } from '../input/limits';
import { decodeText } from '../text/encoding';
import { inflate, swollen } from './inflate';

// The layout is that of PKWARE's APPNOTE, section 4.3. Unlike the small zip libraries, this checks each entry's CRC
// and believes no stated size.

export interface ZipEntry {
  path: string;
  /** Unpacked, as the archive states it. */
  size: number;
  open(): Promise<ByteSource>;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const [STORED, DEFLATED] = [0, 8];

export function zipEntries(name: string, zip: Buffer): ZipEntry[] {
  const damaged = (state = 'damaged'): InputError =>
    new InputError(`${name} is ${state}: it cannot be unpacked. Download or export it again.`);
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0 || end + 22 > zip.length) throw damaged('cut off');
  let budgetBytes = maxUnpackedBytes(zip.length);

  async function open(at: number): Promise<ByteSource> {
    const [method, local] = [zip.readUInt16LE(at + 10), zip.readUInt32LE(at + 42)];
    if (zip.readUInt16LE(at + 8) & 1) throw new InputError(`${name} is locked with a password. Unpack it first.`);
    if (method !== STORED && method !== DEFLATED)
      throw new InputError(`${name} is packed in a rare way. Unpack it first.`);
    if (local + 30 > zip.length) throw damaged();
    const start = local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    const packed = zip.subarray(start, start + zip.readUInt32LE(at + 20));
    const source = method === STORED ? memorySource(name, packed) : await inflate(name, packed, 'raw');
    if ((budgetBytes -= source.size) < 0) throw swollen(name, maxUnpackedBytes(zip.length));
    let checksum = 0;
    for (const chunk of source.chunks()) checksum = crc32(chunk, checksum);
    if (checksum !== zip.readUInt32LE(at + 16)) throw damaged();
    return source;
  }

  const entries: ZipEntry[] = [];
  for (let left = zip.readUInt16LE(end + 10), next = zip.readUInt32LE(end + 16); left > 0; left--) {
    const at = next;
    if (at + 46 > end || zip.readUInt32LE(at) !== DIRECTORY_ENTRY) throw damaged();
    const pathEnd = Math.min(end, at + 46 + zip.readUInt16LE(at + 28));
    const path = decodeText(zip, at + 46, pathEnd).replaceAll('\\', '/');
    if (!/\/$|^__MACOSX\/|(^|\/)\.DS_Store$/.test(path)) {
      entries.push({ path, size: zip.readUInt32LE(at + 24), open: () => open(at) });
    }
    next = pathEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return entries;
}

import { crc32 } from 'node:zlib';
import { InputError } from '../../../shared/errors';
import { memorySource, type ByteSource } from '../input/byte-source';
import { maxUnpackedBytes } from '../input/limits';
import { decodeText } from '../text/encoding';
import { inflate, swollen } from './inflate';

// The layout is that of PKWARE's APPNOTE, sections 4.3 and 4.5.3. Unlike the small zip libraries, this checks each
// entry's CRC and believes no stated size.

export interface ZipEntry {
  path: string;
  /** Unpacked, as the archive states it. */
  size: number;
  open(): Promise<ByteSource>;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const [STORED, DEFLATED] = [0, 8];
const [ZIP64_LOCATOR, ZIP64_END, ZIP64_EXTRA] = [0x07064b50, 0x06064b50, 1];
/** In a field of 32 bits, this says that the value is in a zip64 record. Some writers use those for any file. */
const IN_ZIP64 = 0xffffffff;

/** An entry's sizes, and where its local header starts. */
type Extent = [size: number, packedSize: number, local: number];

const read64 = (zip: Buffer, at: number): number => Number(zip.readBigUInt64LE(at));

/** The number of entries and where their list starts, from the record at `end` or the zip64 record before it. */
function directoryOf(zip: Buffer, end: number): [count: number, start: number] {
  const record = end >= 20 && zip.readUInt32LE(end - 20) === ZIP64_LOCATOR ? read64(zip, end - 12) : Infinity;
  if (record + 56 <= end && zip.readUInt32LE(record) === ZIP64_END)
    return [read64(zip, record + 32), read64(zip, record + 48)];
  return [zip.readUInt16LE(end + 10), zip.readUInt32LE(end + 16)];
}

/** The zip64 block among an entry's extra fields holds, in order, only the values that the entry leaves to it. */
function extentOf(zip: Buffer, at: number, extra: Buffer): Extent {
  let block = 0;
  while (block + 4 <= extra.length && extra.readUInt16LE(block) !== ZIP64_EXTRA)
    block += 4 + extra.readUInt16LE(block + 2);
  let next = block + 4;
  const valueAt = (offset: number): number => {
    const value = zip.readUInt32LE(at + offset);
    if (value !== IN_ZIP64 || next + 8 > extra.length) return value;
    next += 8;
    return read64(extra, next - 8);
  };
  return [valueAt(24), valueAt(20), valueAt(42)];
}

export function zipEntries(name: string, zip: Buffer): ZipEntry[] {
  const damaged = (state = 'damaged'): InputError =>
    new InputError(`${name} is ${state}: it cannot be unpacked. Download or export it again.`);
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0 || end + 22 > zip.length) throw damaged('cut off');
  let budgetBytes = maxUnpackedBytes(zip.length);

  async function open(at: number, [, packedSize, local]: Extent): Promise<ByteSource> {
    const method = zip.readUInt16LE(at + 10);
    if (zip.readUInt16LE(at + 8) & 1) throw new InputError(`${name} is locked with a password. Unpack it first.`);
    if (method !== STORED && method !== DEFLATED)
      throw new InputError(`${name} is packed in a rare way. Unpack it first.`);
    if (local + 30 > zip.length) throw damaged();
    const start = local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    const packed = zip.subarray(start, start + packedSize);
    const source = method === STORED ? memorySource(name, packed) : await inflate(name, packed, 'raw');
    if ((budgetBytes -= source.size) < 0) throw swollen(name, maxUnpackedBytes(zip.length));
    let checksum = 0;
    for (const chunk of source.chunks()) checksum = crc32(chunk, checksum);
    if (checksum !== zip.readUInt32LE(at + 16)) throw damaged();
    return source;
  }

  const entries: ZipEntry[] = [];
  for (let [left, next] = directoryOf(zip, end); left > 0; left--) {
    const at = next;
    if (at + 46 > end || zip.readUInt32LE(at) !== DIRECTORY_ENTRY) throw damaged();
    const pathEnd = Math.min(end, at + 46 + zip.readUInt16LE(at + 28));
    const path = decodeText(zip, at + 46, pathEnd).replaceAll('\\', '/');
    const extraEnd = pathEnd + zip.readUInt16LE(at + 30);
    if (!/\/$|^__MACOSX\/|(^|\/)\.DS_Store$/.test(path)) {
      const extent = extentOf(zip, at, zip.subarray(pathEnd, extraEnd));
      entries.push({ path, size: extent[0], open: () => open(at, extent) });
    }
    next = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

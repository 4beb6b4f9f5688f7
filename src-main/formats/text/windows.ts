import { CHUNK_BYTES, type ByteSource } from '../input/byte-source';
import { LF } from './ascii';

/**
 * Reads what it can of `bytes` up to `end`, and returns where it stopped. `bytes[end]` is a line feed that is not in
 * the file, so a scan to the end of a line needs no test of bounds.
 */
type WindowReader = (bytes: Buffer, end: number, last: boolean) => number;

/** Slides a window over a file. What the reader leaves starts the next window, which grows if that is most of it. */
export function scanWindows(source: ByteSource, read: WindowReader): void {
  let bytes = Buffer.allocUnsafe(Math.min(source.size, CHUNK_BYTES) + 2);
  let end = 0;
  for (const chunk of source.chunks()) {
    for (let from = 0; from < chunk.length;) {
      if (end === bytes.length - 1) {
        bytes[end] = LF;
        const stop = read(bytes, end, false);
        const next = stop < end / 2 ? Buffer.allocUnsafe(2 * bytes.length) : bytes;
        end = bytes.copy(next, 0, stop, end);
        bytes = next;
      }
      const part = chunk.subarray(from, from + bytes.length - 1 - end);
      bytes.set(part, end);
      from += part.length;
      end += part.length;
    }
  }
  bytes[end] = LF;
  read(bytes, end, true);
}

/** A copy of a file's first bytes. */
export function headOf(source: ByteSource, length: number): Buffer {
  const parts: Buffer[] = [];
  let left = length;
  for (const chunk of source.chunks()) {
    parts.push(Buffer.from(chunk.subarray(0, left)));
    left -= chunk.length;
    if (left <= 0) break;
  }
  return parts.length === 1 ? parts[0] : Buffer.concat(parts);
}

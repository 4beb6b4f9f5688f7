import { open } from 'node:fs/promises';
import { join } from 'node:path';
import type { FileRef } from '../../shared/project/basics';
import type { RangeSource } from '../formats/tiles/pmtiles';
import { diskError } from './disk-errors';
import { keptSource } from './kept-files';

/** A kept file that is read in ranges. It is open only during a read, so that it can be cleared away at any time. */
export function keptRanges(folder: string, file: FileRef): RangeSource {
  const { name, size } = keptSource(folder, file, () => undefined);
  async function read(offset: number, length: number): Promise<Uint8Array> {
    const handle = await open(join(folder, file.id));
    const { buffer, bytesRead } = await handle
      .read(Buffer.alloc(length), 0, length, offset)
      .finally(() => handle.close());
    return buffer.subarray(0, bytesRead);
  }
  return {
    name,
    size,
    read: (offset, length) => read(offset, length).catch((error) => Promise.reject(diskError(error, 'read', name))),
  };
}

import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { CHUNK_BYTES, memorySource, type ByteSource } from '../formats/input/byte-source';
import { diskError } from './disk-errors';

/** A file on disk as a source of bytes. `onProgress` hears what fraction of it has been read. */
export function diskSource(path: string, name = path, onProgress?: (fraction: number) => void): ByteSource {
  const guarded = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw diskError(error, 'read', name);
    }
  };
  const status = guarded(() => statSync(path));
  // A pipe can be read only once.
  if (!status.isFile()) return guarded(() => memorySource(name, readFileSync(path)));
  return {
    name,
    size: status.size,
    *chunks() {
      const file = guarded(() => openSync(path, 'r'));
      try {
        const buffer = new Uint8Array(Math.min(CHUNK_BYTES, status.size + 1));
        for (let done = 0, count; (count = guarded(() => readSync(file, buffer))) > 0; done += count) {
          onProgress?.(done / status.size);
          yield buffer.subarray(0, count);
        }
      } finally {
        closeSync(file);
      }
    },
  };
}

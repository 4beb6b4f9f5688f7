/** A file's bytes, which can be read any number of times without holding them all in memory. */
export interface ByteSource {
  /** For messages. */
  name: string;
  size: number;
  /** The bytes from the start, in pieces. A piece is valid only until the next one is asked for. */
  chunks(): Iterable<Uint8Array>;
}

export const CHUNK_BYTES = 1 << 20;

export function memorySource(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    size: bytes.length,
    *chunks() {
      for (let start = 0; start < bytes.length; start += CHUNK_BYTES) yield bytes.subarray(start, start + CHUNK_BYTES);
    },
  };
}

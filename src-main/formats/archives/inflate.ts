import { createGunzip, createInflateRaw } from 'node:zlib';
import { InputError } from '../../../shared/errors';
import { CHUNK_BYTES, type ByteSource } from '../input/byte-source';
import { maxUnpackedBytes, megabytes } from '../input/limits';

export function swollen(name: string, limitBytes: number): InputError {
  return new InputError(
    `${name} swells to over ${megabytes(limitBytes)} when unpacked, which is refused. If it is a real track, unpack it first.`,
  );
}

/** Unpacks gzip or a zip's entry, and stops as soon as it swells past the limit. */
export async function inflate(name: string, packed: Buffer, kind: 'gzip' | 'raw'): Promise<ByteSource> {
  const limitBytes = maxUnpackedBytes(packed.length);
  const stream = (kind === 'gzip' ? createGunzip : createInflateRaw)({ chunkSize: CHUNK_BYTES });
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of stream.end(packed) as AsyncIterable<Buffer>) {
      pieces.push(piece);
      size += piece.length;
      if (size > limitBytes) break;
    }
  } catch (error) {
    const state = (error as NodeJS.ErrnoException).code === 'Z_BUF_ERROR' ? 'cut off' : 'damaged';
    throw new InputError(`${name} is ${state}: it cannot be unpacked. Download or export it again.`);
  }
  if (size > limitBytes) throw swollen(name, limitBytes);
  return { name, size, chunks: () => pieces };
}

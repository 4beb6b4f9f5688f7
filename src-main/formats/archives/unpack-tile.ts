// What shared/ground/unpack.ts does, by Node's own zlib, which needs no warming up. tools/quick-data.ts swaps it in.
import { inflateRawSync } from 'node:zlib';

export const unpackTile = (packed: string): Buffer =>
  packed ? inflateRawSync(Buffer.from(packed, 'base64'), { chunkSize: 1 << 18 }) : Buffer.alloc(0);

export const unpackText = (packed: string): string => unpackTile(packed).toString();

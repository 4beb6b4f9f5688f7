// Imported only once a tile is needed. In the build for Node, src-main/formats/archives/unpack-tile.ts takes its place.
import { inflateSync, strFromU8 } from 'fflate';

// Node and browsers both have it, though the language does not.
declare function atob(base64: string): string;

export function unpackTile(packed: string): Uint8Array {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return packed ? inflateSync(bytes) : bytes;
}

export const unpackText = (packed: string): string => strFromU8(unpackTile(packed));

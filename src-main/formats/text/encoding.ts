import { isUtf8 } from 'node:buffer';
import type { ByteSource } from '../input/byte-source';

// All that matters in a track is ASCII, which UTF-8 and the legacy code pages share. So only UTF-16 is recoded as a
// whole; other text is decoded piece by piece, where a name or an unusual cell needs it.

/** The kind of UTF-16 that a byte-order mark states, if there is one. */
export function markedUtf16(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  return head[0] === 0xfe && head[1] === 0xff ? 'utf-16be' : undefined;
}

/** UTF-16 without a mark shows by its zeros. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const pairs = Math.min(head.length >> 1, 200);
  const zeros = [0, 0];
  for (let at = 0; at < 2 * pairs; at++) if (head[at] === 0) zeros[at % 2]++;
  if (zeros[1] > 0.7 * pairs && zeros[0] < 0.1 * pairs) return 'utf-16le';
  return zeros[0] > 0.7 * pairs && zeros[1] < 0.1 * pairs ? 'utf-16be' : undefined;
}

/** The file in an encoding that agrees with ASCII, and with no byte-order mark. `head` is its first bytes. */
export function asciiCompatible(source: ByteSource, head: Buffer): ByteSource {
  const order = markedUtf16(head) ?? unmarkedUtf16(head);
  const marked = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
  if (!order && !marked) return source;
  return {
    name: source.name,
    size: source.size,
    *chunks() {
      if (order) {
        const decoder = new TextDecoder(order);
        for (const chunk of source.chunks()) yield Buffer.from(decoder.decode(chunk, { stream: true }));
        return;
      }
      let toSkip = 3;
      for (const chunk of source.chunks()) {
        yield chunk.subarray(toSkip);
        toSkip = Math.max(0, toSkip - chunk.length);
      }
    },
  };
}

/** Text as UTF-8 if it is valid as that, or else in a legacy code page. */
export function decodeText(bytes: Buffer, start = 0, end = bytes.length, codePage = 'windows-1252'): string {
  const text = bytes.toString('utf8', start, end);
  if (!text.includes('\ufffd')) return text;
  const part = bytes.subarray(start, end);
  // Without `stream`, some versions of Node decode windows-1252 as Latin-1.
  return isUtf8(part) ? text : new TextDecoder(codePage).decode(part, { stream: true });
}

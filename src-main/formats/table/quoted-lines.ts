import type { ByteSource } from '../input/byte-source';
import { QUOTE } from '../text/ascii';
import { headOf } from '../text/windows';

/** A spreadsheet that opened a CSV file as one column saves each line in quotes. This takes them off, if so. */
export function withoutLineQuotes(source: ByteSource): ByteSource {
  const lines = headOf(source, 4096)
    .toString('latin1')
    .split(/[\r\n]+/)
    .slice(0, -1);
  const isWrapped = (line: string): boolean => /^"(?:[^"]|"")*"$/.test(line) && line.split(/[,;\t]/).length > 2;
  if (lines.length < 2 || !lines.every(isWrapped)) return source;
  return {
    ...source,
    *chunks() {
      let [inside, justClosed] = [false, false];
      for (const chunk of source.chunks()) {
        yield Uint8Array.from(chunk).filter((byte) => {
          const kept = byte !== QUOTE || justClosed;
          if (byte === QUOTE) inside = !inside;
          justClosed = byte === QUOTE && !inside;
          return kept;
        });
      }
    },
  };
}

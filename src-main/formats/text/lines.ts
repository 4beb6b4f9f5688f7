import { InputError } from '../../../shared/errors';
import type { ByteSource } from '../input/byte-source';
import { MAX_LINE_BYTES } from '../input/limits';
import { CR, LF } from './ascii';
import { headOf, scanWindows } from './windows';

export function lineTooLong(name: string, line: number): InputError {
  return new InputError(
    `${name}, line ${line}: the line is over ${MAX_LINE_BYTES >> 10} kB long. Is this the right file?`,
  );
}

/** The lines of a file's first part, trimmed, where a format has its header. The last may be cut. */
export function headLines(source: ByteSource): string[] {
  return headOf(source, 1 << 16)
    .toString('latin1')
    .split(/\r\n|\r|\n/)
    .map((text) => text.trim());
}

/** Visits each line of an ASCII format, trimmed. `unended` marks a last line that has no line end, and may be cut. */
export function forEachLine(source: ByteSource, visit: (text: string, line: number, unended: boolean) => void): void {
  let line = 0;
  scanWindows(source, (bytes, end, last) => {
    let start = 0;
    while (start < end) {
      let at = start;
      while (bytes[at] !== LF && bytes[at] !== CR) at++;
      if (at - start > MAX_LINE_BYTES) throw lineTooLong(source.name, line + 1);
      if (!last && at >= end - 1) break;
      visit(bytes.toString('latin1', start, at).trim(), ++line, at === end);
      start = bytes[at] === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
    }
    return start;
  });
}

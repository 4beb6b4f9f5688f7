import type { TextContent } from '../content/content';
import { decodeText } from '../text/encoding';

const FIELD = /^[ \t]*[a-z][a-z_ ./()]*0?[ \t]*(?::[ \t]|=).*$/gim;

/**
 * Stable32 and counters put fields such as "Tau: 10" above the readings, with no comment sign. They would pass for
 * rows of a table, so this gives them apart, and the file with blank lines in their place.
 */
export function withoutFields(content: TextContent): { content: TextContent; fields: string[] } {
  const { head, source } = content;
  const above = head.slice(0, Math.max(0, head.search(/^[ \t"]*[-+]?\.?\d/m)));
  const fields = above.match(FIELD)?.filter((field) => !field.startsWith('sep=')) ?? [];
  if (fields.length === 0) return { content, fields };
  const blanked = Buffer.from(
    above.replace(FIELD, (field) => (fields.includes(field) ? ' '.repeat(field.length) : field)),
    'latin1',
  );
  function* chunks(): Iterable<Uint8Array> {
    let toSkip = blanked.length;
    for (const chunk of source.chunks()) {
      const done = blanked.length - toSkip;
      const count = Math.min(toSkip, chunk.length);
      toSkip -= count;
      yield count > 0 ? Buffer.concat([blanked.subarray(done, done + count), chunk.subarray(count)]) : chunk;
    }
  }
  return {
    content: { ...content, source: { ...source, chunks } },
    fields: fields.map((field) => decodeText(Buffer.from(field, 'latin1'), 0, field.length)),
  };
}

import { isUtf8 } from 'node:buffer';
import { InputError, messageOf } from '../../../../../shared/errors';
import type { ByteSource } from '../../../input/byte-source';
import { MAX_JSON_BYTES, MAX_NESTING, tooLarge } from '../../../input/limits';
import { BACKSLASH, CLOSE_BRACE, OPEN_BRACE, QUOTE } from '../../../text/ascii';
import { decodeText } from '../../../text/encoding';
import { headOf } from '../../../text/windows';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const arrayOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** A value as a number, or NaN. Some writers, such as an iPhone, give numbers as text. */
export function numberOf(value: unknown): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : NaN;
}

/** Where each outermost value starts and ends: one in JSON, one a line in JSON Lines. */
function outermost(name: string, bytes: Buffer): [number, number][] {
  const spans: [number, number][] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    // Square brackets differ from braces in one bit.
    const byte = bytes[at] | 32;
    if (bytes[at] === QUOTE && depth > 0)
      for (at++; at < bytes.length && bytes[at] !== QUOTE;) at += bytes[at] === BACKSLASH ? 2 : 1;
    else if (byte === OPEN_BRACE) {
      if (depth++ === 0) start = at;
      if (depth > MAX_NESTING)
        throw new InputError(`${name} is JSON nested over ${MAX_NESTING} deep, which no track is.`);
    } else if (byte === CLOSE_BRACE && depth > 0 && --depth === 0) spans.push([start, at + 1]);
  }
  if (depth > 0)
    throw new InputError(`${name} is cut off: its JSON ends before it is closed. Download or export it again.`);
  return spans;
}

/** Python writes NaN and Infinity, and people leave a comma after the last item. */
const LAX = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?Infinity|NaN)|(,)\s*(?=[\]}])/g;

/** The values in a JSON or JSON Lines file. */
export function parseJson(source: ByteSource): unknown[] {
  const { name } = source;
  if (source.size > MAX_JSON_BYTES) {
    throw tooLarge(name, MAX_JSON_BYTES, 'JSON', 'Convert it to CSV, or split it.');
  }
  const bytes = headOf(source, Infinity);
  return outermost(name, bytes).map(([start, end]): unknown => {
    const text = decodeText(bytes, start, end);
    try {
      return JSON.parse(text);
    } catch (error) {
      try {
        return JSON.parse(text.replace(LAX, (all, word, comma) => (word ? 'null' : comma ? '' : all)));
      } catch {
        const position = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? NaN);
        const line = (bytes.toString('latin1', 0, start) + text.slice(0, position)).split('\n').length;
        const problem = isUtf8(bytes)
          ? 'is damaged. Download or export it again'
          : 'is not in UTF-8, as JSON must be. Save it as that';
        throw new InputError(`${name}${position >= 0 ? `, line ${line}` : ''}: the JSON ${problem}.`);
      }
    }
  });
}

import { InputError } from '../../../shared/errors';
import type { ByteSource } from '../input/byte-source';
import { MAX_NESTING, MAX_TOKEN_BYTES, megabytes } from '../input/limits';
import { APOSTROPHE, BANG, COLON, EQUALS, GREATER, LESS, LF, POINT, QUESTION, QUOTE, SLASH, SPACE } from './ascii';
import { scanDecimal } from './decimal';
import { decodeText } from './encoding';
import { headOf, scanWindows } from './windows';

// The project has an XML scanner of its own because a general parser makes strings of everything and takes several
// times as long on a large GPX, and because the limits on nesting and size must hold while a file streams through.
// It works on bytes, checks nesting, ignores namespaces, and expands no entity that a file declares.

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const MARKUP = /<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|&(lt|gt|amp|quot|apos);|&#(x[\da-fA-F]{1,5}|\d{1,6});/gs;
const MAX_VALUE_BYTES = 1000;
const scratch = new Float64Array(1);

/** A piece of the file: an element's attributes when it opens, its text when it closes. Valid during the call only. */
export class Span {
  bytes: Buffer = Buffer.alloc(0);
  start = 0;
  end = 0;
  /** Where the quotes round each attribute's value stand, in the first `quoteCount` places. */
  readonly quotes: number[] = [];
  quoteCount = 0;
  private value?: Span;

  constructor(private readonly codePage?: string) {}

  /** Points at a range, less the white space round it. */
  set(bytes: Buffer, start: number, end: number): this {
    while (start < end && bytes[start] <= SPACE) start++;
    while (end > start && bytes[end - 1] <= SPACE) end--;
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    return this;
  }

  text(): string {
    const expand = (_all: string, data?: string, entity?: string, code?: string): string =>
      data ?? (entity ? ENTITIES[entity] : code ? String.fromCodePoint(Number(`0${code}`)) : '');
    return decodeText(this.bytes, this.start, this.end, this.codePage).replace(MARKUP, expand).trim();
  }

  /** NaN if the text is empty or not a number. A decimal comma, which some devices write, is taken. */
  number(): number {
    if (scanDecimal(this.bytes, this.start, POINT, scratch, 0) === this.end) return scratch[0];
    const text = this.text().replace(',', '.');
    return /^[+-]?[\d.]+(e[+-]?\d{1,2})?$/i.test(text) ? Number(text) : NaN;
  }

  /** An attribute's value, which is empty if there is none. Valid until the next is asked for. */
  attribute(name: string): Span {
    const { bytes, end, quotes } = this;
    this.value ??= new Span(this.codePage);
    for (let at = 0, start = this.start; at < this.quoteCount; start = quotes[at + 1] + 1, at += 2) {
      const open = quotes[at];
      let to = open;
      while (to > start && (bytes[to - 1] <= SPACE || bytes[to - 1] === EQUALS)) to--;
      const from = to - name.length;
      const whole = from === start || (from > start && (bytes[from - 1] <= SPACE || bytes[from - 1] === COLON));
      if (whole && spells(bytes, from, to, name))
        return this.value.set(bytes, open + 1, Math.min(quotes[at + 1], open + MAX_VALUE_BYTES));
    }
    return this.value.set(bytes, end, end);
  }
}

function spells(bytes: Buffer, start: number, end: number, name: string): boolean {
  if (end - start !== name.length) return false;
  for (let at = start; at < end; at++) if (bytes[at] !== name.charCodeAt(at - start)) return false;
  return true;
}

export interface XmlHandler {
  /** Names come without their prefix. */
  open?(name: string, attributes: Span, parent: string): void;
  /** `text` is empty for an element that has children. */
  close(name: string, text: Span, parent: string): void;
}

function declaredCodePage(source: ByteSource): string | undefined {
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.-]+)/i.exec(headOf(source, 200).toString('latin1'))?.[1];
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

class Scanner {
  readonly stack: string[] = [];
  /** The bytes of earlier windows. */
  private passed = 0;
  /** Where the text of the element just opened starts; −1 once it has a child. */
  private textStart = -1;
  private readonly names: string[] = new Array<string>(256).fill('');
  private readonly endings = new Int32Array(2 * 256);
  private readonly span: Span;

  constructor(
    private readonly source: ByteSource,
    private readonly handler: XmlHandler,
  ) {
    this.span = new Span(declaredCodePage(source));
  }

  private fault(at: number, problem: string): InputError {
    let [line, left] = [1, this.passed + at];
    for (const chunk of this.source.chunks()) {
      for (let index = 0; index < chunk.length && left > 0; index++, left--) if (chunk[index] === LF) line++;
      if (left === 0) break;
    }
    return new InputError(`${this.source.name}, line ${line}: ${problem}. Export the file again.`);
  }

  /** Names repeat, so each is made a string once. Its last eight bytes are in `high` and `low`, and mostly tell it. */
  private nameOf(bytes: Buffer, start: number, end: number, high: number, low: number): string {
    const slot = Math.imul(high ^ low, 0x9e3779b1) >>> 24;
    const name = this.names[slot];
    const alike = this.endings[2 * slot] === high && this.endings[2 * slot + 1] === low && name.length === end - start;
    return alike && (name.length <= 8 || spells(bytes, start, end, name))
      ? name
      : this.learn(bytes.toString('latin1', start, Math.min(end, start + 100)), slot, high, low);
  }

  private learn(name: string, slot: number, high: number, low: number): string {
    this.endings.set([high, low], 2 * slot);
    // As a key it is interned, and then compares with a literal by address.
    return (this.names[slot] = Object.keys({ [name]: 0 })[0]);
  }

  /** The end of the comment, CDATA, declaration or instruction at `start`; −1 if that is beyond the window. */
  private skipSpecial(bytes: Buffer, start: number, end: number): number {
    const opening = bytes.toString('latin1', start, Math.min(end, start + 9));
    if (opening.startsWith('<!ENTITY'))
      throw this.fault(start, 'the XML declares entities, which can swell without bound');
    const ending = opening.startsWith('<!--') ? '-->' : opening === '<![CDATA[' ? ']]>' : '>';
    const window = bytes.subarray(0, end);
    const close = window.indexOf(ending, start + 2);
    if (close < 0) return -1;
    const inner = opening === '<!DOCTYPE' ? window.subarray(0, close).indexOf(LESS, start + 1) : -1;
    return inner >= 0 ? inner : close + ending.length;
  }

  /** Handles the tag at `start` and returns its end; −1 if that is beyond the window. */
  private readTag(bytes: Buffer, start: number, end: number): number {
    const { stack, span, handler } = this;
    const closing = bytes[start + 1] === SLASH;
    let from = closing ? start + 2 : start + 1;
    let [at, high, low] = [from, 0, 0];
    for (let byte; (byte = bytes[at]) > GREATER || (byte > SPACE && byte !== GREATER && byte !== SLASH); at++) {
      high = (high << 8) | (low >>> 24);
      low = (low << 8) | byte;
      if (byte !== COLON) continue;
      from = at + 1;
      high = low = 0;
    }
    const nameEnd = at;
    span.quoteCount = 0;
    for (let byte; at < end && (byte = bytes[at]) !== GREATER; at++) {
      if (byte !== QUOTE && byte !== APOSTROPHE) continue;
      span.quotes[span.quoteCount++] = at++;
      while (at < end && bytes[at] !== byte) at++;
      span.quotes[span.quoteCount++] = at;
    }
    if (at >= end) return -1;
    const name = this.nameOf(bytes, from, nameEnd, high, low);
    if (closing) {
      const open = stack.pop();
      if (open !== name)
        throw this.fault(start, `the XML is damaged: </${name}> closes ${open ? `<${open}>` : 'nothing'}`);
    }
    const parent = stack.length > 0 ? stack[stack.length - 1] : '';
    const empty = !closing && bytes[at - 1] === SLASH;
    if (!closing) handler.open?.(name, span.set(bytes, nameEnd, empty ? at - 1 : at), parent);
    if (closing || empty) {
      handler.close(name, span.set(bytes, closing && this.textStart >= 0 ? this.textStart : start, start), parent);
      this.textStart = -1;
    } else {
      if (stack.push(name) > MAX_NESTING) throw this.fault(start, `the XML is nested over ${MAX_NESTING} deep`);
      this.textStart = at + 1;
    }
    return at + 1;
  }

  read(bytes: Buffer, end: number): number {
    let at = 0;
    for (;;) {
      while (at < end && bytes[at] !== LESS) at++;
      if (at >= end) break;
      const special = bytes[at + 1] === BANG || bytes[at + 1] === QUESTION;
      const next = special ? this.skipSpecial(bytes, at, end) : this.readTag(bytes, at, end);
      if (next < 0) break;
      at = next;
    }
    const stop = this.textStart >= 0 ? this.textStart : at;
    if (end - stop > MAX_TOKEN_BYTES)
      throw this.fault(stop, `one XML element is over ${megabytes(MAX_TOKEN_BYTES)} long`);
    this.textStart = Math.min(this.textStart, 0);
    this.passed += stop;
    return stop;
  }
}

/** Reports a file's elements in order. A file that is cut off or wrongly nested is refused. */
export function scanXml(source: ByteSource, handler: XmlHandler): void {
  const scanner = new Scanner(source, handler);
  scanWindows(source, (bytes, end) => scanner.read(bytes, end));
  const open = scanner.stack.at(-1);
  if (open !== undefined) {
    throw new InputError(`${source.name} is cut off: it ends inside <${open}>. Download or export it again.`);
  }
}

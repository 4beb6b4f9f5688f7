// Counters and people write things into the rows of a log that no table has: digits in groups, a unit apart from its
// number, a remark at the end. These give the file as the table reader can take it, with its lines where they were.

import { InputError } from '../../../shared/errors';
import type { LogOptions } from '../../../shared/project/clock-logs';
import type { TextContent } from '../content/content';
import { MAX_LINE_BYTES } from '../input/limits';
import { quoted } from '../input/unsettled';
import type { Layout } from '../table/layout';

/** The text is a character to a byte, so µ has three spellings. */
const UNIT = String.raw`(?:(?:[pnum]|\xb5|\xc2\xb5|\xce\xbc)?s(?:ec)?|[kMG]?Hz)(?![\w/])`;
const ROWS = /^[ \t"]*[-+]?\.?\d.{0,2000}$/gm;
const APART = new RegExp(String.raw`(?<=\d) {1,8}(?=${UNIT})`, 'g');
const COMMENT = /(?<=[^\s,;])[ \t]{0,40}[ \t,;]"?(?:#(?!N\/A|[A-Z/0]+[!?])|\/\/).*/;
/** 1.059,6 us may be 1.0596 us or 1059.6 us. */
const ONE_GROUP = new RegExp(String.raw`(?<![\d.])\d{1,3}\.\d{3},\d{1,3} ?${UNIT}`, 'g');
/** These can only be groups of decimals: 0.059,6 us, 1.000,059,6 ms, 1.000 059 6 ms. Or of hertz: 10,000,000.000,2 Hz. */
const GROUPS = new RegExp(
  String.raw`(?<![\d.])(?:[1-9]\d{0,2}(?:,\d{3}){2,}\.\d+(?:,\d{1,3})*(?= ?Hz)|0\.\d{3},\d{1,3}(?= ?${UNIT})|\d+\.\d{3}(?:([, ])\d{3}(?:\1\d{3})*\1\d{1,3}(?= ?${UNIT})|(?:,\d{3})*,0\d\d(?:,\d{3})*,\d{1,3}(?![\d.,]))|(?<=[\t;,][-+]?)\d+\.\d{3} \d{1,3}(?= ?${UNIT}))`,
  'g',
);
const WITH_POINT = new RegExp(String.raw`(?<![\d.,])\d+\.(?:\d\d?|\d{4,}) ?${UNIT}`);
const WITH_COMMA = new RegExp(String.raw`(?<![^\s;"+-])(?:\d+|\d{1,3}(?:\.\d{3}){2,}),\d+ ?${UNIT}`, 'g');

type Edit = (row: string) => string;

const has = (text: string, pattern: RegExp): boolean => text.search(pattern) >= 0;

/** The content with an edit made to each line that starts like a row of data. */
function edited(content: TextContent, edit: Edit): TextContent {
  const { source } = content;
  const editAll = (text: string): Buffer => Buffer.from(text.replace(ROWS, edit), 'latin1');
  function* chunks(): Iterable<Uint8Array> {
    let rest = '';
    for (const chunk of source.chunks()) {
      const text = rest + Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString('latin1');
      const lineEnd = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
      const end = text.length - lineEnd > MAX_LINE_BYTES ? text.length : lineEnd;
      rest = text.slice(end);
      yield editAll(text.slice(0, end));
    }
    yield editAll(rest);
  }
  return { ...content, source: { ...source, chunks } };
}

/** Which mark is the decimal one in 1.059,6 us, by the user's word or by the file's other numbers. */
function markOfGroups(name: string, rows: string, { decimal }: LogOptions): 'point' | 'comma' {
  if (decimal) return decimal;
  if (has(rows, GROUPS) || has(rows, WITH_POINT)) return 'point';
  if (has(rows, WITH_COMMA) || rows.includes(';')) return 'comma';
  const [example = ''] = rows.match(ONE_GROUP) ?? [];
  const [digits] = example.split(/[^\d.,]/);
  const [asPoint, asComma] = [digits.replace(',', ''), digits.replace('.', '').replace(',', '.')];
  throw new InputError(
    `${name}: ${quoted(digits)} could be ${asPoint}, as a counter groups its digits, or ${asComma}. Say which mark is the decimal one.`,
    {
      cure: { setting: 'decimal', value: 'point', label: `It is ${asPoint}` },
      alternatives: [{ setting: 'decimal', value: 'comma', label: `It is ${asComma}` }],
    },
  );
}

const ungroup = (number: string): string => number.replace(/[, ](?=\d)/g, '');
const toPoint = (number: string): string => number.replaceAll('.', '').replace(',', '.');
const withoutRemarks: Edit = (row) => row.replace(COMMENT, '').replace(APART, '');

/** Tidies the rows if the first of them need it. Where their marks were rewritten, `options` no longer name one. */
export function tidied(content: TextContent, options: LogOptions): { content: TextContent; options: LogOptions } {
  const rows = content.head.match(ROWS)?.join('\n') ?? '';
  if (!has(rows, ONE_GROUP) && !has(rows, GROUPS)) {
    return { content: has(rows, APART) || has(rows, COMMENT) ? edited(content, withoutRemarks) : content, options };
  }
  const plain: Edit =
    markOfGroups(content.source.name, rows, options) === 'point'
      ? (row) => row.replace(GROUPS, ungroup).replace(ONE_GROUP, ungroup)
      : (row) => row.replace(ONE_GROUP, toPoint).replace(WITH_COMMA, toPoint);
  return { content: edited(content, (row) => withoutRemarks(plain(row))), options: { ...options, decimal: undefined } };
}

/** The rows without the words that follow their first `width` cells, for a table that has lost rows to remarks. */
export function cutAtRemarks(content: TextContent, { delimiter }: Layout, width: number): TextContent {
  const mark = `\\x${delimiter.toString(16).padStart(2, '0')}`;
  const cells =
    mark === '\\x20'
      ? String.raw`[ \t]*(?:\S+[ \t]+){${width - 1}}\S+(?=[ \t]+[^\s\d.+-])`
      : String.raw`(?:[^${mark}]*${mark}){${width - 1}}[^${mark}]*(?=${mark}[ "]*[^\s\d."+-])`;
  const beforeRemark = new RegExp(`^${cells}`);
  return edited(content, (row) => {
    const plain = withoutRemarks(row);
    return beforeRemark.exec(plain)?.[0] ?? plain;
  });
}

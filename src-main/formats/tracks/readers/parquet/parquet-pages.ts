// hyparquet believes the sizes and counts in a file, so a damaged one can make it fill the memory. Here each page is
// unpacked within a limit and checked before the library decodes it.

import { brotliDecompressSync, crc32, gunzipSync } from 'node:zlib';
import { snappyUncompress, type ColumnMetaData, type CompressionCodec, type SchemaTree } from 'hyparquet';
import { parquetHeader, readPage } from 'hyparquet/src/column.js';
import { convert } from 'hyparquet/src/convert.js';
import { deltaBinaryUnpack } from 'hyparquet/src/delta.js';
import { readVarInt } from 'hyparquet/src/thrift.js';
import type { ColumnDecoder, DataReader, DecodedArray, PageHeader, ParquetParsers } from 'hyparquet/src/types.js';
import { check, countThriftValues } from './parquet-thrift';

/** A run of packed bits is padded, by some writers to a whole block. */
const MOST_PADDING = 4096;
const LONGEST_PREFIX = 1000;
const MOST_HEADER_VALUES = 1000;

const readerOf = (bytes: Uint8Array, offset = 0): DataReader => ({
  view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
  offset,
});

async function unpack(codec: CompressionCodec, packed: Uint8Array, size: number): Promise<Uint8Array> {
  if (codec === 'UNCOMPRESSED' || size === 0) return packed.subarray(0, size);
  if (codec === 'GZIP') return gunzipSync(packed, { maxOutputLength: size });
  if (codec === 'BROTLI') return brotliDecompressSync(packed, { maxOutputLength: size });
  const page = new Uint8Array(size);
  if (codec === 'SNAPPY') {
    snappyUncompress(packed, page);
    return page;
  }
  const { decompressLz4, decompressLz4Raw, decompressZstd } = await import('hyparquet-compressors');
  if (codec === 'ZSTD') return decompressZstd(packed, page);
  check(codec === 'LZ4' || codec === 'LZ4_RAW');
  return (codec === 'LZ4' ? decompressLz4 : decompressLz4Raw)(packed, size);
}

/** Checks that no run in a mix of repeated values and packed bits is longer than its page. */
function checkRuns(bytes: Uint8Array, bitWidth: number, count: number): void {
  const reader = readerOf(bytes);
  for (let seen = 0; seen < count && reader.offset < bytes.length;) {
    const header = readVarInt(reader) >>> 0;
    const [packed, length] = [header % 2 === 1, header >>> 1];
    const run = packed ? 8 * length : length;
    check(run <= count + MOST_PADDING);
    seen += run;
    reader.offset += packed ? length * bitWidth : Math.ceil(bitWidth / 8);
  }
}

/** Checks a page of a column that is not nested: which values are there, if it may lack some, and then the values. */
function checkData(page: Uint8Array, header: PageHeader, optional: boolean, mostValues: number): void {
  const { data_page_header: first, data_page_header_v2: second } = header;
  const { num_values: count = NaN, encoding = '' } = (header.type === 'DATA_PAGE' ? first : second) ?? {};
  check(count >= 0 && count <= mostValues);
  let at = 0;
  if (header.type === 'DATA_PAGE_V2' && second) {
    check(second.num_nulls >= 0 && second.num_nulls <= count && second.repetition_levels_byte_length >= 0);
    at = second.repetition_levels_byte_length + second.definition_levels_byte_length;
    if (optional) checkRuns(page.subarray(second.repetition_levels_byte_length), 1, count);
  } else if (optional) {
    at = 4 + readerOf(page).view.getUint32(0, true);
    checkRuns(page.subarray(4), 1, count);
  }
  if (encoding === 'RLE') checkRuns(page.subarray(at + 4), 1, count);
  else if (encoding.endsWith('DICTIONARY')) checkRuns(page.subarray(at + 1), page[at], count);
  else if (encoding === 'DELTA_BYTE_ARRAY' && at < page.length) {
    const head = readerOf(page, at);
    const [, , total] = [readVarInt(head), readVarInt(head), readVarInt(head)];
    check(total >= 0 && total <= count);
    const prefixes = new Int32Array(total);
    deltaBinaryUnpack(readerOf(page, at), total, prefixes);
    check(prefixes.every((length) => length <= LONGEST_PREFIX));
  }
}

export interface ColumnChunk {
  file: Uint8Array;
  metadata: ColumnMetaData;
  /** The schema's root, and the column in it. */
  schemaPath: [SchemaTree, SchemaTree];
  rows: number;
  parsers: ParquetParsers;
  /** Hears how many bytes are about to be unpacked, and throws if they are too many. */
  spend(bytes: number): void;
}

/** The values of one column in one group of rows. */
export async function readColumnChunk({
  file,
  metadata,
  schemaPath,
  rows,
  parsers,
  spend,
}: ColumnChunk): Promise<unknown[]> {
  const { element } = schemaPath[1];
  const { type, codec, path_in_schema: pathInSchema } = metadata;
  const decoder: ColumnDecoder = { pathInSchema, type, element, schemaPath, parsers, codec: 'UNCOMPRESSED' };
  const reader = readerOf(file, Number(metadata.dictionary_page_offset || metadata.data_page_offset));
  const values: unknown[] = [];
  let dictionary: DecodedArray | undefined;
  while (values.length < rows) {
    check(countThriftValues(file.subarray(reader.offset)) <= MOST_HEADER_VALUES);
    const header = parquetHeader(reader);
    const { compressed_page_size: packedSize, uncompressed_page_size: size, data_page_header_v2: second } = header;
    check(size >= 0 && packedSize >= 0 && reader.offset + packedSize <= file.length);
    spend(size);
    const packed = file.subarray(reader.offset, (reader.offset += packedSize));
    check(header.crc === undefined || header.crc >>> 0 === crc32(packed));
    // In the second version of a page, the levels are not packed with the values.
    const plain = second ? second.repetition_levels_byte_length + second.definition_levels_byte_length : 0;
    check(plain >= 0 && plain <= size);
    const rest = await unpack(
      second?.is_compressed === false ? 'UNCOMPRESSED' : codec,
      packed.subarray(plain),
      size - plain,
    );
    // The library reads past the end of a view, so a page gets a buffer of its own.
    const page = new Uint8Array(size);
    check(plain + rest.length === size);
    page.set(packed.subarray(0, plain));
    page.set(rest, plain);
    const isDictionary = header.type === 'DICTIONARY_PAGE';
    if (isDictionary) check((header.dictionary_page_header?.num_values ?? NaN) <= 8 * size);
    else checkData(page, header, element.repetition_type !== 'REQUIRED', rows - values.length);
    const { data = [] } = readPage(
      readerOf(page),
      { ...header, compressed_page_size: size },
      decoder,
      dictionary,
      undefined,
      0,
    );
    if (isDictionary) dictionary = convert(data, decoder);
    else for (const value of data) values.push(value);
  }
  return values;
}

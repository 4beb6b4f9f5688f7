import { parquetMetadata, parquetSchema, type SchemaElement, type SchemaTree } from 'hyparquet';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import type { ParquetParsers } from 'hyparquet/src/types.js';
import { InputError } from '../../../../../shared/errors';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import { swollen } from '../../../archives/inflate';
import type { ByteSource } from '../../../input/byte-source';
import { MAX_ROWS, maxUnpackedBytes, tooLarge } from '../../../input/limits';
import { tooManyRows } from '../../../table/table';
import { TextTable } from '../../../table/text-table';
import { headOf } from '../../../text/windows';
import type { FileTrack } from '../../file-track';
import { heldIn, readTableTrack, type TableWatcher } from '../../tables/table-track';
import { readColumnChunk } from './parquet-pages';
import { check, countThriftValues } from './parquet-thrift';

const MOST_BYTES = 500e6;
/** A column takes about 30 in each group of rows. */
const MOST_FOOTER_VALUES = 3e6;
const MOST_COLUMNS = 200;
const MOST_TEXT_BYTES = 200;
/** What a value takes in memory, at least. */
const BYTES_PER_CELL = 8;
/** The library parses geometry that is a line or an area at any length, and a track's points are no longer than this. */
const POINT_BYTES = 37;

const isGeometry = ({ logical_type: type }: SchemaElement): boolean =>
  type?.type === 'GEOMETRY' || type?.type === 'GEOGRAPHY';

/** Turns values into the text of cells. A time that is not marked as UTC is written with no zone. */
function parsersFor({ logical_type: type }: SchemaElement): ParquetParsers {
  const zone = type?.type === 'TIMESTAMP' && !type.isAdjustedToUTC ? '' : 'Z';
  const fromMicros = (micros: bigint): string => {
    const fraction = ((micros % 1_000_000n) + 1_000_000n) % 1_000_000n;
    const date = new Date(Number((micros - fraction) / 1000n));
    return Number.isNaN(date.getTime())
      ? ''
      : `${date.toISOString().slice(0, -4)}${String(fraction).padStart(6, '0')}${zone}`;
  };
  const text = (bytes?: Uint8Array): string =>
    bytes ? Buffer.from(bytes.subarray(0, MOST_TEXT_BYTES)).toString() : '';
  const point = (bytes?: Uint8Array): unknown =>
    bytes && bytes.length <= POINT_BYTES ? DEFAULT_PARSERS.geometryFromBytes(bytes) : undefined;
  return {
    ...DEFAULT_PARSERS,
    timestampFromMilliseconds: (millis) => fromMicros(millis * 1000n),
    timestampFromMicroseconds: fromMicros,
    timestampFromNanoseconds: (nanos) => fromMicros(nanos / 1000n),
    dateFromDays: (days) => fromMicros(BigInt(days) * 86_400_000_000n).slice(0, 10),
    stringFromBytes: text,
    jsonFromBytes: text,
    geometryFromBytes: point,
    geographyFromBytes: point,
  };
}

function cellOf(value: unknown): string {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : '';
  // A row that started with # would be taken for a comment.
  if (typeof value === 'string') return value.replace(/^#/, '№');
  return typeof value === 'bigint' || typeof value === 'boolean' ? String(value) : '';
}

/** A point of GeoParquet is three cells. */
function pointCells(value: unknown): string[] {
  const { type, coordinates = [] } = (value ?? {}) as { type?: string; coordinates?: unknown[] };
  return [0, 1, 2].map((axis) => (type === 'Point' ? cellOf(coordinates[axis]) : ''));
}

/** The file ends with its footer, the footer's length and PAR1. */
function checkFooter(name: string, file: Buffer): void {
  const end = file.length - 8;
  const start = end - file.readUInt32LE(end);
  check(start >= 0);
  if (countThriftValues(file.subarray(start, end)) > MOST_FOOTER_VALUES)
    throw new InputError(`${name} has too many columns or groups of rows. Export it with fewer, or as CSV.`);
}

/** The columns that are not nested, as text. */
async function rowsOf(source: ByteSource, file: Buffer): Promise<TextTable> {
  checkFooter(source.name, file);
  const metadata = parquetMetadata(file);
  const root = parquetSchema(metadata);
  const columns = root.children
    .filter(({ children, element }) => children.length === 0 && element.repetition_type !== 'REPEATED')
    .slice(0, MOST_COLUMNS);
  const limitBytes = maxUnpackedBytes(source.size);
  let spentBytes = 0;
  const spend = (bytes: number): void => {
    if ((spentBytes += bytes) > limitBytes) throw swollen(source.name, limitBytes);
  };
  const counts = metadata.row_groups.map((group) => Math.max(0, Number(group.num_rows)));
  const total = counts.reduce((sum, count) => sum + count, 0);
  if (total > MAX_ROWS) throw tooManyRows(source.name);
  if (!(total > 0) || columns.length === 0)
    throw new InputError(`${source.name} is a Parquet file with no rows of plain values.`);
  spend(total * columns.length * BYTES_PER_CELL);

  // A text table may be three times the size of its origin, which here is the file as it is when unpacked.
  const text = new TextTable({ ...source, size: limitBytes / 3 });
  const points = columns.map(({ element }) => isGeometry(element));
  text.add(
    columns.flatMap(({ element }, index) => (points[index] ? ['longitude', 'latitude', 'z (m)'] : element.name)),
  );
  for (const [index, group] of metadata.row_groups.entries()) {
    const read = (column: SchemaTree): Promise<unknown[]> => {
      const chunk = group.columns.find(
        ({ meta_data: about }) => about?.path_in_schema[0] === column.element.name,
      )?.meta_data;
      if (!chunk) throw new Error('a column is missing');
      const parsers = parsersFor(column.element);
      return readColumnChunk({
        file,
        metadata: chunk,
        schemaPath: [root, column],
        rows: counts[index],
        parsers,
        spend,
      });
    };
    const values: unknown[][] = [];
    for (const column of columns) values.push(await read(column));
    for (let row = 0; row < counts[index]; row++) {
      text.add(values.flatMap((cells, column) => (points[column] ? pointCells(cells[row]) : cellOf(cells[row]))));
    }
  }
  return text;
}

/** A Parquet table, whose columns are understood as those of any table are. */
export async function readParquet(source: ByteSource, options: ReadOptions, watch?: TableWatcher): Promise<FileTrack> {
  const { name } = source;
  if (source.size > MOST_BYTES) throw tooLarge(name, MOST_BYTES, 'Parquet');
  const file = headOf(source, Infinity);
  if (file.length < 12 || file.toString('latin1', file.length - 4) !== 'PAR1') {
    throw new InputError(
      `${name} is cut off: a Parquet file cannot be read without its end. Download or export it again.`,
    );
  }
  const rows = await rowsOf(source, file).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${name} is a Parquet file that is damaged, or packed in a rare way. Export it again, or as CSV.`,
    );
  });
  const settled = { ...options, decimal: 'point' as const };
  return heldIn(readTableTrack(rows.table(settled), settled, watch), 'Parquet', 'row');
}

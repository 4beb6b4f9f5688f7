import { InputError } from '../../../../../shared/errors';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { ByteSource } from '../../../input/byte-source';
import { columnOf, type Column } from '../../../table/labels';
import { textTable } from '../../../table/read-table';
import { COMMA, SPACE } from '../../../text/ascii';
import { dayStart } from '../../../text/iso-time';
import { headOf } from '../../../text/windows';
import { countKnown } from '../../tables/column-names';
import type { FileTrack } from '../../file-track';
import { readTableTrack, type TableWatcher } from '../../tables/table-track';
import { NOTHING } from '../../tables/vendors';

// The lines of an ICARTT header (format index 1001), from 0.
const [DATE_LINE, COUNT_LINE, SCALES_LINE, MISSING_LINE, FIRST_VARIABLE_LINE] = [6, 9, 10, 11, 12];

/** A variable as a column. Merged files add the investigator's name to each: Latitude_YANG. */
function variable(index: number, [name = '', unit = '', ...description]: string[]): Column {
  const datum = /ellipsoid|wgs.?84|\bmsl\b|sea level/i.exec(description.join(' '))?.[0] ?? '';
  const column = columnOf(index, name, `${unit} ${datum}`.trim());
  const short = columnOf(index, name.replace(/_[A-Z]{4,}$/, ''), `${unit} ${datum}`.trim());
  return countKnown([column]) === 0 && !/_(ERR|SIGMA|RATE|FLAG|UNC|DIFF|GEOID)/i.test(name)
    ? { ...short, label: column.label }
    : column;
}

/** The airborne science format: a header that describes each variable, then rows by the second of the day. */
export function readIcartt(source: ByteSource, options: ReadOptions, watch?: TableWatcher): FileTrack {
  const text = headOf(source, 1 << 18)
    .toString('latin1')
    .split(/\r\n|\r|\n/);
  const commas = text[0].includes(',');
  const lines = text.map((line) =>
    line
      .trim()
      .split(commas ? ',' : /\s+/)
      .map((field) => field.trim()),
  );
  const numbersOn = (line: number): number[] => (lines[line] ?? []).map(Number);
  const [[headerLine], [count], [year, month, day]] = [0, COUNT_LINE, DATE_LINE].map(numbersOn);
  const dayS = dayStart(year, month, day);
  if (!(count > 0 && FIRST_VARIABLE_LINE + count <= headerLine && headerLine < lines.length) || Number.isNaN(dayS)) {
    throw new InputError(`${source.name}: its ICARTT header is cut off or damaged. Download it again.`);
  }
  const table = textTable(source, { decimal: 'point' }, { headerLine, delimiter: commas ? COMMA : SPACE });
  const columns = table.columns.map(({ index }) =>
    index === 0
      ? columnOf(0, 'Time (UTC)')
      : variable(index, index <= count ? lines[FIRST_VARIABLE_LINE + index - 1] : []),
  );
  const vendor = {
    format: 'ICARTT',
    roles: { time: /^timeutc$/, id: NOTHING },
    scales: [1, ...numbersOn(SCALES_LINE)],
    missingCodes: [NaN, ...numbersOn(MISSING_LINE)],
    openEnded: true,
  };
  const date = new Date(dayS * 1000).toISOString().slice(0, 10);
  const fileTrack = readTableTrack(table, { ...options, date, zone: 'UTC', timeFormat: 'seconds' }, watch, {
    vendor,
    columns,
  });
  return { ...fileTrack, notes: fileTrack.notes.filter(({ code }) => code !== 'date-set') };
}

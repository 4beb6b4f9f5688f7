import type { NetworkRow, NetworkTable } from '../network/network-table';
import type { Reading } from '../project/network';
import { decimalsFor, formatNumber, formatScientific, formatSigned, formatUncertain } from './format';

/** The network table as text, the same in the window, the report and the terminal. */
export interface NetworkCells {
  headings: string[];
  /** The first two cells of a row are words, and the rest are numbers. */
  rows: string[][];
  /** The index of the column that holds the result. */
  resultColumn: number;
  closure: string;
}

const NONE = '–';
const RESULT = 'Member − master (ns)';

const uncertain = (reading: Reading | null): string =>
  reading ? formatUncertain(reading.offsetNs, reading.uncertaintyNs, '') : NONE;

function closureSentence({ closure, relativityNs }: NetworkTable, decimals: number): string {
  const relativity = `Eq. (22) over the whole trip: ${formatSigned(relativityNs, decimals)} ns.`;
  if (!closure) return `${relativity} The loop is not closed.`;
  const expected =
    closure.expectedNs === null
      ? "the clock's own rate included"
      : `± ${formatNumber(closure.expectedNs, decimals)} ns expected`;
  return `${relativity} Closure error: ${formatSigned(closure.errorNs, decimals)} ns (${expected}).`;
}

export function networkCells(table: NetworkTable): NetworkCells {
  const sigmas = table.rows.flatMap(({ offset, portable }) => (offset ?? portable)?.uncertaintyNs || []);
  const decimals = sigmas.length > 0 ? decimalsFor(Math.min(...sigmas)) : 1;
  const ns = (value?: number): string => (value === undefined ? NONE : formatSigned(value, decimals));
  const columns: [string, (row: NetworkRow) => string][] = [
    ['Site', (row) => row.site.name],
    ['Time (UTC)', (row) => row.utc.slice(0, 16).replace('T', ' ')],
    ['Portable − member (ns)', (row) => ns(row.reading?.offsetNs)],
    ['Start and rate (ns)', ({ portable }) => ns(portable ? portable.departureNs + portable.rateNs : undefined)],
    ['Eq. (22) (ns)', (row) => ns(row.portable?.relativityNs)],
    ['Closure share (ns)', (row) => ns(row.portable?.closureShareNs)],
    [RESULT, (row) => uncertain(row.offset)],
    ['Rate, Eq. (23)', (row) => formatScientific(row.rate.fractionalRate, 4)],
    ['gΔh/c²', (row) => formatScientific(row.rate.approximateRate, 4)],
  ];
  if (table.rows.some((row) => row.vlbi)) {
    columns.push(['VLBI (ns)', (row) => uncertain(row.vlbi)]);
    columns.push(['VLBI − portable (ns)', (row) => uncertain(row.vlbiMinusPortable)]);
  }
  const headings = columns.map(([heading]) => heading);
  return {
    headings,
    rows: table.rows.map((row) => columns.map(([, cell]) => cell(row))),
    resultColumn: headings.indexOf(RESULT),
    closure: closureSentence(table, decimals),
  };
}

import { NS_PER_S, SECONDS_PER_DAY } from '../units/quantities';
import type { NetworkRow, NetworkTable } from '../network/network-table';
import type { Levelling, SiteRate } from '../network/site-rate';
import type { Resolution } from '../network/two-sites';
import type { Reading } from '../project/network';
import {
  decimalsFor,
  formatDuration,
  formatNumber,
  formatScientific,
  formatSigned,
  formatUncertain,
} from '../units/format';

/** The network table as text, the same in the window, the report and the terminal. */
export interface NetworkCells {
  headings: string[];
  /** The first two cells of a row are words, and the rest are numbers. */
  rows: string[][];
  /** The index of the column that holds the result. */
  resultColumn: number;
  closure: string;
}

type Column = [heading: string, cell: (row: NetworkRow) => string];

const NONE = '–';
const RESULT = 'Member − master (ns)';

const uncertain = (reading: Reading | null): string =>
  reading ? formatUncertain(reading.offsetNs, reading.uncertaintyNs, '') : NONE;

const isDisturbed = ({ rows }: NetworkTable): boolean => rows.some(({ portable }) => portable?.disturbanceNs);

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
  const columns: Column[] = [
    ['Site', (row) => row.site.name],
    ['Time (UTC)', (row) => row.utc.slice(0, 16).replace('T', ' ')],
    ['Portable − member (ns)', (row) => ns(row.reading?.offsetNs)],
    ['Start and rate (ns)', ({ portable }) => ns(portable ? portable.departureNs + portable.rateNs : undefined)],
    ['Eq. (22) (ns)', (row) => ns(row.portable?.relativityNs)],
    ...(isDisturbed(table) ? [['Corrections (ns)', (row) => ns(row.portable?.disturbanceNs)] satisfies Column] : []),
    ['Closure share (ns)', (row) => ns(row.portable?.closureShareNs)],
    [RESULT, (row) => uncertain(row.offset)],
    ['Rate, Eq. (23)', (row) => formatScientific(row.rate.fractionalRate, 4)],
    ['gΔh/c²', (row) => formatScientific(row.rate.approximateRate, 4)],
  ];
  if (table.rows.some((row) => row.vlbi)) {
    columns.push(['VLBI (ns)', (row) => uncertain(row.vlbi)]);
    columns.push(['VLBI − portable (ns)', (row) => uncertain(row.vlbiMinusPortable)]);
  }
  if (table.rows.some((row) => row.link)) {
    columns.push(['Link (ns)', (row) => uncertain(row.link)]);
    columns.push(['Link − portable (ns)', (row) => uncertain(row.linkMinusPortable)]);
  }
  const headings = columns.map(([heading]) => heading);
  return {
    headings,
    rows: table.rows.map((row) => columns.map(([, cell]) => cell(row))),
    resultColumn: headings.indexOf(RESULT),
    closure: closureSentence(table, decimals),
  };
}

/** What makes up the uncertainty of each offset. */
export function budgetCells(table: NetworkTable): Pick<NetworkCells, 'headings' | 'rows'> {
  const rows = table.rows.filter(({ offset }) => offset);
  const columns: [string, (row: NetworkRow) => number | undefined][] = [
    ['Clock noise', (row) => row.portable?.budget.clockNs],
    ['Eq. (22)', (row) => row.portable?.budget.relativityNs],
    ['Master readings', (row) => row.portable?.budget.masterReadingsNs],
    ['Member reading', (row) => row.reading?.uncertaintyNs],
  ];
  if (isDisturbed(table)) columns.push(['Corrections', (row) => row.portable?.budget.disturbanceNs]);
  for (const { name, uncertaintyNs } of table.budget) columns.push([name, () => uncertaintyNs]);
  columns.push(['Total', (row) => row.offset?.uncertaintyNs]);
  columns.push([`Expanded, k = ${rows.at(0)?.expanded?.coverageFactor}`, (row) => row.expanded?.uncertaintyNs]);
  return {
    headings: ['Site', ...columns.map(([heading]) => `${heading} (ns)`)],
    rows: rows.map((row) => [
      row.site.name,
      ...columns.map(([, size]) => formatNumber(size(row) ?? 0, decimalsFor(row.offset?.uncertaintyNs ?? 0) + 1)),
    ]),
  };
}

/** "(+1.7990 ± 0.0017)e-13" */
export function formatRate(rate: number, uncertainty: number): string {
  if (uncertainty === 0) return formatScientific(rate, 7);
  const exponent = Math.floor(Math.log10(Math.max(Math.abs(rate), uncertainty)));
  return `(${formatUncertain(rate / 10 ** exponent, uncertainty / 10 ** exponent, '')})e${exponent}`;
}

const BASES: Record<SiteRate['basis'], string> = {
  model: 'Earth model',
  gravity: 'local gravity',
  geopotential: 'surveyed',
};

const formatGeopotential = (valueM2S2: number): string => `${formatSigned(valueM2S2, 2)} m²/s²`;

export function rateRows(rate: SiteRate): [string, string][] {
  const decimals = decimalsFor(rate.uncertainty * NS_PER_S * SECONDS_PER_DAY || Math.abs(rate.nsPerDay) / 1000);
  return [
    ['Gain', `${formatSigned(rate.nsPerDay, decimals)} ns a day`],
    ['Height difference', `${formatSigned(rate.heightDifferenceM, 2)} m`],
    ['Geopotential difference', `${formatGeopotential(rate.geopotentialM2S2)} (${BASES[rate.basis]})`],
    ['gΔh/c²', `${formatScientific(rate.approximateRate, 6)} with g = ${formatNumber(rate.gravityMS2, 5)} m/s²`],
  ];
}

export function resolutionRows({ oneSigmaS, fiveSigmaS, onePercentS, best }: Resolution): [string, string][] {
  const time = (seconds: number | null): string => (seconds === null ? 'Never' : formatDuration(seconds));
  return [
    ['To 1σ', time(oneSigmaS)],
    ['To 5σ', time(fiveSigmaS)],
    ['To 1 %', time(onePercentS)],
    ['At best', `${formatScientific(best.uncertainty, 2)} after ${formatDuration(best.durationS)}`],
  ];
}

export function levellingRows({ heightDifferenceM, uncertaintyM, geopotentialM2S2 }: Levelling): [string, string][] {
  return [
    ['Height above the master', formatUncertain(heightDifferenceM, uncertaintyM, 'm')],
    ['Geopotential difference', formatGeopotential(geopotentialM2S2)],
  ];
}

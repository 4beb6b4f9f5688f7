import type { NetworkRow, NetworkTable } from '../network/network-table';
import { csvText, type CsvCell } from './csv';

export type NamedNetwork = NetworkTable & { name: string };

const ns = (value?: number): CsvCell => (value === undefined ? null : Number(value.toFixed(6)));

const COLUMNS: Record<string, (row: NetworkRow, table: NamedNetwork) => CsvCell> = {
  trip: (_, table) => table.name,
  master: (_, table) => table.master.name,
  site: (row) => row.site.name,
  time: (row) => row.utc,
  member_minus_master_ns: (row) => ns(row.offset?.offsetNs),
  uncertainty_ns: (row) => ns(row.offset?.uncertaintyNs),
  coverage_factor: (row) => row.expanded?.coverageFactor,
  expanded_uncertainty_ns: (row) => ns(row.expanded?.uncertaintyNs),
  portable_minus_member_ns: (row) => ns(row.reading?.offsetNs),
  start_ns: (row) => ns(row.portable?.departureNs),
  rate_ns: (row) => ns(row.portable?.rateNs),
  relativity_ns: (row) => ns(row.portable?.relativityNs),
  corrections_ns: (row) => ns(row.portable?.disturbanceNs),
  closure_share_ns: (row) => ns(row.portable?.closureShareNs),
  closure_error_ns: (_, table) => ns(table.closure?.errorNs),
  fractional_rate: (row) => Number(row.rate.fractionalRate.toPrecision(9)),
  fractional_rate_uncertainty: (row) => Number(row.rate.uncertainty.toPrecision(3)),
  vlbi_ns: (row) => ns(row.vlbi?.offsetNs),
  vlbi_uncertainty_ns: (row) => ns(row.vlbi?.uncertaintyNs),
  link_ns: (row) => ns(row.link?.offsetNs),
  link_uncertainty_ns: (row) => ns(row.link?.uncertaintyNs),
};

/** A row for each visit of each trip. The columns are always the same. */
export function networkCsv(tables: readonly NamedNetwork[]): string {
  const cells = Object.values(COLUMNS);
  const rows = tables.flatMap((table) => table.rows.map((row) => cells.map((cell) => cell(row, table))));
  return csvText([Object.keys(COLUMNS), ...rows]);
}

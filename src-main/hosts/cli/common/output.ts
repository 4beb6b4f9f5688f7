import type { Noted } from '../../../../shared/notes';

export interface OutputFlags {
  json?: boolean;
}

/** Users' text stays text in a terminal: control characters would be commands to it. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');
}

/** Prints a command's result: one JSON object with `--json`, or else the lines that `describe` gives. */
export function print<T extends object>(result: T, flags: OutputFlags, describe: (result: T) => string[]): void {
  process.stdout.write(`${flags.json ? JSON.stringify(result, null, 2) : printable(describe(result).join('\n'))}\n`);
}

/** Prints a project's trips, each under its name. The result of a lone trip also stands at the top of the JSON. */
export function printTrips<T extends { name: string }>(
  trips: T[],
  flags: OutputFlags,
  describe: (trip: T) => string[],
): void {
  print({ ...(trips.length === 1 && trips[0]), trips }, flags, () =>
    trips.flatMap((trip, index) => [...(index > 0 ? [''] : []), `== ${trip.name} ==`, ...describe(trip)]),
  );
}

/** Aligned rows. `align` has an `l` or `r` for each column. */
export function table(rows: readonly (readonly string[])[], align: string): string[] {
  const widths = [...align].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  const pad = (cell: string, column: number): string =>
    align[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}

/** A table with names in its first column and numbers in the others; nothing if it has no rows. */
export function figures({ headings, rows }: { headings: string[]; rows: string[][] }): string[] {
  return rows.length > 0 ? table([headings, ...rows], 'l'.padEnd(headings.length, 'r')) : [];
}

/** A blank line, a title and its lines; nothing if there are no lines. */
export function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', title, ...lines];
}

export function bullets(items: readonly string[]): string[] {
  return items.map((item) => `  - ${item}`);
}

export function describeNotes({ assumptions, warnings }: Pick<Noted, 'assumptions' | 'warnings'>): string[] {
  return [...section('Assumptions', bullets(assumptions)), ...section('Warnings', bullets(warnings))];
}

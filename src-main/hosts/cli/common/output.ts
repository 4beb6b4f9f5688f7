export interface OutputOptions {
  json?: boolean;
}

/** Users' text stays text in a terminal: control characters would be commands to it. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');
}

/** Prints a command's result: one JSON object with `--json`, or else the lines that `describe` gives. */
export function print<T extends object>(result: T, options: OutputOptions, describe: (result: T) => string[]): void {
  process.stdout.write(`${options.json ? JSON.stringify(result, null, 2) : printable(describe(result).join('\n'))}\n`);
}

/** Aligned rows. `align` has an `l` or `r` for each column. */
export function table(rows: readonly (readonly string[])[], align: string): string[] {
  const widths = [...align].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  const pad = (cell: string, column: number): string =>
    align[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
}

/** A blank line, a title and its lines; nothing if there are no lines. */
export function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', title, ...lines];
}

export function bullets(items: readonly string[]): string[] {
  return items.map((item) => `  - ${item}`);
}

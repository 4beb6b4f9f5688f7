// Files that were joined end to end, and loggers that were restarted, have their heading again among the rows.

import { InputError } from '../../../shared/errors';
import type { Skips } from '../input/skips';
import { quoted } from '../input/unsettled';
import { isData } from './delimiter';
import { columnOf, keyOf } from './labels';
import type { Row } from './row';

const BYTE_ORDER_MARK = 0xef;
const lettersOf = (text: string): string => [...keyOf(text)].sort().join('');
const wordsOf = (cells: readonly string[]): string[] => cells.filter((cell) => /[^#%]/.test(cell));

/** Whether a column has changed its unit, its place, or the order of its words, and with that its sign. */
function meansOtherwise(cell: string, first: string, heading: readonly string[]): boolean {
  if (keyOf(cell) === keyOf(first)) return false;
  const [unit, firstUnit] = [cell, first].map((label) => columnOf(0, label, label).unit);
  return (
    (unit !== undefined && firstUnit !== undefined && unit !== firstUnit) ||
    heading.some((other) => lettersOf(other) === lettersOf(cell))
  );
}

/**
 * A test for the rows that are headings and not data. One that repeats the first is passed over, and one that changes
 * what a column means is refused. `headings` are the header's cells, and those of any row of units under it.
 */
export function laterHeadings(name: string, headings: readonly string[][], skips: Skips): (row: Row) => boolean {
  const openings = new Uint8Array(256);
  for (const [cell = ''] of headings) openings[Buffer.from(cell)[0]] = openings[BYTE_ORDER_MARK] = 1;
  const firsts = headings.map(wordsOf);
  return (row) => {
    if (!openings[row.bytes[row.starts[0]]] || !Number.isNaN(row.plainNumber(1))) return false;
    const cells = wordsOf(row.texts());
    const heading = firsts.find((first) => first.length === cells.length && keyOf(first[0]) === keyOf(cells[0]));
    if (!heading || cells.some(isData)) return false;
    const changed = cells.findIndex((cell, at) => meansOtherwise(cell, heading[at], heading));
    if (changed >= 0) {
      const change = `${quoted(heading[changed])} becomes ${quoted(cells[changed])}`;
      throw new InputError(
        `${name}: line ${row.line} heads another table, in which ${change}. Give each part as a file of its own.`,
      );
    }
    if (!row.isComment() && cells.some((cell, at) => keyOf(cell) !== keyOf(heading[at])))
      skips.add('with other headings, which changed nothing in how the columns were read', row.line, cells.join(', '));
    return true;
  };
}

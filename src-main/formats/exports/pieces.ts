const ROWS_PER_PIECE = 4096;

/** The rows from `start` up to, but without, `end` as pieces of text, so that millions are never held at once. */
export function* inPieces(start: number, end: number, row: (index: number) => string): Iterable<string> {
  for (let first = start; first < end; first += ROWS_PER_PIECE) {
    let piece = '';
    for (let index = first; index < Math.min(end, first + ROWS_PER_PIECE); index++) piece += row(index);
    yield piece;
  }
}

/** A number for programs to read: rounded to `decimals`, with no exponent, trailing zeros or "-0". */
export function plainNumber(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  let end = text.length;
  while (text[end - 1] === '0') end--;
  const trimmed = text.slice(0, text[end - 1] === '.' ? end - 1 : end);
  return trimmed === '-0' ? '0' : trimmed;
}

/** Decimals that keep a position to a tenth of a millimetre, and a time to a microsecond. */
export const DECIMALS = { degrees: 9, metres: 4, seconds: 6 };

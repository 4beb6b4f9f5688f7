const ROWS_PER_PIECE = 4096;

/** A part of an exported file. A long one is made only when it is asked for, so that a file can be streamed or paged. */
export type Piece = string | (() => string);

export function* textOf(pieces: Iterable<Piece>): Iterable<string> {
  for (const piece of pieces) yield typeof piece === 'string' ? piece : piece();
}

/** The rows from `start` up to, but without, `end`. */
export function* inPieces(start: number, end: number, row: (index: number) => string): Iterable<Piece> {
  for (let first = start; first < end; first += ROWS_PER_PIECE) {
    yield () => {
      let text = '';
      for (let index = first; index < Math.min(end, first + ROWS_PER_PIECE); index++) text += row(index);
      return text;
    };
  }
}

/** A number for programs to read: rounded to `decimals` (one or more), with no exponent, trailing zeros or "-0". */
export function plainNumber(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  let end = text.length;
  while (text[end - 1] === '0') end--;
  const trimmed = text.slice(0, text[end - 1] === '.' ? end - 1 : end);
  return trimmed === '-0' ? '0' : trimmed;
}

/** Decimals that keep a position to a tenth of a millimetre, and a time to a microsecond. */
export const DECIMALS = { degrees: 9, metres: 4, seconds: 6 };

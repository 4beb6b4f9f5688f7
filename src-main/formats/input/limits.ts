import { InputError } from '../../../shared/errors';

export const MAX_ROWS = 20_000_000;
export const MAX_FILE_BYTES = 8e9;
/** JSON is parsed whole, and a JavaScript string ends a little above this. */
export const MAX_JSON_BYTES = 500e6;
/** One XML tag or text, such as a KML line's coordinates. */
export const MAX_TOKEN_BYTES = 256e6;
export const MAX_LINE_BYTES = 1 << 17;
export const MAX_COLUMNS = 4096;
export const MAX_NESTING = 100;

/** The most that packed bytes may swell to. Real tracks pack up to about 100 to 1; a deflate bomb, 1000 to 1. */
export function maxUnpackedBytes(packedBytes: number): number {
  return Math.min(2e9, Math.max(32e6, 200 * packedBytes));
}

export const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

/** `purpose` is what the limit is for, such as "Parquet". */
export function tooLarge(name: string, limitBytes: number, purpose?: string, advice = 'Split it.'): InputError {
  return new InputError(
    `${name} is over the limit of ${megabytes(limitBytes)}${purpose ? ` for ${purpose}` : ''}. ${advice}`,
  );
}

// A UBX frame: the bytes B5 62, a class, an id, the payload's length in two bytes, the payload and a Fletcher checksum.

export const UBX_SYNC = '\xb5b';
export const UBX_HEAD_BYTES = 6;
/** The longest that a receiver sends, raw measurements of 255 signals, is a little shorter. */
export const UBX_MOST_BYTES = 8400;

/** Where the frame that starts at `at` ends, if it is whole and its checksum is right; or else 0. */
export function ubxFrameEnd(bytes: Buffer, at: number, end: number): number {
  const sumAt = at + UBX_HEAD_BYTES + bytes[at + 4] + 256 * bytes[at + 5];
  if (!(sumAt + 2 <= Math.min(end, at + UBX_MOST_BYTES))) return 0;
  let [first, second] = [0, 0];
  for (let index = at + 2; index < sumAt; index++) second += first += bytes[index];
  return (first & 255) === bytes[sumAt] && second % 256 === bytes[sumAt + 1] ? sumAt + 2 : 0;
}

export function holdsUbx(head: string): boolean {
  if (!head.includes(UBX_SYNC)) return false;
  const bytes = Buffer.from(head, 'latin1');
  for (
    let at = head.indexOf(UBX_SYNC), tries = 0;
    at >= 0 && tries < 50;
    at = head.indexOf(UBX_SYNC, at + 2), tries++
  ) {
    if (ubxFrameEnd(bytes, at, bytes.length) > 0) return true;
  }
  return false;
}

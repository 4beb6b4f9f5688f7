import { crc32, deflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
/** Eight bits for each of red, green, blue and alpha. */
const RGBA = [8, 6, 0, 0, 0];
/** Each row is stored as its difference from the one above. */
const UP_FILTER = 2;

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([word(body.length - 4), body, word(crc32(body))]);
}

/** A PNG of pixels that are given row by row as red, green, blue and alpha. */
export function writePng(width: number, height: number, pixels: Uint8Array): Buffer {
  const rowBytes = 4 * width;
  const rows = new Uint8Array(height * (rowBytes + 1));
  for (let i = 0, at = 0; i < pixels.length; i++) {
    if (i % rowBytes === 0) rows[at++] = UP_FILTER;
    rows[at++] = pixels[i] - (i < rowBytes ? 0 : pixels[i - rowBytes]);
  }
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', word(width), word(height), Uint8Array.from(RGBA)),
    chunk('IDAT', deflateSync(rows, { level: 3 })),
    chunk('IEND'),
  ]);
}

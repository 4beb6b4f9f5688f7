// Elevation files for tests, written byte by byte from the formats' layouts.
import { deflateSync } from 'node:zlib';

/** A 3″ SRTM tile, from the height at each latitude and longitude. */
export function srtmTile(southDeg, westDeg, heightAt) {
  const bytes = Buffer.alloc(2 * 1201 ** 2);
  for (let row = 0; row <= 1200; row++) {
    for (let column = 0; column <= 1200; column++) {
      bytes.writeInt16BE(
        Math.round(heightAt(southDeg + 1 - row / 1200, westDeg + column / 1200)),
        2 * (1201 * row + column),
      );
    }
  }
  return bytes;
}

const [ASCII, SHORT, LONG, DOUBLE] = [2, 3, 4, 12];

/**
 * A GeoTIFF of 32-bit floats in one deflated strip. `corner` is the x and y of its top left, `keys` are its GeoKeys by
 * number, and `tags` replace or add tags as `[type, values]`, or remove them.
 */
export function geoTiff({ rows, corner, step, keys = { 1024: 2 }, tags = {} }) {
  const strip = deflateSync(Buffer.from(Float32Array.from(rows.flat()).buffer));
  const all = Object.entries({
    256: [LONG, [rows[0].length]],
    257: [LONG, [rows.length]],
    258: [SHORT, [32]],
    259: [SHORT, [8]],
    262: [SHORT, [1]],
    273: [LONG, [8]],
    277: [SHORT, [1]],
    278: [LONG, [rows.length]],
    279: [LONG, [strip.length]],
    339: [SHORT, [3]],
    33550: [DOUBLE, [step, step, 0]],
    33922: [DOUBLE, [0, 0, 0, ...corner, 0]],
    34735: [
      SHORT,
      [1, 1, 0, Object.keys(keys).length, ...Object.entries(keys).flatMap(([key, value]) => [+key, 0, 1, value])],
    ],
    ...tags,
  }).filter(([, tag]) => tag);
  const directory = Buffer.alloc(6 + 12 * all.length);
  const parts = [Buffer.from('II*\0\0\0\0\0'), strip, directory];
  parts[0].writeUInt32LE(8 + strip.length, 4);
  directory.writeUInt16LE(all.length);
  all.forEach(([tag, [type, values]], index) => {
    const Numbers = { [SHORT]: Uint16Array, [LONG]: Uint32Array, [DOUBLE]: Float64Array }[type];
    const bytes = type === ASCII ? Buffer.from(`${values}\0`) : Buffer.from(Numbers.from(values).buffer);
    const at = 2 + 12 * index;
    directory.writeUInt16LE(+tag, at);
    directory.writeUInt16LE(type, at + 2);
    directory.writeUInt32LE(type === ASCII ? bytes.length : values.length, at + 4);
    if (bytes.length <= 4) return void bytes.copy(directory, at + 8);
    directory.writeUInt32LE(Buffer.concat(parts).length, at + 8);
    parts.push(bytes);
  });
  return Buffer.concat(parts);
}

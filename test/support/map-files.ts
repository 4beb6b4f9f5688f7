// Base maps and elevation files for the map's tests.
import { gzipSync } from 'node:zlib';
import { zxyToTileId } from 'pmtiles';
import { writePng } from '../../src-main/formats/exports/png';

const varint = (value) => (value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))]);

function directory(entries) {
  const numbers = [
    entries.length,
    ...entries.map(({ id }, i) => id - (entries[i - 1]?.id ?? 0)),
    ...entries.map(({ run }) => run),
    ...entries.map(({ length }) => length),
    ...entries.map(({ offset }) => offset + 1),
  ];
  return gzipSync(Uint8Array.from(numbers.flatMap(varint)));
}

export const plainTile = (rgb) =>
  writePng(
    8,
    8,
    Uint8Array.from({ length: 256 }, (_, i) => [...rgb, 255][i % 4]),
  );

/** Every tile of the world at some zooms, as `pmtilesFile` takes them. */
export const wholeWorld = (zooms, bytesAt) =>
  zooms.flatMap((z) =>
    Array.from({ length: 4 ** z }, (_, i) => [z, i % 2 ** z, i >> z]).map((at) => ({ at, bytes: bytesAt(...at) })),
  );

/** A PMTiles file of version 3. Each tile is `{ at: [z, x, y], bytes }`, and `box` is west, south, east and north. */
export function pmtilesFile(
  tiles,
  { metadata = {}, tileType = 2, box = [-180, -85, 180, 85], leaf = false, root = undefined } = {},
) {
  const sorted = tiles.map((tile) => ({ ...tile, id: zxyToTileId(...tile.at) })).sort((a, b) => a.id - b.id);
  let end = 0;
  const entries = sorted.map(({ id, bytes: { length } }) => ({ id, run: 1, length, offset: (end += length) - length }));
  const leaves = leaf ? directory(entries) : Buffer.alloc(0);
  const parts = [
    root ?? directory(leaf ? [{ id: entries[0].id, run: 0, length: leaves.length, offset: 0 }] : entries),
    gzipSync(JSON.stringify(metadata)),
    leaves,
    Buffer.concat(sorted.map(({ bytes }) => bytes)),
  ];
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  let offset = header.length;
  parts.forEach(({ length }, i) => {
    header.writeBigUInt64LE(BigInt(offset), 8 + 16 * i);
    header.writeBigUInt64LE(BigInt(length), 16 + 16 * i);
    offset += length;
  });
  const zooms = sorted.map(({ at }) => at[0]);
  header.set([1, 2, 1, tileType, Math.min(...zooms), Math.max(...zooms)], 96);
  box.forEach((degrees, i) => header.writeInt32LE(Math.round(degrees * 1e7), 102 + 4 * i));
  return Buffer.concat([header, ...parts]);
}

/** A made-up SRTM tile N46W122: a ribbed cone where Mt Rainier is, on a plain at 600 m. */
export function coneTile() {
  const bytes = Buffer.alloc(2 * 1201 ** 2);
  for (let i = 0; i < 1201 ** 2; i++) {
    const northKm = (47 - Math.floor(i / 1201) / 1200 - 46.853) * 111;
    const eastKm = ((i % 1201) / 1200 - 122 + 121.76) * 76;
    const awayKm = Math.hypot(northKm, eastKm);
    const ribs = 1 + 0.12 * Math.sin(11 * Math.atan2(northKm, eastKm));
    bytes.writeInt16BE(Math.round(600 + 3792 * Math.exp((-awayKm * ribs) / 7)), 2 * i);
  }
  return { name: 'N46W122.hgt', content: bytes };
}

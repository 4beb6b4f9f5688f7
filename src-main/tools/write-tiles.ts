import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { TILE_COLUMNS, TILE_ROWS, type PackedRow } from '../../shared/ground/tiles';

/** Writes a file for each row of tiles, as shared/ground/tiles.ts reads them. */
export function writeTiles(prefix: string, bytesOf: (row: number, column: number) => Uint8Array): void {
  mkdirSync(dirname(prefix), { recursive: true });
  for (let row = 0; row < TILE_ROWS; row++) {
    const packed: PackedRow = Array.from({ length: TILE_COLUMNS }, (_, column) => {
      const bytes = bytesOf(row, column);
      return bytes.some(Boolean) ? deflateRawSync(bytes, { level: 9 }).toString('base64') : '';
    });
    writeFileSync(`${prefix}-${row}.table.json`, `${JSON.stringify(packed)}\n`);
  }
}

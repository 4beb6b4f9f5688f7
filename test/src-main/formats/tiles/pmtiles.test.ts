import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { InputError } from '../../../../shared/errors';
import { plainText } from '../../../../src-main/formats/tiles/plain-text';
import { checkHeader, readBaseMap } from '../../../../src-main/formats/tiles/pmtiles';
import { plainTile, pmtilesFile, wholeWorld } from '../../../support/map-files';

const TILES = wholeWorld([1, 2], (z, x, y) => plainTile([z, x, y]));
const SOUND = pmtilesFile(TILES);
const open = (bytes) =>
  readBaseMap({
    name: 'a.pmtiles',
    size: bytes.length,
    read: async (offset, length) => bytes.subarray(offset, offset + length),
  });
const withByte = (bytes, at, value) => Buffer.from(bytes).fill(value, at, at + 1);

test.each([false, true])('each tile comes from its own place, with leaf directories: %s', async (leaf) => {
  const map = await open(pmtilesFile(TILES, { leaf, box: [170, -50, -170, -30], metadata: { attribution: 'Us' } }));
  const box = { southDeg: -50, northDeg: -30, westDeg: 170, eastDeg: 190 };
  expect(map.facts).toEqual({ minZoom: 1, maxZoom: 2, box, attribution: 'Us' });
  for (const { at, bytes } of TILES)
    expect(await map.tile(...at)).toBe(`data:image/png;base64,${bytes.toString('base64')}`);
  expect([await map.tile(0, 0, 0), await map.tile(3, 0, 0), await map.tile(1, 2, 0)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([
  ['is empty', Buffer.alloc(0)],
  ['is not a PMTiles file', Buffer.from('<html>Not found</html>')],
  ['is an MBTiles file', Buffer.from('SQLite format 3\0')],
  ['is cut off', SOUND.subarray(0, 50)],
  ['is cut off', SOUND.subarray(0, -1)],
  ['is in version 4', withByte(SOUND, 7, 4)],
  ['holds vector tiles', pmtilesFile(TILES, { tileType: 1 })],
  ['holds no PNG', pmtilesFile(TILES, { tileType: 0 })],
  ['is packed with Zstandard', withByte(SOUND, 97, 4)],
  ['is damaged', pmtilesFile([{ at: [0, 0, 0], bytes: Buffer.from('no picture at all') }])],
  // A directory that claims four thousand million entries, and one that swells to 9 MB.
  ['is damaged', pmtilesFile(TILES, { root: gzipSync(Uint8Array.of(255, 255, 255, 255, 15)) })],
  ['is damaged', pmtilesFile(TILES, { root: gzipSync(Buffer.alloc(9e6, 1)) })],
])('a file that %s is refused', async (problem, bytes) => {
  await expect(open(bytes)).rejects.toThrow(`a.pmtiles ${problem}`);
});

test('a huge file is refused by its size alone', () => {
  expect(() => checkHeader('planet.pmtiles', 120e9, SOUND.subarray(0, 127))).toThrow('over the limit of 1000 MB');
});

test('whichever byte of the header and the directory is spoiled, the file is read or refused', async () => {
  for (let at = 0; at < 220; at++) {
    for (const value of [0, 255]) {
      const outcome = await open(withByte(SOUND, at, value))
        .then((map) => map.tile(2, 3, 1))
        .catch((error) => error);
      expect(!(outcome instanceof Error) || outcome instanceof InputError, `byte ${at}`).toBe(true);
    }
  }
});

test('an attribution becomes one line of text', () => {
  expect(plainText('<a href="x">&copy; A</a><br>B &amp; C &#169; &#xA9; &constructor; 1 < 2\n')).toBe(
    '© A B & C © © &constructor; 1 < 2',
  );
  expect(plainText('x'.repeat(1e6))).toHaveLength(240);
});

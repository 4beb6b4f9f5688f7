import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { loadGeoid } from '../../../../shared/earth/geoid';
import { memorySource } from '../../../../src-main/formats/input/byte-source';
import { projectionOf } from '../../../../src-main/formats/terrain/projections';
import { heightIn } from '../../../../src-main/formats/terrain/raster';
import { readTerrain } from '../../../../src-main/formats/terrain/read-terrain';
import { expectNear } from '../../../support/numbers';
import { geoTiff, srtmTile } from '../../../support/terrain-files';

const read = (name, bytes) => readTerrain(memorySource(name, bytes));
const at = async (name, bytes, latDeg, lonDeg) => heightIn(await read(name, bytes), { latDeg, lonDeg });

// It rises by a metre with each sample to the north, and by two with each to the east. Its south-east corner is a hole.
const TILE = srtmTile(46, -122, (lat, lon) =>
  lat < 46.1 && lon > -121.1 ? -32_768 : 1200 * (lat - 46) + 2400 * (lon + 122),
);

describe('SRTM', () => {
  test.each([
    ['N46W122.hgt', TILE],
    ['S01E001/n46w122 (1).HGT', TILE],
    ['N46W122.hgt.gz', gzipSync(TILE, { level: 1 })],
    ['download.zip', zipSync({ 'N46W122.hgt': TILE, 'N46W122.num': TILE.subarray(0, 9) }, { level: 1 })],
  ])('%s gives the height between its samples', async (name, bytes) => {
    const { heightM, sigmaM } = await at(name, bytes, 46.7861, -121.7352);
    expectNear(heightM, 1200 * 0.7861 + 2400 * 0.2648, 1e-6);
    expectNear(sigmaM, 6, 0.3);
  });

  test('its edges belong to it, and its holes and surroundings have no height', async () => {
    expect((await at('N46W122.hgt', TILE, 47, -121)).heightM).toBe(3600);
    expect(await at('N46W122.hgt', TILE, 46.05, -121.05)).toBeUndefined();
    expect(await at('N46W122.hgt', TILE, 47.01, -121.5)).toBeUndefined();
    expectNear((await at('S46E122.hgt', TILE, -45.5, 122.5)).heightM, 1800, 1e-6);
  });
});

describe('GeoTIFF', () => {
  const rows = [
    [100, 200, 300],
    [400, 500, 600],
    [700, 800, -5],
  ];
  const small = (more = {}) => geoTiff({ rows, corner: [7, 47], step: 0.01, ...more });
  const middle = async (more, latDeg = 46.985, lonDeg = 7.015) =>
    (await at('x.tif', small(more), latDeg, lonDeg))?.heightM;

  test("a height belongs to its pixel's middle, or to its corner if the pixels are points", async () => {
    expectNear(await middle({}), 500, 1e-6);
    expectNear(await middle({}, 46.995, 7.01), 150, 1e-6);
    expectNear(await middle({ keys: { 1024: 2, 1025: 2 } }, 46.99, 7.01), 500, 1e-6);
  });

  test('σ grows with the slope', async () =>
    expect((await at('x.tif', small(), 46.99, 7.01)).sigmaM).toBeGreaterThan(100));

  test('holes, feet, scale, ellipsoid heights and longitudes past 180° are understood', async () => {
    expect(await middle({ tags: { 42113: [2, '-5'] } }, 46.975, 7.025)).toBeUndefined();
    expectNear(await middle({ keys: { 1024: 2, 4099: 9002 } }), 152.4, 1e-6);
    const scaled = '<GDALMetadata><Item name="SCALE" sample="0" role="scale">0.1</Item></GDALMetadata>';
    expectNear(await middle({ tags: { 42112: [2, scaled] } }), 50, 1e-6);
    expectNear(await middle({ keys: { 1024: 2, 4096: 4979 } }), 500 - (await loadGeoid())(46.985, 7.015), 1e-6);
    expectNear(await middle({ corner: [250, 47] }, 46.985, -109.985), 500, 1e-6);
  });

  test('a file in UTM is read in its zone', async () => {
    // The meridian arc to 45° is 4 984 944.378 m.
    const corner = [500_000 - 45, 0.9996 * 4_984_944.378 + 45];
    expectNear(await middle({ corner, step: 30, keys: { 1024: 1, 3072: 32_632 } }, 45, 9), 500, 1);
    const [eastM, northM] = projectionOf(32_731)({ latDeg: 0, lonDeg: 0 });
    expectNear(eastM, 166_021.443, 0.05);
    expect(northM).toBe(1e7);
  });

  test.each([
    ['no position', { tags: { 33922: undefined } }, /does not say where it is/],
    ['colours', { tags: { 277: [3, [3]] } }, /is a picture/],
    ['a national grid', { keys: { 1024: 1, 3072: 2056 } }, /gdalwarp/],
    ['a strip past its end', { tags: { 279: [4, [1e6]] } }, /cut off/],
    ['a huge strip', { tags: { 256: [4, [1e5]], 257: [4, [1e5]], 278: [4, [1e5]] } }, /too large to unpack/],
    ['a spoilt strip', { tags: { 273: [4, [12]] } }, /damaged/],
  ])('one with %s is refused', (_, more, cause) => expect(middle(more)).rejects.toThrow(cause));
});

test.each([
  ['N46W122.hgt', TILE.subarray(0, 2e6), /cut off or damaged/],
  ['rainier.hgt', TILE, /like N46W122\.hgt/],
  ['N46W122.hgt', Buffer.alloc(0), /empty/],
  ['dem.tif', Buffer.from('<html>Please log in</html>'), /not an elevation file/],
  ['dem.tif', Buffer.from('II*\0\xff\xff\xff\x7f', 'latin1'), /damaged/],
  ['two.zip', zipSync({ 'a.tif': TILE.subarray(0, 9), 'b.tif': TILE.subarray(0, 9) }), /several/],
])('%s is refused with its cause', (name, bytes, cause) => expect(read(name, bytes)).rejects.toThrow(cause));

test('a huge file is refused unread', () =>
  expect(readTerrain({ name: 'world.tif', size: 5e9, chunks: () => expect.unreachable() })).rejects.toThrow(
    /over the limit/,
  ));

import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { frameOn, PLANES } from '../../../shared/map/planes';
import { reliefOf } from '../../../src-main/analysis/relief';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { diskWorkspace } from '../../../src-main/hosts/cli/common/workspace';
import { buildReport } from '../../../src-main/report/report';
import { replayTrip } from '../../support/gallery';
import { coneTile } from '../../support/map-files';
import { refOf } from '../../support/projects';

const cone = coneTile();
const terrain = [refOf(cone.name, cone.content)];
const workspace = { ...diskWorkspace, open: ({ name }) => memorySource(name, cone.content) };

/** The red, green, blue and alpha of an overlay at a pixel of its frame. Each row of the PNG adds to the one above. */
function pixelOf({ url, left, top, width, height }, x, y) {
  const png = Buffer.from(url.split(',')[1], 'base64');
  const [columns, rows] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const bytes = inflateSync(png.subarray(41));
  const [column, row] = [((x - left) / width) * columns, ((y - top) / height) * rows].map(Math.floor);
  const sum = new Uint8Array(4);
  for (let at = 0; at <= row; at++)
    sum.forEach((_, band) => (sum[band] += bytes[at * (4 * columns + 1) + 1 + 4 * column + band]));
  return [...sum];
}

test.each(['mercator', 'north'])(
  'an elevation file is shaded where it lies on the %s plane, and nowhere else',
  async (plane) => {
    const [x, y] = PLANES[plane]([-121.76, 46.853]).map((units) => units * 2 ** 9);
    const frame = frameOn(plane, { zoom: 9, left: x - 300, top: y - 300, width: 600, height: 600 });
    const [grid, file] = await reliefOf(frame, 'light', terrain, workspace);
    const [lit, shaded] = [292, 308].map((px) => pixelOf(file, px, px)[2]);
    expect(lit - shaded).toBeGreaterThan(30);
    const [outsideX, outsideY] = PLANES[plane]([-122.1, 47.1]).map(
      (units, axis) => units * 2 ** 9 - [x, y][axis] + 300,
    );
    expect([pixelOf(grid, outsideX, outsideY)[3], pixelOf(file, outsideX, outsideY)[3]]).toEqual([255, 0]);
  },
);

test("the report's map has relief, waters, names and their credit, and the project's elevation file", async () => {
  const trips = [await replayTrip('rainier')];
  const report = async (more) => (await buildReport({ name: 'Test', trips, ...more }, 'metric', workspace)).html;
  const html = await report();
  for (const part of [/>Tacoma</, /\* model-recalled/, /GeoNames \(CC BY 4\.0\)/]) expect(html).toMatch(part);
  expect([html, await report({ terrain })].map((page) => page.match(/<image /g).length)).toEqual([1, 2]);
  const alps = await report({ trips: [await replayTrip('plateau-rosa')] });
  expect(['river', 'lake'].filter((kind) => alps.includes(`class="${kind}" d="M`))).toHaveLength(2);
  expect(html.length).toBeLessThan(300_000);
});

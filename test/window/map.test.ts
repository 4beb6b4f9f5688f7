import { join } from 'node:path';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { overlap } from '../../shared/map/label-layout';
import { Project } from '../../shared/project/project';
import { writeProject } from '../../src-main/storage/write-project';
import { runJson, scratchFolder } from '../support/cli';
import { replayTrip } from '../support/gallery';
import { coneTile, plainTile, pmtilesFile, wholeWorld } from '../support/map-files';
import { centreOf, choose, drag, type } from '../support/page-actions';
import { coloursOf, numbersIn, openTrips, PATIENCE } from '../support/trips-page';
import { accessibilityFaults, dropFiles } from '../support/window';

const LAYERS = { base: 0, names: 1, tracks: 2 };
const mapOf = (page) => page.getByRole('region', { name: 'Map', exact: true });
const canvasOf = (page, layer) => mapOf(page).locator('canvas').nth(LAYERS[layer]);

/** Opens a replay with its map left at a place. */
async function openAt(latDeg, lonDeg, zoom, { projection = 'mercator', ...options } = {}) {
  const path = join(scratchFolder(), 'Left.flyingclock');
  const view = { map: { projection, centre: { latDeg, lonDeg }, zoom } };
  const trips = [{ ...(await replayTrip('rainier')), id: 'trip' }];
  await writeProject(path, v.parse(Project, { name: 'Left', trips, view }), () => undefined);
  const window = await openTrips({ args: [path], ...options });
  await spyOnCanvases(window.page);
  return window;
}

/** From now on each canvas counts its paintings, and keeps the words and the dashes of the last. */
function spyOnCanvases(page) {
  return page.evaluate(`{
    const pen = CanvasRenderingContext2D.prototype;
    const after = (name, note) => {
      const own = pen[name];
      pen[name] = function (...given) { own.apply(this, given); note(this.canvas, this, ...given); };
    };
    after('scale', (canvas) => Object.assign(canvas, { paintings: (canvas.paintings ?? 0) + 1, words: [], dashes: [] }));
    after('setLineDash', (canvas, _, lengths) => canvas.dashes?.push(lengths.reduce((a, b) => a + b, 0)));
    after('fillText', (canvas, context, text, x, y) => {
      const [{ left, top }, { width }] = [canvas.getBoundingClientRect(), context.measureText(text)];
      const start = left + x - (context.textAlign === 'right' ? width : 0);
      canvas.words?.push({ text, left: start, right: start + width, top: top + y - 5, bottom: top + y + 5 });
    });
  }`);
}

async function namesOn(page, expected) {
  // Twice, so that the names are painted even if they came before the spy.
  for (const item of ['Hide place names', 'Show place names']) await choose(page, 'Map layers', item);
  const words = () => canvasOf(page, 'names').evaluate((canvas) => canvas.words ?? []);
  await expect
    .poll(async () => (await words()).map(({ text }) => text), PATIENCE)
    .toEqual(expect.arrayContaining(expected));
  return words();
}

const rectsOf = (locator) => locator.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));

async function groundUnder(page, { x, y }) {
  await page.mouse.move(0, 0);
  await page.getByLabel('Ground under the pointer').waitFor({ state: 'detached' });
  await page.mouse.move(x, y);
  return page.getByLabel('Ground under the pointer').innerText();
}

test.each([
  ['Puget Sound', [47.2, -122, 8], { colorScheme: 'dark' }, ['Tacoma', 'Mt Rainier 4392 m*', '* model-recalled']],
  ['the Alps', [46.3, 8, 7.5], {}, ['Milan', 'Bern', 'Mont Blanc 4806 m*']],
  ['the Arctic', [75, 30, 4], { projection: 'north' }, ['Murmansk']],
])('%s: the ground is shaded, and names touch no other, no pin and no control', async (_, at, options, expected) => {
  const { page } = await openAt(...at, options);
  const names = await namesOn(page, expected);
  const others = await rectsOf(mapOf(page).locator('.pin, .pin span, .leaflet-control, .tools, .foot'));
  expect(names.filter((one) => [...names, ...others].some((other) => other !== one && overlap(one, other)))).toEqual(
    [],
  );
  await expect.poll(async () => (await coloursOf(canvasOf(page, 'base'))).length, PATIENCE).toBeGreaterThan(1000);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("the height under the pointer is the place command's, and an elevation file sharpens it and the relief", async () => {
  const { page } = await openAt(46.853, -121.76, 13);
  const middle = await centreOf(page.getByRole('application'));
  const guess = await groundUnder(page, middle);
  expect(guess).toMatch(/a guess from the bundled grid\s+46\.85\d° N, 121\.7[56]\d° W/);
  expect(Math.abs(numbersIn(guess)[0] - runJson('place', '46.853,-121.76').heightM)).toBeLessThan(10);
  expect(await coloursOf(canvasOf(page, 'base'), 40)).not.toSatisfy((colours) => colours.length > 20);

  await dropFiles(page, [coneTile()]);
  await expect.poll(async () => (await coloursOf(canvasOf(page, 'base'), 40)).length, PATIENCE).toBeGreaterThan(20);
  const known = await groundUnder(page, middle);
  expect(known).toContain('from your elevation file');
  expect(Math.abs(numbersIn(known)[0] - 4392)).toBeLessThan(50);
});

test('a base map is drawn, credited as text, kept with the project and removed; a bad one changes nothing', async () => {
  const first = await openAt(40, -100, 4);
  let { page } = first;
  const attribution = '<a href="https://example.invalid/">&copy; Red &lt;b&gt;Maps</a><img src="x">';
  const tiles = wholeWorld([0, 1, 2], () => plainTile([255, 0, 0]));
  const content = pmtilesFile(tiles, { metadata: { attribution } });
  const isRed = async () => (await coloursOf(canvasOf(page, 'base'), 4)).every((colour) => colour.split(',')[1] < 130);

  await dropFiles(page, [{ name: 'roads.pmtiles', content: pmtilesFile(tiles, { tileType: 1 }) }]);
  await page.getByText('roads.pmtiles holds vector tiles').waitFor();
  await dropFiles(page, [{ name: 'half.pmtiles', content: content.subarray(0, 900) }]);
  await page.getByText('half.pmtiles is cut off').waitFor();
  expect(await page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);

  const chooser = page.waitForEvent('filechooser');
  await choose(page, 'Map layers', 'Add a base map');
  await (await chooser).setFiles({ name: 'red.pmtiles', mimeType: '', buffer: content });
  await mapOf(page).getByText('© Red <b>Maps · Natural Earth').waitFor();
  await expect.poll(isRed, PATIENCE).toBe(true);
  const path = join(scratchFolder(), 'Red.flyingclock');
  await first.choosePath(path, () => choose(page, 'File', 'Save as'));
  await page.getByText(`Saved ${path}`).waitFor();

  ({ page } = await openTrips({ args: [path] }));
  await mapOf(page).getByText('© Red').waitFor();
  await expect.poll(isRed, PATIENCE).toBe(true);
  await choose(page, 'Map layers', 'Remove the base map');
  await expect.poll(isRed, PATIENCE).toBe(false);
  expect(await mapOf(page).innerText()).not.toContain('Red');
});

test('a project reopens with its map as it was left, and still turns to a trip that is then selected', async () => {
  const path = join(scratchFolder(), 'Left.flyingclock');
  const first = await openTrips();
  let { page } = first;
  const master = () => centreOf(page.locator('.pin.master'));
  const awayFrom = async ({ x, y }) => Math.hypot((await master()).x - x, (await master()).y - y);
  await page.getByLabel('Map view').selectOption('north');
  await page.getByLabel('Colour the track by').selectOption('speed');
  const middle = await centreOf(page.getByRole('application'));
  const fitted = await master();
  await page.getByRole('application').press('ArrowLeft');
  await expect.poll(() => awayFrom({ x: fitted.x + 80, y: fitted.y }), PATIENCE).toBeLessThan(1);
  const [left, ground] = [await master(), await groundUnder(page, middle)];
  await first.choosePath(path, () => choose(page, 'File', 'Save as'));
  await page.getByText(`Saved ${path}`).waitFor();

  ({ page } = await openTrips({ args: [path] }));
  await page.getByText('+280').first().waitFor();
  expect(await page.getByLabel('Map view').inputValue()).toBe('north');
  expect(await page.getByLabel('Colour the track by').inputValue()).toBe('speed');
  expect(await awayFrom(left)).toBeLessThan(2);
  const [before, after] = [ground, await groundUnder(page, middle)].map((text) => numbersIn(text).at(-2));
  expect(after).toBeCloseTo(before, -0.5);
  await page.getByRole('region', { name: 'Trips', exact: true }).getByText('Westward, 1971').click();
  await expect.poll(() => page.getByLabel('Map view').inputValue(), PATIENCE).toBe('mercator');
});

test("coloured by rate, nothing on the map keeps a trip's colour", async () => {
  const { page } = await openTrips();
  const [east, west, text] = ['184,74,0', '11,102,184', 'rgb(23, 28, 36)'];
  const inks = () => coloursOf(canvasOf(page, 'tracks'));
  await page.getByRole('slider').first().press('Home');
  await expect.poll(inks, PATIENCE).toEqual(expect.arrayContaining([east, west]));
  await page.getByLabel('Colour the track by').selectOption({ label: 'Colour: rate' });
  await mapOf(page).getByText('ns/h').waitFor();
  // The top of the legend, which only the westward trip reaches.
  await expect.poll(inks, PATIENCE).toContain('224,52,47');
  expect((await inks()).filter((ink) => ink === east || ink === west)).toEqual([]);
  const pins = await page.locator('.pin').evaluateAll((all) => all.map((pin) => getComputedStyle(pin).color));
  expect(pins).toEqual([text, text, text]);
  await page.getByLabel('Colour the track by').selectOption({ label: 'Colour: trip' });
  await expect.poll(inks, PATIENCE).toContain(east);
});

test('heights that were put in are dashed, and the legend says so', async () => {
  const { page } = await openTrips();
  await spyOnCanvases(page);
  expect(await mapOf(page).innerText()).not.toContain('heights put in');
  // An airliner's speed, at the height of its cabin.
  const rows = Array.from({ length: 361 }, (_, minute) => {
    const heightM = Math.round(20 + Math.min(2100, 100 * minute, 100 * (360 - minute)) + 3 * Math.sin(minute));
    return `${new Date(Date.UTC(2025, 5, 1, 8, minute)).toISOString()},50,${(-70 + 0.195 * minute).toFixed(3)},${heightM}`;
  });
  await dropFiles(page, [{ name: 'watch.csv', content: ['time,lat,lon,alt (m)', ...rows, ''].join('\n') }]);
  await mapOf(page).getByText('heights put in').waitFor();
  const periodsPx = () => canvasOf(page, 'tracks').evaluate(({ dashes }) => dashes?.map(Math.round));
  await expect.poll(periodsPx, PATIENCE).toContain(16);
});

test('in a small window the hints fit and cover nothing, and a drag costs no work on the base map', async () => {
  const { page } = await openTrips({ viewport: { width: 1024, height: 640 } });
  await spyOnCanvases(page);
  await choose(page, 'New plan', 'Draw or type');
  await type(page.getByLabel('Add a place'), 'GVA-ZRH-MXP');
  await page.getByLabel('Colour the track by').selectOption('height');
  await page.getByRole('button', { name: 'Fit the trips into view' }).click();
  await namesOn(page, ['Milan']);
  const [[whole], [map]] = [await rectsOf(mapOf(page)), await rectsOf(page.getByRole('application'))];
  const hints = await rectsOf(mapOf(page).locator('p'));
  expect(hints).toHaveLength(3);
  for (const hint of hints)
    expect([overlap(hint, map), hint.right <= whole.right, hint.height < 30]).toEqual([false, true, true]);
  const [label] = await rectsOf(page.locator('.pin.master span'));
  expect(label.bottom).toBeLessThan(map.bottom);
  expect((await rectsOf(page.locator('.waypoint span, .tools'))).filter((other) => overlap(label, other))).toEqual([]);

  const from = await centreOf(page.getByRole('button', { name: /^Waypoint 2,/ }));
  await page.mouse.move(from.x, from.y);
  await page.waitForTimeout(2000);
  const paintings = (layer) => canvasOf(page, layer).evaluate((canvas) => canvas.paintings);
  const before = { base: await paintings('base'), tracks: await paintings('tracks') };
  await drag(page, from, { x: from.x - 50, y: from.y + 10 });
  await expect.poll(() => paintings('tracks'), PATIENCE).toBeGreaterThan(before.tracks);
  expect(await paintings('base')).toBe(before.base);
});

test('the map saves as a slide, with its relief, names and credit', async () => {
  const { page, download } = await openAt(47.2, -122, 8);
  const save = (format) => download(() => choose(page, 'Save as an image: Map', format));
  const png = await save('PNG');
  expect([png.name.startsWith('Map-of'), png.bytes.readUInt32BE(16), png.bytes.readUInt32BE(20)]).toEqual([
    true,
    1920,
    1080,
  ]);
  const svg = (await save('SVG')).bytes.toString();
  for (const part of ['>Tacoma<', '>Master<', 'GeoNames (CC BY 4.0)', 'href="data:image/png'])
    expect(svg).toContain(part);
  const faults = (text) =>
    new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('parsererror').length;
  expect(await page.evaluate(faults, svg)).toBe(0);
});

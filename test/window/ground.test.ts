import { expect, test } from 'vitest';
import { runJson } from '../support/cli';
import { expectNear } from '../support/numbers';
import { centreOf, choose, drag, type } from '../support/page-actions';
import { srtmTile } from '../support/terrain-files';
import { expectGain, openTrips, PATIENCE, shownGain } from '../support/trips-page';
import { accessibilityFaults, dropFiles } from '../support/window';

const pin = (page, number) => page.getByRole('button', { name: new RegExp(`^Waypoint ${number},`) });
const row = (page, number) => page.getByRole('group', { name: `Waypoint ${number}` });
const heightOf = (page, number) => row(page, number).getByLabel('Height', { exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function search(page, text, option) {
  await page.getByLabel('Add a place').fill(text);
  await page.getByRole('option', { name: option }).first().click();
}

async function newPlan() {
  const { page } = await openTrips();
  await choose(page, 'New plan', 'Draw or type');
  return page;
}

test('the Rainier weekend is planned by search and clicks alone', async () => {
  const page = await newPlan();
  await search(page, 'seatt', /^Seattle 56 m Washington, United States/);
  // The mountain is searched for only to learn where it is on the map.
  await search(page, 'rainier', /^Paradise.*model-recalled/);
  await page.getByText('Drive', { exact: true }).first().waitFor({ state: 'attached' });
  await expect
    .poll(async () => (await centreOf(pin(page, 2))).y - (await centreOf(pin(page, 1))).y, PATIENCE)
    .toBeGreaterThan(200);
  const mountain = await centreOf(pin(page, 2));
  await button(page, 'Delete waypoint 2').click();

  await page.mouse.click(mountain.x, mountain.y);
  await row(page, 2).getByText('a guess from the bundled grid').waitFor();
  await type(row(page, 2).getByLabel('Stay'), '2d');
  await button(page, 'Close loop').click();
  await page.getByText('51 h').or(page.getByText('52 h')).first().waitFor();
  // Paradise is 1591 m above Seattle, for two days and half of the drives.
  const trueNs = 31.2;
  const guessed = await shownGain(page);
  expect(guessed.gainNs).toBeGreaterThan(guessed.uncertaintyNs);
  expectNear(guessed.gainNs, trueNs, 2 * guessed.uncertaintyNs);
  await page.getByText('which is coarse in rough country').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await row(page, 2)
    .getByRole('button', { name: /^Paradise/ })
    .click();
  await expectGain(page, runJson('plan', 'Seattle-Mt Rainier-Seattle', '--mode', 'drive', '--layover', '2d'));
  expectNear((await shownGain(page)).gainNs, trueNs, 0.3);
});

test('a drag takes the height of its new ground, in one step of undo, and an elevation file betters it', async () => {
  const page = await newPlan();
  await type(page.getByLabel('Add a place'), '46.2,-121.9,10 46.8,-121.2,20');
  await expect
    .poll(async () => (await centreOf(pin(page, 1))).y - (await centreOf(pin(page, 2))).y, PATIENCE)
    .toBeGreaterThan(200);
  const from = await centreOf(pin(page, 2));
  await drag(page, from, { x: from.x - 60, y: from.y + 60 });
  await row(page, 2).getByText('from the bundled grid').waitFor();
  expect(Number(await heightOf(page, 2).inputValue())).toBeGreaterThan(700);
  await button(page, 'Undo').click();
  await expect.poll(() => heightOf(page, 2).inputValue(), PATIENCE).toBe('20');
  await button(page, 'Redo').click();

  await dropFiles(page, [{ name: 'N46W122.hgt', content: Buffer.alloc(99) }]);
  await page.getByText('N46W122.hgt is cut off or damaged').waitFor();
  await dropFiles(page, [{ name: 'N46W122.hgt', content: srtmTile(46, -122, () => 1234) }]);
  await row(page, 2).getByText('from your elevation file').waitFor();
  expect([await heightOf(page, 1).inputValue(), await heightOf(page, 2).inputValue()]).toEqual(['10', '1234']);

  await button(page, 'On the map').click();
  await page.getByRole('button', { name: 'On the map', pressed: true }).waitFor();
  // Well below the top of the map, where messages and progress may lie.
  await page.mouse.click(from.x - 250, from.y + 180);
  const master = page.getByRole('group', { name: "Master clock's place" });
  await expect.poll(() => master.getByLabel('Above sea level').inputValue(), PATIENCE).toBe('1234');
  await button(page, 'Remove N46W122.hgt').click();
  await master.getByText('from the bundled grid').waitFor();
});

test('a high place near the laboratory is found and planned', async () => {
  const page = await newPlan();
  await button(page, 'High places').click();
  await type(page.getByRole('dialog').getByLabel('Laboratory'), 'NIST');
  await page.getByRole('row', { name: /Pikes Peak.*model-recalled/ }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'Plan Pikes Peak').click();
  await expectGain(page, runJson('plan', 'NIST-Pikes Peak-NIST', '--mode', 'drive', '--layover', '2d'));
});

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runJson, scratchFolder } from '../support/cli';
import { choose, type } from '../support/page-actions';
import { expectGain, openTrips, PATIENCE, shownGain } from '../support/trips-page';
import { dropFiles } from '../support/window';

const OUT = 'docs/examples/out.csv';
const tripRows = (page) => page.getByRole('region', { name: 'Trips', exact: true }).getByRole('listitem');
const tripNames = (page) => tripRows(page).locator('.name .ellipsis').allInnerTexts();
const dotColors = (page) =>
  tripRows(page)
    .locator('i')
    .evaluateAll((dots) => dots.map((dot) => getComputedStyle(dot).color));

/** A drive from a valley to a hut, a stay of ten hours, and the drive back. */
const WEEKEND = {
  name: 'weekend.csv',
  content: [
    'time,lat,lon,alt (m)',
    '2025-06-01T08:00:00Z,46.95,7.45,550',
    '2025-06-01T10:00:00Z,46.75,7.6,1500',
    '2025-06-01T20:00:00Z,46.75,7.6,1500',
    '2025-06-01T22:00:00Z,46.95,7.45,550',
  ].join('\n'),
};

test('a cropped trip has the gain that its range had', async () => {
  const { page } = await openTrips();
  await dropFiles(page, [WEEKEND]);
  await page.getByRole('heading', { name: 'weekend' }).waitFor();
  await page.getByRole('region', { name: 'Legs and stops' }).getByRole('button', { name: /10 h/ }).click();
  const range = page.getByRole('region', { name: 'Over the range' });
  const overRange = await shownGain(range, 'Gain over the range');
  // 950 m for ten hours.
  expect(overRange.gainNs).toBeCloseTo(3.73, 1);
  await range.getByRole('button', { name: 'Crop' }).click();
  await range.waitFor({ state: 'detached' });
  await expect.poll(() => shownGain(page), PATIENCE).toEqual(overRange);
});

test("the user's first trip sends the 1971 trips away, and Undo brings them back", async () => {
  const { page } = await openTrips();
  await dropFiles(page, [OUT]);
  await expect.poll(() => tripNames(page), PATIENCE).toEqual(['out']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(async () => (await tripNames(page)).length, PATIENCE).toBe(2);
  await type(page.getByLabel('Your measured gain'), '-50');
  await dropFiles(page, [OUT]);
  await expect.poll(async () => (await tripNames(page)).length, PATIENCE).toBe(3);
});

test('a plan and its recording share one master, differ in colour, and reopen as they were left', async () => {
  const [dataFolder, path] = [scratchFolder(), join(scratchFolder(), 'Visit.flyingclock')];
  const first = await openTrips({ dataFolder });
  let { page } = first;
  await choose(page, 'New plan', 'Up a mountain');
  await page.getByRole('button', { name: 'Done' }).click();
  await choose(page, 'New plan', 'Out and back');
  await page.getByRole('button', { name: 'Done' }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Attach the recorded track' }).click();
  await (await chooser).setFiles(OUT);
  await page.getByRole('heading', { name: 'out', exact: true }).waitFor();
  await expect.poll(async () => new Set(await dotColors(page)).size, PATIENCE).toBe(3);
  await type(page.getByRole('combobox', { name: "Master clock's place" }), '51.42,-0.34,12');
  await expectGain(page, runJson('analyze', OUT, '--master', '51.42,-0.34,12'));
  await page.getByRole('button', { name: 'Hide Up a mountain' }).click();
  const left = await shownGain(page);
  await first.choosePath(path, () => choose(page, 'File', 'Save as'));
  await page.getByText(`Saved ${path}`).waitFor();
  await first.close();

  const { trips } = runJson('analyze', path);
  expect(trips.map(({ name, master }) => [name, master.heightM])).toEqual([
    ['Up a mountain', 550],
    ['Out and back', 12],
    ['out', 12],
  ]);
  ({ page } = await openTrips({ dataFolder, args: [path] }));
  await page.getByRole('heading', { name: 'out', exact: true }).waitFor();
  expect(await shownGain(page)).toEqual(left);
  await page.getByRole('button', { name: 'Show Up a mountain' }).waitFor();
  expect(await page.getByText('Unsaved', { exact: true }).count()).toBe(0);
});

test('every template opens on a trip that its clock can see', async () => {
  const { page } = await openTrips();
  await page.getByRole('button', { name: 'New plan' }).click();
  const [, ...labels] = await page.getByRole('menuitem').locator('span:first-child').allInnerTexts();
  await page.keyboard.press('Escape');
  expect(labels.length).toBeGreaterThanOrEqual(4);
  for (const label of labels.filter((each) => !each.endsWith('…'))) {
    await choose(page, 'New plan', label);
    await page.getByText('Yes, clearly').waitFor();
    await page.getByRole('button', { name: 'Undo' }).click();
    await page.getByRole('region', { name: 'Route' }).waitFor({ state: 'detached' });
  }
});

test('all legs change at once, and a stay is typed in words', async () => {
  const { page } = await openTrips();
  await choose(page, 'New plan', 'Out and back');
  const all = page.getByRole('group', { name: 'All legs' });
  await type(all.getByLabel('Altitude'), 'FL390');
  await page.getByLabel('Units').selectOption('m, km/h');
  await type(all.getByLabel('Ground speed'), '800');
  await type(page.getByRole('group', { name: 'Waypoint 2' }).getByLabel('Stay'), '2 days');
  const start = await page.getByLabel('Start', { exact: true }).inputValue();
  const flags = ['--cruise', 'FL390', '--speed', '800km/h', '--layover', '48h', '--start', start];
  await expectGain(page, runJson('plan', 'LHR-IAD-LHR', ...flags));
});

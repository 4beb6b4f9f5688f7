import { expect, test } from 'vitest';
import { centreOf, choose, drag } from '../support/page-actions';
import { openTrips, PATIENCE } from '../support/trips-page';
import { dropFiles } from '../support/window';

const widthOf = async (locator) => Math.round((await locator.boundingBox()).width);
const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);
const SMALL = { viewport: { width: 1024, height: 640 } };

test('the keyboard reaches Play at once, and keeps its place through the route editor', async () => {
  const { page } = await openTrips();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: 'Pause' }).waitFor();

  await choose(page, 'New plan', 'Draw or type');
  await expect.poll(() => hasFocus(page.getByLabel('Add a place')), PATIENCE).toBe(true);
  await page.getByRole('button', { name: 'Done' }).press('Enter');
  await expect.poll(() => hasFocus(page.getByRole('button', { name: 'Edit route' })), PATIENCE).toBe(true);
});

test('the slider keeps its room in a small window, and the panels fold and resize', async () => {
  const { page } = await openTrips(SMALL);
  const slider = page.getByLabel('Time since the start');
  await page.getByRole('button', { name: 'Edit route' }).click();
  expect(await widthOf(slider)).toBeGreaterThan(100);
  await page.getByRole('button', { name: 'Done' }).click();

  const result = page.getByRole('complementary', { name: 'Result' });
  const edge = page.getByRole('separator', { name: 'Width of the right panel' });
  const from = await centreOf(edge);
  await drag(page, from, { x: 1024 - 380, y: from.y });
  expect(await widthOf(result)).toBe(380);
  const map = page.getByRole('application');
  const before = { map: await widthOf(map), slider: await widthOf(slider) };
  await page.getByRole('button', { name: 'Fold the right panel' }).click();
  // The map takes the room. The slider shares it with the date and the label of Present, which come back.
  expect(await widthOf(map)).toBeGreaterThan(before.map + 350);
  expect(await widthOf(slider)).toBeGreaterThan(before.slider + 100);
  await edge.press('Enter');
  expect(await widthOf(result)).toBe(380);
});

test('an error replaces the one before, and goes with Escape or the next success', async () => {
  const { page } = await openTrips();
  const alerts = () => page.getByRole('alert').allInnerTexts();
  const refuse = async (name) => {
    await dropFiles(page, [{ name, content: '%PDF-1.4' }]);
    await expect.poll(alerts, PATIENCE).toEqual([expect.stringContaining(name)]);
  };
  await refuse('first.pdf');
  await refuse('second.pdf');
  await page.keyboard.press('Escape');
  expect(await alerts()).toEqual([]);
  await refuse('third.pdf');
  await dropFiles(page, ['docs/examples/out.csv']);
  await expect.poll(alerts, PATIENCE).toEqual([]);
});

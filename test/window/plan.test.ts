import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runJson, scratchFolder } from '../support/cli';
import { expectNear } from '../support/numbers';
import { centreOf, choose, drag, type } from '../support/page-actions';
import { expectGain, numbersIn, openTrips, PATIENCE, plannerFor, shownGain } from '../support/trips-page';

const pin = (page, number) => page.getByRole('button', { name: new RegExp(`^Waypoint ${number},`) });
const names = (page) =>
  page.getByLabel('Name', { exact: true }).evaluateAll((fields) => fields.map(({ value }) => value));
const expectNames = (page, expected) => expect.poll(() => names(page), PATIENCE).toEqual(expected);
const sagnacNs = async (page) =>
  numbersIn(
    await page
      .getByRole('row', { name: /Sagnac/ })
      .first()
      .innerText(),
  )[0];
const POSITION = expect.stringMatching(/° [NS], .*° [EW]/);

test('a route is typed, and edited in the table', async () => {
  const { page } = await openTrips();
  await choose(page, 'New plan', 'Draw or type');
  await type(page.getByLabel('Add a place'), 'IAD-LHR');
  const plan = await plannerFor(page);
  await expectGain(page, plan('IAD-LHR'));

  const leg = page.getByRole('group', { name: 'Leg 1' });
  await type(leg.getByLabel('Altitude'), '11 km');
  await type(leg.getByLabel('Ground speed'), '900km/h');
  await expectGain(page, plan('IAD-LHR', '--cruise', '11000m', '--speed', '250m/s'));
  await page.getByLabel('Units').selectOption('ft, kt');
  expect(await leg.getByLabel('Ground speed').inputValue()).toBe('486');

  await type(page.getByLabel('Start', { exact: true }), '2030-01-01 00:00');
  await type(leg.getByLabel('Arrival'), '2029-12-31 10:00');
  await page.getByRole('alert').getByText('must arrive later').waitFor();
  await type(leg.getByLabel('Arrival'), '2030-01-01 10:00');
  await leg.getByText('in 10 h').waitFor();
  // With the value taken, the key undoes the edit although the field still has the focus.
  await page.keyboard.press('Control+z');
  await leg.getByText('in 6 h').waitFor();
  await page.keyboard.press('Control+Shift+z');
  await leg.getByText('in 10 h').waitFor();

  await leg.getByLabel('Long way round').check();
  await expect.poll(() => sagnacNs(page), PATIENCE).toBeGreaterThan(50);
  for (let step = 0; step < 5; step++) await page.getByRole('button', { name: 'Undo' }).click();
  await type(page.getByLabel('Add a place'), 'hong kong intern');
  await expectNames(page, ['IAD', 'LHR', 'HKG']);
  await page.getByRole('button', { name: 'Close loop' }).click();
  await page.getByRole('button', { name: 'Reverse' }).click();
  await expectGain(page, plan('IAD-HKG-LHR-IAD'));
  await page.getByRole('button', { name: 'Delete waypoint 2' }).click();
  await expectGain(page, plan('IAD-LHR-IAD'));
});

test('waypoints are dragged, pulled out of a leg and deleted on the map, each as one step of undo', async () => {
  const { page } = await openTrips();
  await choose(page, 'New plan', 'Draw or type');
  await type(page.getByLabel('Add a place'), '0,-30,0 0,-10,0');
  await expect.poll(() => sagnacNs(page), PATIENCE).toBeLessThan(-11);
  const straight = await shownGain(page);
  const [start, end] = [await centreOf(pin(page, 1)), await centreOf(pin(page, 2))];

  // The gain follows while the button is still down.
  await page.mouse.move(end.x, end.y);
  await page.mouse.down();
  await page.mouse.move((start.x + end.x) / 2, end.y, { steps: 5 });
  await expect.poll(async () => Math.abs((await sagnacNs(page)) + 208 / 36), PATIENCE).toBeLessThan(0.1);
  await page.mouse.up();
  await page.keyboard.press('Control+z');
  await expect.poll(() => shownGain(page), PATIENCE).toEqual(straight);

  const middle = { x: (start.x + end.x) / 2, y: start.y };
  await drag(page, middle, { x: middle.x, y: middle.y + 90 });
  await expectNames(page, [POSITION, expect.stringMatching(/° S, 20\.\d+° W/), POSITION]);
  await pin(page, 2).click({ button: 'right' });
  await expectNames(page, [POSITION, POSITION]);
  await page.keyboard.press('Control+z');
  await pin(page, 2).press('Delete');
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect.poll(() => shownGain(page), PATIENCE).toEqual(straight);
  await page.keyboard.press('Control+Shift+z');
  await expectNames(page, [POSITION, POSITION, POSITION]);
});

test('a route near the pole gets the polar view, where it can be drawn on, and names stay text', async () => {
  const { page } = await openTrips();
  await choose(page, 'New plan', 'Draw or type');
  await type(page.getByLabel('Add a place'), '80,0,0 80,180,0');
  await expect.poll(() => page.getByLabel('Map view').inputValue(), PATIENCE).toBe('north');
  const [from, to] = [await centreOf(pin(page, 1)), await centreOf(pin(page, 2))];
  await page.mouse.click(from.x + (from.y - to.y) / 2, (from.y + to.y) / 2);
  await expectNames(page, [POSITION, POSITION, POSITION]);
  const [latDeg, lonDeg] = numbersIn((await names(page))[2]);
  expectNear(latDeg, 80, 0.3);
  expectNear(lonDeg, 90, 1);

  await type(page.getByLabel('Name', { exact: true }).first(), '<b>x</b>');
  await expect.poll(() => pin(page, 1).innerText(), PATIENCE).toBe('<b>x</b>');
});

test('a recorded track is attached to its plan, and shows where the gains part', async () => {
  const track = join(scratchFolder(), 'flown.csv');
  const { page } = await openTrips();
  await choose(page, 'New plan', 'Out and back');
  const plan = await plannerFor(page);
  const flown = plan('LHR-IAD-LHR', '--cruise', 'FL390', '--series', track);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Attach the recorded track' }).click();
  await (await chooser).setFiles(track);
  const differenceNs = flown.gainNs - plan('LHR-IAD-LHR').gainNs;
  expectNear(numbersIn(await page.getByRole('row', { name: /In all/ }).innerText())[0], differenceNs, 0.02);
  await page.getByText('Main cause: Gravity').waitFor();
});

test("the mountain template is moved to the user's own places, and answers whether the clock will see it", async () => {
  const { page } = await openTrips();
  await choose(page, 'New plan', 'Up a mountain');
  for (const [number, place] of [
    [1, '47.6,-122.2,300'],
    [2, '46.79,-121.74,1640'],
  ]) {
    await page.getByRole('button', { name: `Move waypoint ${number}` }).click();
    await type(page.getByLabel('Move from'), place);
    await page.getByLabel('Move from').waitFor({ state: 'detached' });
  }
  await expectNames(page, ['Valley lab', 'Mountain hut', 'Valley lab']);
  const route = '47.6,-122.2,300 46.79,-121.74,1640 47.6,-122.2,300';
  const planned = runJson('plan', route, '--mode', 'drive', '--layover', '2d', '--clock', 'chip-scale');
  await expectGain(page, planned);
  await page.getByLabel('Clock', { exact: true }).selectOption('chip-scale');
  await page.getByText(planned.campaign.summary).waitFor();
});

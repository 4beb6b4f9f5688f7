import { expect, test } from 'vitest';
import { runJson } from '../support/cli';
import { expectNear } from '../support/numbers';
import { centreOf, choose, drag, type } from '../support/page-actions';
import { expectGain, numbersIn, openTrips, PATIENCE, plannerFor, shownGain } from '../support/trips-page';
import { accessibilityFaults } from '../support/window';

const clocksOnMap = async (page) => (await page.locator('.pin.clock').allInnerTexts()).flatMap(numbersIn);

test('the window opens on 1971, with the gains of the command line beside the published ones', async () => {
  const [east, west] = runJson('replay', 'hafele-keating-1971').trips;
  const { page } = await openTrips();
  await expectGain(page, east);
  await page.getByRole('button', { name: /^Westward, 1971/ }).click();
  await expectGain(page, west);
  const comparison = await page.getByRole('region', { name: 'Predicted against measured' }).innerText();
  for (const text of ['−40 ± 23', '−59 ± 10', '+275 ± 21', '+273 ± 7', '4 clocks', 'reconstruction'])
    expect(comparison).toContain(text);

  // The slider moves both clocks, whose gains build up to the whole.
  const slider = page.getByLabel('Time since the start');
  await slider.press('Home');
  await expect.poll(() => clocksOnMap(page), PATIENCE).toEqual([0, 0]);
  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(async () => (await clocksOnMap(page))[1], PATIENCE).toBeGreaterThan(5);
  await page.getByRole('button', { name: 'Pause' }).click();
  await slider.press('End');
  await expect
    .poll(() => clocksOnMap(page), PATIENCE)
    .toEqual([east, west].map(({ gainNs }) => Number(gainNs.toFixed(1))));

  // A leg, or a range dragged on a chart, has a gain of its own.
  await page.getByRole('button', { name: /^Honolulu → Guam/ }).click();
  const legNs = west.sections.find(({ name }) => name === 'Honolulu → Guam').gainNs;
  expectNear((await shownGain(page, 'Gain over the range')).gainNs, legNs, 0.05);
  await page.getByRole('button', { name: 'Clear the range' }).click();
  const middle = await centreOf(page.getByRole('img', { name: /Running gain/ }).locator('.u-over'));
  await drag(page, middle, { x: middle.x + 400, y: middle.y });
  const secondHalfNs = west.sections
    .filter(({ startsAfterS }) => startsAfterS > west.durationS / 2)
    .reduce((sum, { gainNs }) => sum + gainNs, 0);
  expectNear((await shownGain(page, 'Gain over the range')).gainNs, secondHalfNs, 2);
});

test('the master is set by airport, coordinates or a click, and a measurement is compared in σ', async () => {
  const { page } = await openTrips();
  await choose(page, 'New plan', 'Out and back');
  const plan = await plannerFor(page);
  const planned = (...flags) => plan('LHR-IAD-LHR', ...flags);
  await expectGain(page, planned());
  const place = page.getByLabel("Master clock's place").getByRole('combobox');
  await type(place, 'denver intern');
  await expectGain(page, planned('--master', 'DEN'));
  await type(place, '-35.4,148.98,690');
  const prediction = planned('--master', '-35.4,148.98,690');
  await expectGain(page, prediction);
  await type(place, '95,0,0');
  await page.getByRole('alert').getByText('within ±90°').waitFor();

  await type(page.getByLabel('Your measured gain'), (prediction.gainNs + 10).toFixed(3));
  await type(page.getByLabel('Its uncertainty'), '2');
  await page.getByText(`differ by ${(10 / Math.hypot(2, prediction.uncertaintyNs)).toFixed(1)}σ`).waitFor();

  await page.getByRole('button', { name: 'On the map' }).click();
  const dulles = await centreOf(page.getByRole('button', { name: /^Waypoint 2/ }));
  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByRole('button', { name: 'Fit the trips into view' }).click();
  await page.mouse.click(dulles.x + 200, dulles.y + 100);
  const site = page.getByRole('group', { name: "Master clock's place" });
  await site.getByText(/from the bundled grid|on the open sea/).waitFor();
  expect(await site.innerText()).toMatch(/° N, .*° W/);
});

test.each(['light', 'dark'])(
  'the trips page has no serious accessibility findings in the %s theme',
  async (colorScheme) => {
    const { page } = await openTrips({ colorScheme, viewport: { width: 1280, height: 720 } });
    await page.getByRole('button', { name: /^Dulles → London/ }).click();
    await page.getByLabel('Gain over the range').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await choose(page, 'New plan', 'Balloon');
    await page.getByRole('group', { name: 'Leg 2' }).waitFor();
    await page.getByLabel('Add a place').fill('lond');
    await page.getByRole('option', { name: /LHR/ }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
  },
);

import { expect, test } from 'vitest';
import { runJson } from '../support/cli';
import { type } from '../support/page-actions';
import { expectGain, openTrips, PATIENCE } from '../support/trips-page';
import { accessibilityFaults } from '../support/window';

const PROJECT = 'docs/examples/calibration.flyingclock';
const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const expectText = (locator, pattern) => expect.poll(() => locator.innerText(), PATIENCE).toMatch(pattern);

test('the temperature, the comparisons on the way and the budget act on the measured gain', async () => {
  const measured = runJson('measure', PROJECT);
  const { page } = await openTrips({ args: [PROJECT] });
  await press(page, 'Clocks');
  await press(page, 'Measure');
  await expectGain(page, measured, 'Measured gain');
  await page.getByText(/cs2.* changed its rate by \+4\d/).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await press(page, 'Remove case.csv');
  await page.getByText('cannot be seen in these readings').waitFor();
  await page
    .getByRole('region', { name: 'Temperature' })
    .locator('input[type=file]')
    .setInputFiles('docs/examples/case.csv');
  await expectGain(page, measured, 'Measured gain');

  await press(page, 'Add a line');
  await type(page.getByRole('group', { name: 'Budget line 3' }).getByLabel('Size', { exact: true }), '20');
  await type(page.getByLabel('Coverage factor k'), '3');
  await expectText(
    page.getByLabel('Expanded', { exact: true }),
    `± ${Math.round(3 * Math.hypot(20, measured.uncertaintyNs))} ns (k = 3)`,
  );
});

test('the network table is saved as CSV, and a further visit is a new one', async () => {
  const { page, download } = await openTrips({ args: [PROJECT], colorScheme: 'dark' });
  await press(page, 'Network');
  await type(page.getByLabel('Site', { exact: true }), '=Lab');
  await page.getByRole('row', { name: /^=Lab 2025/ }).waitFor();
  expect(String((await download(() => press(page, 'Save as CSV'))).bytes)).toMatch(
    /,'=Lab,2025-03-09T12:00:00Z,4[01]\d\./,
  );
  await press(page, 'Add a visit');
  await page.getByRole('row', { name: /^Member 2 2025-03-10/ }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a gain typed without an uncertainty is not counted in σ', async () => {
  const { page } = await openTrips({ args: [PROJECT] });
  const region = page.getByRole('region', { name: 'Predicted against measured' });
  await type(page.getByLabel('Your measured gain'), '100');
  await expectText(region, /differ by [\d.]+ ns; no uncertainty given/);
  await type(page.getByLabel('Its uncertainty'), '5');
  await expectText(region, /differ by [\d.]+σ/);
});

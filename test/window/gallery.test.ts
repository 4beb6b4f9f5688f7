import { expect, onTestFinished, test } from 'vitest';
import { formatUncertain } from '../../shared/units/format';
import { runJson } from '../support/cli';
import { expectNear } from '../support/numbers';
import { accessibilityFaults, openWindow } from '../support/window';

test('an experiment is read in the gallery, copied into the project and exported', async () => {
  const window = await openWindow();
  onTestFinished(window.close);
  const { page } = window;
  const { trips, comparisons } = runJson('replay', 'thule');
  const gain = formatUncertain(trips[0].gainNs, trips[0].uncertaintyNs);

  await page.getByRole('button', { name: 'Experiments', exact: true }).click();
  const overview = page.getByRole('region', { name: 'Overview' });
  await overview.getByRole('button', { name: 'Thule, 1977' }).press('Enter');
  const rows = runJson('replay', '--all').experiments.flatMap((experiment) => experiment.comparisons);
  expect(await overview.getByRole('rowheader').allInnerTexts()).toEqual(rows.map(({ label }) => label));
  const detail = await page.getByRole('complementary', { name: 'Experiment' }).innerText();
  for (const text of [comparisons[0].ours.text, '35 ± 2 ns', '38 ± 5 ns', 'assumed']) expect(detail).toContain(text);

  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByRole('button', { name: 'Copy to project' }).click();
  await page.locator('.headline', { hasText: gain.split(' ')[0] }).waitFor();

  const save = (name) =>
    window.download(async () => {
      await page.getByRole('button', { name: 'Export' }).click();
      await page.getByRole('menuitem', { name }).click();
    });
  const series = await save('Series as CSV');
  expect(series.name).toBe('thule-1977-series.csv');
  expectNear(Number(series.bytes.toString().split(',').at(-1)), trips[0].gainNs, 1e-6);
  const report = (await save('Report on this trip')).bytes.toString();
  expect(report).toContain(gain);
  expect(report).not.toContain('Eastward');
  expect([window.errors, window.foreignRequests]).toEqual([[], []]);
});

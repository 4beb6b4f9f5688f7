import { test } from 'vitest';
import { runJson } from '../support/cli';
import { expectGain, openTrips } from '../support/trips-page';
import { dropFiles } from '../support/window';

test("the README's walk: two legs and a clock log, dropped on the window, end in the comparison", async () => {
  const legs = ['docs/examples/out.csv', 'docs/examples/back.csv'];
  const log = 'docs/examples/comparisons.csv';
  const [predicted, measured] = [runJson('analyze', ...legs), runJson('measure', log)];
  const { page } = await openTrips();
  await dropFiles(page, legs);
  await page.getByRole('dialog').getByRole('button', { name: 'Open', exact: true }).click();
  await expectGain(page, predicted);

  await dropFiles(page, [log]);
  await page.getByRole('button', { name: "Use as this trip's measurement" }).click();
  await page.getByRole('button', { name: 'Trips', exact: true }).click();
  const sigmas =
    Math.abs(measured.gainNs - predicted.gainNs) / Math.hypot(measured.uncertaintyNs, predicted.uncertaintyNs);
  await page
    .getByRole('region', { name: 'Predicted against measured' })
    .getByText(`differ by ${sigmas.toFixed(1)}σ`)
    .waitFor();
});

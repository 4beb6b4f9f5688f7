import { expect, test } from 'vitest';
import { runJson, scratchFile } from '../support/cli';
import { logCsv, normalSource, simulateCampaign } from '../support/clocks';
import { openTrips } from '../support/trips-page';
import { accessibilityFaults, dropFiles } from '../support/window';

const logNamed = (name, whiteFrequencyAt1s) => ({
  name,
  content: logCsv(
    simulateCampaign({ whiteFrequencyAt1s }, normalSource(1), { away: 1 / 24, gainNs: 0, startS: 1.7e9 }),
  ),
});

test('two logs are overlaid, drawn against time, and saved as CSV', async () => {
  const logs = [logNamed('steady.csv', 1e-11), logNamed('rough.csv', 1e-10)];
  const { page, download } = await openTrips();
  await page.getByRole('button', { name: 'Clocks', exact: true }).click();
  await page.getByRole('button', { name: 'Stability', exact: true }).click();
  await page.getByText('How steady is your clock?').waitFor();
  await dropFiles(page, logs);
  await page.getByText('Overlapping ADEV, with 68 % intervals').waitFor();
  for (const title of ['Phase less its mean rate', 'Fractional frequency']) await page.getByText(title).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  const { bytes } = await download(() => page.getByRole('button', { name: 'Save the deviations as CSV' }).click());
  for (const { name, content } of logs) {
    const [{ tauS, adev }] = runJson('stability', scratchFile(name, content)).points;
    expect(String(bytes)).toContain(`${name},${tauS},${adev},`);
  }
});

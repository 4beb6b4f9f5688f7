import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/cli';
import { dropFiles, openWindow } from '../support/window';

const TRACK = 'time,lat,lon,alt\n2025-03-01T00:00:00Z,46,7,3000\n2025-03-03T00:00:00Z,46.1,7,3500\n';

/** A copy of the build whose worker dies on a file named fatal.csv, and never finishes one named endless.csv. */
function faultyBuild() {
  const root = scratchFolder();
  for (const name of ['out', 'package.json']) cpSync(name, join(root, name), { recursive: true });
  const worker = join(root, 'out', 'main', 'worker.cjs');
  const faults = `require('node:worker_threads').parentPort.on('message', (job) => {
    if (JSON.stringify(job).includes('fatal.csv')) process.exit(7);
    if (JSON.stringify(job).includes('endless.csv')) for (;;);
  });`;
  writeFileSync(worker, `${faults}\n${readFileSync(worker, 'utf8')}`);
  return root;
}

test('when the worker dies or is cancelled, the window says so and goes on', async () => {
  const { page, close } = await openWindow({ root: faultyBuild() });
  onTestFinished(close);
  const headline = page.locator('.headline').first();
  const before = await headline.innerText();

  await dropFiles(page, [{ name: 'fatal.csv', content: TRACK }]);
  await page.getByText('The computation stopped unexpectedly (exit status 7)').waitFor();
  await page.keyboard.press('Escape');
  await dropFiles(page, [{ name: 'endless.csv', content: TRACK }]);
  await page.getByRole('progressbar').waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText('Cancelled.').waitFor();
  expect(await headline.innerText()).toBe(before);

  await dropFiles(page, [{ name: 'climb.csv', content: TRACK }]);
  await page.getByRole('complementary', { name: 'Result' }).getByText('climb').first().waitFor();
  await expect.poll(() => headline.innerText(), { timeout: 60_000 }).toMatch(/^\+\d/);
});

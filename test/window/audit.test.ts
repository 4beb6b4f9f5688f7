import { expect, test } from 'vitest';
import { cabinCsv } from '../support/cabin-track';
import { runJson, scratchFile } from '../support/cli';
import { expectGain, openTrips } from '../support/trips-page';
import { accessibilityFaults, dropFiles } from '../support/window';

test("each alternative to a cabin's altitude is one click, and can be taken back", async () => {
  const track = scratchFile('watch.csv', cabinCsv());
  const predicted = (...flags) => runJson('analyze', track, ...flags);
  const { page } = await openTrips();
  await dropFiles(page, [track]);
  await expectGain(page, predicted());
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByRole('button', { name: /Cruise at 12/ }).click();
  await expectGain(page, predicted('--cruise-height', '12000m'));
  await page.keyboard.press('Control+z');
  await expectGain(page, predicted());

  await page.getByRole('button', { name: /Keep the recorded heights/ }).click();
  await expectGain(page, predicted('--doubtful-heights', 'keep'));
  const choice = page.getByRole('combobox', { name: 'Doubtful heights' });
  expect(await choice.inputValue()).toBe('keep');
  await choice.selectOption('');
  await expectGain(page, predicted());
});

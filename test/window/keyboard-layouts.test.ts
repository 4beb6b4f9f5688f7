import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cli';
import { choose } from '../support/page-actions';
import { openTrips, PATIENCE } from '../support/trips-page';

test('undo, redo, save, new and open work on a Russian keyboard', async () => {
  const { page, choosePath } = await openTrips();
  const control = (key, code) => page.locator('body').dispatchEvent('keydown', { key, code, ctrlKey: true });
  const plan = page.getByRole('heading', { name: 'Out and back' });
  const path = join(scratchFolder(), 'Рейс.flyingclock');
  await choose(page, 'New plan', 'Out and back');
  await plan.waitFor();
  await control('я', 'KeyZ');
  await plan.waitFor({ state: 'detached' });
  await control('н', 'KeyY');
  await choosePath(path, () => control('ы', 'KeyS'));
  await expect.poll(() => page.title(), PATIENCE).toMatch(/^Рейс/);
  expect(existsSync(path)).toBe(true);
  await control('т', 'KeyN');
  await expect.poll(() => page.title(), PATIENCE).toMatch(/^Untitled/);
  await choosePath(path, () => control('щ', 'KeyO'));
  await expect.poll(() => page.title(), PATIENCE).toMatch(/^Рейс/);
});

import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openTrips, PATIENCE } from '../support/trips-page';
import { accessibilityFaults } from '../support/window';

test('a term explains itself by keyboard and under the pointer, and leads into the manual', async () => {
  const { page } = await openTrips();
  const [term, card] = [page.getByRole('button', { name: 'Sagnac', exact: true }), page.getByRole('note')];
  await term.press('Enter');
  expect(await card.innerText()).toContain('Once round the equator is 207 ns');
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await card.waitFor({ state: 'detached' });

  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  const picture = page
    .getByRole('article', { name: /^Teaching/ })
    .getByRole('img')
    .first();
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth), PATIENCE).toBe(1280);
  await page.keyboard.press('Escape');
  await expect.poll(() => page.locator(':focus').allInnerTexts(), PATIENCE).toEqual(['Sagnac']);

  await page.getByRole('button', { name: 'Model-recalled', exact: true }).hover();
  await card.getByText('has not been checked').waitFor();
});

test('the manual holds every page, follows its links, and is searched', async () => {
  const { page } = await openTrips({ colorScheme: 'dark' });
  await page.keyboard.press('F1');
  const manual = page.getByRole('dialog', { name: 'Manual' });
  const [pages, article] = [manual.getByRole('navigation').getByRole('button'), manual.getByRole('article')];
  await article.waitFor();
  expect(await pages.count()).toBe(1 + readdirSync('docs').filter((name) => name.endsWith('.md')).length);
  expect(await accessibilityFaults(page)).toEqual([]);

  await article.getByRole('link', { name: 'installing', exact: true }).click();
  await article.getByRole('heading', { name: 'Installing', level: 1 }).waitFor();
  await manual.getByRole('button', { name: 'Back' }).click();
  await article.getByRole('heading', { name: 'Flying Clock', level: 1 }).waitFor();

  await manual.getByRole('searchbox').fill('Bangkok bulges');
  expect(await pages.allInnerTexts()).toEqual(['Teaching with the 1971 flights']);
  await page.keyboard.press('Enter');
  expect(await article.locator('.found').innerText()).toContain('parked at Bangkok');
});

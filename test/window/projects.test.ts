import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/cli';
import { accessibilityFaults, dropFiles, openWindow } from '../support/window';

const TRACK = 'time,lat,lon,alt\n2025-03-01T00:00:00Z,46,7,3000\n2025-03-03T00:00:00Z,46.1,7,3500\n';
const WAIT = { timeout: 60_000 };

async function started(options) {
  const window = await openWindow(options);
  onTestFinished(window.close);
  const { page } = window;
  await page.getByRole('complementary', { name: 'Result' }).locator('.headline').first().waitFor();
  return {
    ...window,
    async menu(name) {
      await page.getByRole('button', { name: 'File', exact: true }).click();
      await page.getByRole('menuitem', { name }).first().click();
    },
    press: (name) => page.getByRole('dialog').getByRole('button', { name, exact: true }).click(),
    titled: (title) => expect.poll(() => page.title(), WAIT).toBe(`${title} – Flying Clock`),
    trips: () => page.getByRole('complementary', { name: 'Trips and legs' }).innerText(),
  };
}

async function rename({ page, menu, titled }, name) {
  await menu('Rename…');
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
  await titled(`• ${name}`);
}

async function saveAs(window, path) {
  await window.choosePath(path, () => window.menu('Save as…'));
  await window.page.getByText(`Saved ${path}`).waitFor();
}

const nameIn = (path) => JSON.parse(readFileSync(path, 'utf8')).project.name;

test('a project with a track is saved, and opens from the recent list after a restart', async () => {
  const [dataFolder, path] = [scratchFolder(), join(scratchFolder(), 'Alps.flyingclock')];
  const first = await started({ dataFolder });
  await first.menu('New project');
  await expect.poll(first.trips, WAIT).not.toMatch(/eastward/i);
  await dropFiles(first.page, [{ name: 'climb.csv', content: TRACK }]);
  await first.titled('• Untitled');
  const gain = await first.page.locator('.headline').first().innerText();
  await first.page.getByRole('button', { name: 'Use the dark theme' }).click();
  await first.choosePath(path, () => first.page.keyboard.press('ControlOrMeta+s'));
  await first.titled('Alps');
  expect([first.errors, first.foreignRequests]).toEqual([[], []]);
  await first.close();

  const second = await started({ dataFolder });
  await second.menu('Alps');
  await second.titled('Alps');
  await expect.poll(() => second.page.locator('.headline').first().innerText(), WAIT).toBe(gain);
  expect(await second.page.locator('html').getAttribute('data-theme')).toBe('dark');
});

test('unsaved work comes back after a crash, still unsaved, and after a reload', async () => {
  const dataFolder = scratchFolder();
  const first = await started({ dataFolder, host: 'browser' });
  const kept = first.page.waitForResponse((response) => response.request().postData()?.includes('Precious'));
  await dropFiles(first.page, [{ name: 'climb.csv', content: TRACK }]);
  await first.titled('• Untitled');
  await rename(first, 'Precious');
  await kept;
  await first.kill();
  await first.page.getByRole('dialog', { name: 'Flying Clock has stopped' }).waitFor();

  const second = await started({ dataFolder });
  await second.titled('• Precious');
  await second.page.getByText('Restored your unsaved work').waitFor();
  expect(await second.trips()).toContain('climb');
  second.page.on('dialog', (dialog) => dialog.accept());
  await second.page.reload();
  await second.titled('• Precious');
});

test('unsaved changes are guarded, and a file that changed on disk is not replaced unasked', async () => {
  const window = await started();
  const path = join(scratchFolder(), 'a.flyingclock');
  await saveAs(window, path);
  await rename(window, '<b>Edited</b>');
  await window.menu('New project');
  await window.page.getByRole('dialog', { name: 'Save the changes to “<b>Edited</b>”?' }).waitFor();
  await window.press('Cancel');
  await window.titled('• <b>Edited</b>');

  writeFileSync(path, readFileSync(path, 'utf8').replace('"name": "a"', '"name": "Theirs"'));
  await window.menu('New project');
  await window.press('Save');
  await window.page.getByRole('dialog', { name: 'a.flyingclock has changed on disk' }).waitFor();
  expect(nameIn(path)).toBe('Theirs');
  await window.press('Replace');
  await window.titled('Untitled');
  expect(nameIn(path)).toBe('<b>Edited</b>');

  await rename(window, 'Scrap');
  await window.menu('New project');
  await window.press('Discard');
  await window.titled('Untitled');
});

test('a dropped project opens; a damaged or newer one, or a failed save, leaves the open work', async () => {
  const window = await started();
  const { page } = window;
  const folder = scratchFolder();
  await saveAs(window, join(folder, 'Sent.flyingclock'));
  const text = readFileSync(join(folder, 'Sent.flyingclock'), 'utf8');
  await rename(window, 'Mine');
  const drop = async (content) => {
    await dropFiles(page, [{ name: 'dropped.flyingclock', content }]);
    await window.press('Discard');
  };
  await drop(text.slice(0, 500));
  await page.getByText('dropped.flyingclock is damaged: it is cut off').waitFor();
  await drop(text.replace(/"version": \d+/, '"version": 99'));
  await page.getByText('was saved by a newer Flying Clock').waitFor();
  await window.choosePath(join(folder, 'missing', 'a'), () => window.menu('Save as…'));
  await page.getByText(/Cannot write .*no such file or folder/).waitFor();
  await window.titled('• Mine');
  await drop(text);
  await window.titled('Sent');
});

test.each(['light', 'dark'])(
  "the browser host's file dialog browses, makes folders and opens (%s)",
  async (colorScheme) => {
    const window = await started({ host: 'browser', colorScheme });
    const { page } = window;
    const folder = scratchFolder();
    mkdirSync(join(folder, 'old'));
    writeFileSync(join(folder, 'notes.txt'), '');
    const name = page.getByLabel('File name or path');
    const entries = page.getByRole('list', { name: 'Folders and projects' }).getByRole('button');

    await window.choosePath(folder, () => window.menu('Save as…'));
    await expect.poll(() => entries.allInnerTexts(), WAIT).toEqual(['old']);
    await name.fill('2026');
    await window.press('New folder');
    await expect.poll(() => name.inputValue(), WAIT).toBe('Untitled.flyingclock');
    await name.fill('Trip');
    await window.press('Save');
    await window.titled('Trip');
    expect(existsSync(join(folder, '2026', 'Trip.flyingclock'))).toBe(true);

    await window.menu('New project');
    await window.titled('Untitled');
    await window.choosePath('nothing', () => page.keyboard.press('ControlOrMeta+o'));
    await page.getByText(`There is no ${join(folder, '2026', 'nothing')}`).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await entries.filter({ hasText: 'Trip.flyingclock' }).click();
    await window.titled('Trip');
    expect(window.errors).toEqual([]);
  },
);

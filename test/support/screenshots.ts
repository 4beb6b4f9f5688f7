// `npm run docs:screenshots` remakes the pictures in docs/images from the built app: all, or those that it is given by name.
import { spawnSync } from 'node:child_process';
import { choose, type } from './page-actions';
import { openWindow } from './window';

const PROJECTOR = { width: 1280, height: 720 };

/** The first step of docs/mountain-trip.md. */
async function findHighPlaces(page) {
  await choose(page, 'New plan', 'Draw or type');
  await page.getByRole('button', { name: 'High places' }).click();
  const dialog = page.getByRole('dialog');
  await type(dialog.getByLabel('Laboratory'), 'Seattle');
  await dialog.getByLabel('Clock', { exact: true }).selectOption('caesium-high-performance');
  await type(dialog.getByLabel('Stay'), '3d');
  await dialog.getByText('in a stay of 72 h').waitFor();
}

const SCENES = {
  'replay-1971': { colorScheme: 'light', act: (page) => page.getByLabel('Time since the start').fill('560') },
  presenting: {
    colorScheme: 'dark',
    viewport: PROJECTOR,
    async act(page) {
      await page.getByRole('button', { name: 'Present' }).click();
      await page.getByRole('dialog').getByRole('button', { name: 'Pause' }).click();
      await page.getByRole('dialog').getByLabel('Time since the start').fill('128');
    },
  },
  comparing: {
    colorScheme: 'light',
    viewport: PROJECTOR,
    async act(page) {
      await page.getByRole('button', { name: 'Compare' }).click();
      await page.getByLabel('Earth’s spin').fill('0');
    },
  },
  'high-places': { colorScheme: 'light', act: findHighPlaces, part: (page) => page.getByRole('dialog') },
  planning: {
    colorScheme: 'light',
    async act(page) {
      await findHighPlaces(page);
      await page.getByRole('button', { name: /^Plan Paradise/ }).click();
    },
  },
  measuring: {
    colorScheme: 'light',
    args: ['docs/examples/calibration.flyingclock'],
    async act(page) {
      for (const name of ['Clocks', 'Measure']) await page.getByRole('button', { name, exact: true }).click();
      await page.getByLabel('Measured gain', { exact: true }).waitFor();
    },
  },
};

for (const [name, { act, part = (page) => page, ...options }] of Object.entries(SCENES)) {
  if (process.argv.length > 2 && !process.argv.includes(name)) continue;
  const { page, close } = await openWindow({ viewport: { width: 1440, height: 810 }, ...options });
  try {
    await page.getByLabel('Gain', { exact: true }).waitFor();
    await act(page);
    await page.evaluate('document.activeElement.blur()');
    await page.mouse.move(0, 0);
    await page.waitForTimeout(5000);
    const path = `docs/images/${name}.png`;
    await part(page).screenshot({ path });
    // The pictures are bundled with the app, and a palette makes them a third of the size.
    const { status } = spawnSync('pngquant', ['--nofs', '--force', '--output', path, path]);
    if (status !== 0) console.warn(`${path} is left large: install pngquant.`);
  } finally {
    await close();
  }
}

// `npm run docs:screenshots` remakes the pictures in docs/images from the built app: all, or those that it is given by name.
import { choose } from './page-actions';
import { dropFiles, openWindow } from './window';

const PROJECTOR = { width: 1280, height: 720 };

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
  planning: {
    colorScheme: 'dark',
    async act(page) {
      await choose(page, 'New plan', 'Round the world');
      await page.getByRole('button', { name: 'Mirror' }).click();
    },
  },
  measuring: {
    colorScheme: 'light',
    async act(page) {
      await dropFiles(page, ['docs/examples/out.csv', 'docs/examples/back.csv']);
      await page.getByRole('dialog').getByRole('button', { name: 'Open', exact: true }).click();
      await page.getByLabel('Crop from').waitFor();
      await dropFiles(page, ['docs/examples/comparisons.csv']);
      await page.getByRole('button', { name: "Use as this trip's measurement" }).waitFor();
    },
  },
};

for (const [name, { colorScheme, viewport = { width: 1440, height: 810 }, act }] of Object.entries(SCENES)) {
  if (process.argv.length > 2 && !process.argv.includes(name)) continue;
  const { page, close } = await openWindow({ colorScheme, viewport });
  try {
    await page.getByLabel('Gain', { exact: true }).waitFor();
    await act(page);
    await page.evaluate('document.activeElement.blur()');
    await page.mouse.move(0, 0);
    await page.waitForTimeout(3000);
    await page.screenshot({ path: `docs/images/${name}.png` });
  } finally {
    await close();
  }
}

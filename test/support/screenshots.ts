// `npm run docs:screenshots` remakes the pictures in docs/images from the built app.
import { choose } from './page-actions';
import { dropFiles, openWindow } from './window';

const SCENES = {
  'replay-1971': { colorScheme: 'light', act: (page) => page.getByLabel('Time since the start').fill('560') },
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
      await page.getByRole('button', { name: 'Open as a clock log' }).click();
    },
  },
};

for (const [name, { colorScheme, act }] of Object.entries(SCENES)) {
  const { page, close } = await openWindow({ colorScheme, viewport: { width: 1440, height: 810 } });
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

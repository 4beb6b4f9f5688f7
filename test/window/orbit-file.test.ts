import { expect, test } from 'vitest';
import { runJson, scratchFile } from '../support/cli';
import { sp3Of } from '../support/device-files';
import { expectGain, openTrips } from '../support/trips-page';
import { flyOrbit } from '../support/true-orbits';
import { dropFiles } from '../support/window';

test('a dropped orbit file asks for its satellite, and gives what the command line does', async () => {
  const fly = (perigeeM) => flyOrbit({ perigeeM, eccentricity: 0.16, durationS: 86_400, stepS: 300 });
  const names = Array.from({ length: 24 }, (_, index) => `E${String(index + 1).padStart(2, '0')}`);
  const [usual, lower] = [fly(2.3e7), fly(1.72e7)];
  const content = sp3Of(Object.fromEntries(names.map((name) => [name, name === 'E14' ? lower : usual])));
  const { page } = await openTrips();
  await dropFiles(page, [{ name: 'day.sp3', content }]);
  const dialog = page.getByRole('dialog');
  await dialog.getByText('E14').click();
  await dialog.getByRole('button', { name: /^(Open|Add|Import)/ }).click();
  await expectGain(page, runJson('analyze', scratchFile('day.sp3', content), '--track', 'E14'));
  expect(await page.locator('li.selected').innerText()).toContain('E14');
});

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runJson, scratchFile, scratchFolder } from '../support/cli';
import { expectGain, openTrips, PATIENCE } from '../support/trips-page';
import { era5, FLIGHT_CSV, netcdf4 } from '../support/weather-files';
import { accessibilityFaults, dropFiles } from '../support/window';

test('the atmosphere is chosen in the result panel, and a dropped weather file stays in the project', async () => {
  const [track, weather] = [scratchFile('flight.csv', FLIGHT_CSV), scratchFile('day.nc', await netcdf4(era5()))];
  const predicted = (atmosphere) => runJson('analyze', track, '--atmosphere', atmosphere);
  const { page, choosePath } = await openTrips();
  const control = page.getByRole('combobox', { name: 'Atmosphere' });
  expect(await control.count()).toBe(0);

  await dropFiles(page, [track, weather]);
  await expectGain(page, predicted(weather));
  expect(await accessibilityFaults(page)).toEqual([]);
  await control.selectOption('standard');
  await expectGain(page, predicted('standard'));
  await page.getByRole('button', { name: 'Use the climate' }).click();
  await expectGain(page, predicted('climate'));

  await dropFiles(page, [{ name: 'day.grib', content: 'GRIB' }]);
  await page.getByText('day.grib is a GRIB file').waitFor();
  expect(await control.inputValue()).toBe('climate');
  await dropFiles(page, [weather]);
  await expectGain(page, predicted(weather));

  const project = join(scratchFolder(), 'day.flyingclock');
  await choosePath(project, () => page.keyboard.press('Control+s'));
  await expect.poll(() => runJson('analyze', project).trips.at(-1).gainNs, PATIENCE).toBe(predicted(weather).gainNs);
});

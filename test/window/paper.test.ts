import { expect, it, onTestFinished } from 'vitest';
import { simulatedTable } from '../../shared/vlbi/simulate';
import { runJson, scratchFile } from '../support/cli';
import { BASELINE, simulateDelays } from '../support/delays';
import { expectNear } from '../support/numbers';
import { ISS_TLE } from '../support/tles';
import { accessibilityFaults, dropFiles, openWindow } from '../support/window';

async function openPage(name, options = {}) {
  const window = await openWindow(options);
  onTestFinished(async () => {
    const faults = [...window.errors, ...window.foreignRequests];
    await window.close();
    expect(faults).toEqual([]);
  });
  const { page } = window;
  await page.getByRole('status', { name: 'Gain', exact: true }).waitFor();
  await page.getByRole('button', { name: 'More' }).first().click();
  await page.getByRole('menuitem', { name }).click();
  const settings = page.getByRole('complementary', { name: 'Settings' });
  const results = page.getByRole('region', { name: 'Results' });
  return {
    page,
    settings,
    results,
    async type(label, text) {
      await settings.getByLabel(label, { exact: true }).fill(text);
      await page.keyboard.press('Enter');
    },
    /** The first number of a result, once it has become `expected`. */
    async shows(label, expected, tolerance) {
      const read = async () =>
        parseFloat(
          (await results.getByRole('status', { name: label, exact: true }).innerText())
            .replace('−', '-')
            .replace(/\u202f/g, ''),
        );
      await expect
        .poll(async () => Math.abs((await read()) - expected), { timeout: 30_000 })
        .toBeLessThanOrEqual(tolerance);
    },
  };
}

it('converts a time, refuses one that never was, and undoes', async () => {
  const { page, results, type, shows } = await openPage('Time scales');
  await type('Reading', '2000-04-01 06:00');
  await shows('TDB minus TT', 1638.4, 0.2);
  expect(await results.getByRole('table', { name: 'Time scales' }).innerText()).toContain(
    '2000-04-01 06:01:04.184000000',
  );
  expect(await accessibilityFaults(page)).toEqual([]);

  await type('Reading', '2000-04-01 23:59:60');
  expect(await results.getByRole('alert').innerText()).toMatch(/no leap second/);
  await page.getByRole('button', { name: 'Undo' }).click();
  await shows('TDB minus TT', 1638.4, 0.2);
});

it('gives a delay, and solves a table for the clock that was put in', async () => {
  const { page, settings, results, type, shows } = await openPage('VLBI', { colorScheme: 'dark' });
  await results.getByText('Earth orientation was not given').waitFor();
  await settings.getByRole('combobox', { name: 'Station 1' }).selectOption(BASELINE.station1);
  await settings.getByRole('combobox', { name: 'Station 2' }).selectOption(BASELINE.station2);
  await type('UT1 − UTC', '-0.21');
  await type('Pole x', '0.03');
  await type('Pole y', '0.37');
  const flags = ['--station1', 'Westford', '--station2', 'Wettzell', '--eop', '-0.21,0.03,0.37'];
  await shows(
    'Delay',
    runJson('vlbi', ...flags, '--source', '3C345', '--utc', '2020-03-10T09:00Z').consensusDelayNs,
    0.051,
  );
  expect(await accessibilityFaults(page)).toEqual([]);

  await settings.getByRole('button', { name: 'Clocks from delays' }).click();
  const rows = simulateDelays(12, -75, 2).map(({ utc, source, delayNs }) => `${utc},${source.name},${delayNs},0.1`);
  await results
    .locator('input[type=file]')
    .setInputFiles(scratchFile('delays.csv', ['time,source,delay (ns),sigma', ...rows, ''].join('\n')));
  await shows('Clock offset', -75, 0.001);
  expect(await accessibilityFaults(page)).toEqual([]);
});

it('puts a solved offset in the network table', async () => {
  const { page, results, shows } = await openPage('VLBI');
  await page.getByRole('button', { name: 'Network', exact: true }).click();
  await page.getByRole('button', { name: 'Add a visit', exact: true }).click();
  await page.getByRole('button', { name: 'More' }).first().click();
  await page.getByRole('menuitem', { name: 'VLBI' }).click();
  await results.getByRole('status', { name: 'Delay' }).waitFor();
  const setup = { station1: 'Goldstone', station2: 'Madrid' };
  const content = simulatedTable(setup, '1971-10-05T07:00Z', { offsetNs: 250, nsPerDay: 0, noiseNs: 0.1 }, () => 0.25);
  await dropFiles(page, [{ name: 'delays.csv', content }]);
  await shows('Clock offset', 250, 0.001);
  await page.getByRole('button', { name: 'Master at station 2' }).click();
  await page.getByRole('button', { name: 'Put it in the network table' }).click();
  await results.getByRole('cell', { name: /^−250\.0/ }).waitFor();
});

it('flies elements and a TLE, and adds the orbit to the trips', async () => {
  const { page, settings, results, shows } = await openPage('Orbits');
  await results.getByText('4.4647e-10').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await settings.getByRole('button', { name: 'TLE' }).click();
  await settings.getByLabel('Two-line element set').fill(ISS_TLE);
  const { gainNs } = runJson('orbit', '--tle', scratchFile('iss.tle', ISS_TLE));
  await shows('Gain', gainNs, 0.01);
  await settings.getByRole('button', { name: 'Add to the trips' }).click();
  await page.getByRole('button', { name: 'Edit orbit' }).waitFor();
  const shown = await page.getByRole('status', { name: 'Gain', exact: true }).innerText();
  expectNear(parseFloat(shown.replace('−', '-')), gainNs, 0.01);
});

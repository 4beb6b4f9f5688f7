import { expect, test } from 'vitest';
import { twoStations } from '../support/cggtts';
import { runJson, scratchFile } from '../support/cli';
import { logCsv, normalSource } from '../support/clocks';
import { campaign, FIRST_S, sidesOf, wrapped } from '../support/log-campaigns';
import { expectGain, openTrips } from '../support/trips-page';
import { accessibilityFaults, dropFiles } from '../support/window';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const TRACK = `time,lat,lon,alt_m
2025-03-07T00:00:00Z,39.70,-105.00,1600
2025-03-07T02:00:00Z,39.59,-105.64,4300
2025-03-08T22:00:00Z,39.59,-105.64,4300
2025-03-09T00:00:00Z,39.70,-105.00,1600
`;
const AWAY = ['--away', '2025-03-07,2025-03-09'];

async function openMeasure() {
  const track = scratchFile('mountain.csv', TRACK);
  const { page } = await openTrips();
  await dropFiles(page, [track]);
  await expectGain(page, runJson('analyze', track));
  await press(page, 'Clocks');
  await press(page, 'Measure');
  await page.getByText('What did the clock really gain?').waitFor();
  return page;
}

test('two files that wrap and have the other sign give one gain, and a cure can be undone', async () => {
  const log = campaign(1, { gainNs: 49, nsPerDay: 75 });
  const paths = sidesOf(wrapped({ ...log, values: log.values.map((ns) => -ns) }, 100)).map((side, i) =>
    scratchFile(['before.csv', 'after.csv'][i], logCsv(side).replace('offset_ns', 'UTC(k)-clock (ns)')),
  );
  const page = await openMeasure();
  await dropFiles(page, paths);
  await expectGain(page, runJson('measure', ...paths, ...AWAY, '--gain-near', '49'), 'Measured gain');
  await page.getByText('Joined as the files of one clock: before.csv, after.csv').waitFor();

  const before = page.getByRole('group', { name: 'before.csv', exact: true });
  const switched = before.getByLabel('Switch the sign');
  expect(await switched.isChecked()).toBe(true);
  await before.getByRole('button', { name: 'Keep the sign as written' }).click();
  await expect.poll(() => switched.isChecked()).toBe(false);
  await page.keyboard.press('Control+z');
  await expect.poll(() => switched.isChecked()).toBe(true);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('a second station is subtracted in common view', async () => {
  const { portable, master } = twoStations(
    campaign(2, { gainNs: 49, before: 2, after: 2, stepS: 960 }),
    FIRST_S,
    normalSource(3),
  );
  const paths = [scratchFile('portable.cggtts', portable), scratchFile('master.cggtts', master)];
  const page = await openMeasure();
  await dropFiles(page, [paths[0]]);
  await page.getByText('Preview and options').click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Subtract another log…')]);
  await chooser.setFiles(paths[1]);
  await page.getByText('The stations are compared in common view').waitFor();
  await expectGain(page, runJson('measure', paths[0], '--minus', paths[1], ...AWAY), 'Measured gain');
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Do not subtract master.cggtts');
  await page.getByText("the station's clock minus the system's time").waitFor();
});

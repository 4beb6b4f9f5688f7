import { expect, test } from 'vitest';
import { PROJECT_FORMAT } from '../../shared/project/file-type';
import { parseUtc } from '../../shared/time/utc';
import { runJson, scratchFile } from '../support/cli';
import { logCsv, normalSource, simulateCampaign, threeSitePlan } from '../support/clocks';
import { expectNear } from '../support/numbers';
import { type } from '../support/page-actions';
import { expectGain, numbersIn, openTrips, PATIENCE } from '../support/trips-page';
import { accessibilityFaults, dropFiles } from '../support/window';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const expectText = (locator, pattern) => expect.poll(() => locator.innerText(), PATIENCE).toMatch(pattern);

const CAESIUM = 'test/fixtures/clock-logs/caesium-comparisons.csv';
const TRACK = `time,lat,lon,alt_m
2025-03-08T00:00:00Z,39.70,-105.00,1600
2025-03-08T02:00:00Z,39.59,-105.64,4300
2025-03-10T22:00:00Z,39.59,-105.64,4300
2025-03-11T00:00:00Z,39.70,-105.00,1600
`;

test('from a track and a clock log to the comparison', async () => {
  const track = scratchFile('mountain.csv', TRACK);
  const prediction = runJson('analyze', track);
  const options = { gainNs: prediction.gainNs, startS: parseUtc('2025-03-08') };
  const log = simulateCampaign({ whiteFrequencyAt1s: 8.5e-12 }, normalSource(8), options);
  log.values[40] += 30;
  // As a counter started by the wrong clock would log it, and with no unit.
  const path = scratchFile('counter.csv', logCsv({ ...log, values: log.values.map((ns) => -ns) }).replace('_ns', ''));
  const measured = runJson('measure', path, '--unit', 'ns', '--negate');

  const { page } = await openTrips();
  await dropFiles(page, [track]);
  await expectGain(page, prediction);
  await press(page, 'Clocks');
  await press(page, 'Measure');
  await page.getByText('What did the clock really gain?').waitFor();

  await dropFiles(page, [{ name: 'photo.png', content: Buffer.from('\x89PNG\r\n', 'latin1') }]);
  await page.getByText('photo.png is a picture').waitFor();
  await dropFiles(page, [path]);
  await page.getByLabel('Unit of phase').selectOption('ns');
  await page.getByText('With the other sign this would match').waitFor();
  await page.getByLabel('Switch the sign').check();
  await expectGain(page, measured, 'Measured gain');
  await page.getByText(/^Outlier of \+[23]\d\.\d ns at 2025-03-02T16:00:00Z/).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);

  await press(page, "Use as this trip's measurement");
  await press(page, 'Show the trip');
  const sigmas = (measured.gainNs - prediction.gainNs) / Math.hypot(measured.uncertaintyNs, prediction.uncertaintyNs);
  expect(Math.abs(sigmas)).toBeLessThan(3);
  await expectText(page.getByLabel('Predicted against measured'), `differ by ${Math.abs(sigmas).toFixed(1)}σ`);
});

test('a clock is edited, fitted from a log, and sent round a network', async () => {
  const trips = [{ id: 'a', name: 'Round', path: threeSitePlan() }];
  const saved = { format: PROJECT_FORMAT, version: 1, project: { name: 'Test', trips }, files: [] };
  const { page } = await openTrips({
    args: [scratchFile('a.flyingclock', JSON.stringify(saved))],
    colorScheme: 'dark',
  });
  await press(page, 'Clocks');
  const verdict = page.getByLabel('Verdict');
  await expectText(verdict, /^Yes, clearly/);
  await type(page.getByLabel('White frequency at 1 s'), '3e-10');
  await expectText(verdict, /^No, it is lost/);
  await page.getByRole('button', { name: 'Delete this clock' }).click();
  await expectText(verdict, /^Yes, clearly/);
  expect(await accessibilityFaults(page)).toEqual([]);

  await press(page, 'Stability');
  await page.getByText('How steady is your clock?').waitFor();
  await dropFiles(page, [CAESIUM]);
  await page.getByRole('group', { name: 'Deviations' }).waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  await press(page, 'Use as my clock');
  expect(await page.getByLabel('Name', { exact: true }).inputValue()).toBe('My clock');
  expectNear(
    Number(await page.getByLabel('White frequency at 1 s').inputValue()),
    runJson('stability', CAESIUM).noise.whiteFrequencyAt1s,
    1e-14,
  );

  await press(page, 'Network');
  await press(page, 'Add a visit at each stop');
  await type(page.getByLabel('Portable − master, end', { exact: true }), '100');
  await type(
    page.getByRole('group', { name: 'Visit to London' }).getByLabel('Portable − member', { exact: true }),
    '-50',
  );
  const cells = page.getByRole('row', { name: /^London 2025/ }).getByRole('cell');
  await expectText(cells.nth(6), /±/);
  const [reading, start, relativity, share, offset] = (await cells.allInnerTexts())
    .slice(2)
    .map((text) => numbersIn(text)[0]);
  expect([reading, start]).toEqual([-50, 0]);
  expect(Math.min(relativity, share)).toBeGreaterThan(10);
  expectNear(offset, 50 + relativity + share, 0.15);
  expect(await accessibilityFaults(page)).toEqual([]);

  await press(page, 'Two fixed sites');
  await expectText(page.getByLabel('Rate', { exact: true }), '+3.5443');
  await type(page.getByLabel('Site − master'), '3.54427e-13');
  await expectText(page.getByRole('row', { name: /Height above the master/ }), /\+3250\.0\d ±/);
  expect(await accessibilityFaults(page)).toEqual([]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT_FORMAT } from '../../shared/project/file-type';
import { parseUtc } from '../../shared/time/utc';
import { refusal, run, runJson, scratchFile, scratchFolder } from '../support/cli';
import { DAY, logCsv, normalSource, simulateCampaign, threeSitePlan } from '../support/clocks';
import { expectNear } from '../support/numbers';

const CAESIUM = 'test/fixtures/clock-logs/caesium-comparisons.csv';
const AWAY = '2025-03-08T00:00:00Z,2025-03-11T00:00:00Z';

test('measure finds the gain that was put into a log, with or without --away', () => {
  const { gainNs, uncertaintyNs } = runJson('measure', CAESIUM, '--away', AWAY);
  expectNear(gainNs, 273, uncertaintyNs);
  expectNear(uncertaintyNs, 5.5, 2);
  expect(runJson('measure', CAESIUM).gainNs).toBe(gainNs);
  expect(runJson('measure', CAESIUM, '--away', '60742,60745', '--negate').gainNs).toBeCloseTo(-gainNs, 9);
  expect(run('measure', CAESIUM, '--clock', '5071a').stdout).toMatch(/^Gain \+27\d\.\d ± 5\.\d ns[^]*its data sheet/);
});

test('measure combines several logs into an ensemble', () => {
  const paths = [1, 2, 3, 4].map((seed) => {
    const log = simulateCampaign({ whiteFrequencyAt1s: 8.5e-12 }, normalSource(seed), {
      startS: parseUtc('2025-03-08'),
    });
    return scratchFile('clock.csv', logCsv(log));
  });
  const { gainNs, uncertaintyNs, clocks } = runJson('measure', ...paths, '--clock', '5071a');
  expectNear(uncertaintyNs, clocks[0].uncertaintyNs / 2, 0.05);
  expectNear(gainNs, 100, 2 * uncertaintyNs);
});

test('stability gives the deviations at the times asked for', () => {
  const path = scratchFile('alternating.txt', '1e-12\n-1e-12\n'.repeat(50));
  const { points } = runJson('stability', path, '--kind', 'frequency', '--interval', '10', '--taus', '10,20,1h');
  expect(points.map(({ tauS }) => tauS)).toEqual([10, 20, 3600]);
  expectNear(points[0].adev, Math.SQRT2 * 1e-12, 1e-24);
  expectNear(points[1].oadev, 0, 1e-24);
  expect(points[2].hdev).toBeNull();
});

test('rate works both ways, and takes a leading minus', () => {
  const places = ['--site', '-45.935,7.707,3500', '--master', '-45.015,7.639,250'];
  const rate = runJson('rate', ...places, '--measured', '3.54426986631e-13,1e-16', '--clock', 'maser', '--link', '0.1');
  expectNear(rate.fractionalRate, 3.54426986631e-13, 1e-19);
  expectNear(rate.nsPerDay, rate.fractionalRate * DAY * 1e9, 1e-9);
  expectNear(rate.levelling.heightDifferenceM, 3250, 1e-3);
  expectNear(rate.resolution.fiveSigmaS, (5 * Math.SQRT2 * 1e-10) / rate.fractionalRate, 10);
});

test('plan says whether a clock will see the gain', () => {
  const { gainNs, campaign } = runJson('plan', 'JFK-LHR-JFK', '--clock', 'caesium', '--clocks', '4');
  expectNear(campaign.sigmas, Math.abs(gainNs) / campaign.expectedErrorNs, 1e-9);
  expectNear(runJson('plan', 'JFK-LHR-JFK', '--clock', 'caesium').campaign.sigmas, campaign.sigmas / 2, 1e-6);
});

test('network prints the table of a saved project', () => {
  const site = { name: 'Boulder', latDeg: 39.995, lonDeg: -105.263, heightM: 1650, heightSigmaM: 1 };
  const visits = [{ id: 'b', site, utc: '2025-03-08T09:00:00Z', reading: { offsetNs: -400, uncertaintyNs: 1 } }];
  const trips = [{ id: 'a', name: 'Round', path: threeSitePlan(), network: { visits, rateNsPerDay: 8 } }];
  const saved = { format: PROJECT_FORMAT, version: 1, project: { name: 'Test', trips }, files: [] };
  const path = scratchFile('round.flyingclock', JSON.stringify(saved));
  const [{ offset, portable }] = runJson('network', path).trips[0].rows;
  expectNear(offset.offsetNs, 400 + 3 + portable.relativityNs, 1e-9);
  expect(run('network', path).stdout).toMatch(/Boulder +2025-03-08 09:00 +−400\.0 +\+3\.0/);
});

test.each([
  [['measure', CAESIUM, '--away', '2025-03-08'], /a start and an end/],
  [['measure', CAESIUM, '--away', '2024-03-08,2024-03-11'], /caesium-comparisons.csv: the log runs from 2025-03-01/],
  [['measure', CAESIUM, '--clock', 'sundial'], /no clock "sundial"/],
  [['stability', CAESIUM, '--taus', '100'], /not a multiple of the interval, 3600 s/],
  [['stability', CAESIUM, '--interval', '0'], /above zero/],
  [['rate', '--site', 'JFK', '--master', 'LHR', '--gravity', '980'], /--gravity is in m\/s²/],
  [['plan', 'JFK-LHR', '--clocks', '2'], /Name the clock/],
])('%j is refused with its cure', (args, message) => {
  expect(refusal(...args)).toMatch(message);
});

test('the sample of project format 1 still gives its measured gain and its network table', () => {
  const [sample, out] = ['test/fixtures/projects/v1-every-part.flyingclock', join(scratchFolder(), 'report.html')];
  runJson('report', sample, '--out', out);
  const { gainNs } = runJson('measure', 'docs/examples/comparisons.csv');
  const report = readFileSync(out, 'utf8');
  expect(report.slice(report.indexOf('Clock logs'))).toContain(`+${gainNs.toFixed(1)} ±`);
  expect(JSON.stringify(runJson('network', sample))).toContain('IAD');
});

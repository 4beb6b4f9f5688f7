// The calibration trip of the manual, whose simulated files hold known answers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseUtc } from '../../shared/time/utc';
import { simulateEnsemble, tableCsv } from '../support/campaigns';
import { refusal, run, runJson, scratchFile, scratchFolder } from '../support/cli';
import { normalSource } from '../support/clocks';
import { expectNear } from '../support/numbers';

const example = (name) => `docs/examples/${name}.csv`;
const HOME = ['measure', example('home'), '--column', 'cs1,cs2,cs3'];
const WHOLE = [...HOME, '--temperature', example('case'), '--between', example('between')];
const ALONG = ['--along', example('out'), '--along', example('back')];
const PROJECT = 'docs/examples/calibration.flyingclock';

test('temperature and the comparisons on the way bring three clocks to the prediction', () => {
  const measured = runJson(
    ...WHOLE,
    ...ALONG,
    '--budget',
    'Cables=300ps',
    '--budget',
    'Counter = 0.5, rectangular',
    '--coverage',
    '3',
  );
  const { gainNs, uncertaintyNs, predicted, budget, expanded, intercomparison, warnings } = measured;
  expectNear(gainNs, predicted.gainNs, 2 * uncertaintyNs);
  expect(warnings).toEqual([]);
  expect(intercomparison.changes).toMatchObject([{ clock: expect.stringContaining('cs2'), kind: 'rateChange' }]);
  expect(budget.map(({ name }) => name)).toEqual([
    'Clock noise',
    'Temperature',
    'Changes on the way',
    'Cables',
    'Counter',
  ]);
  expectNear(budget[3].uncertaintyNs, 0.3, 1e-12);
  expectNear(budget[4].uncertaintyNs, 0.5 / Math.sqrt(3), 1e-12);
  expect(expanded).toEqual({ coverageFactor: 3, uncertaintyNs: 3 * uncertaintyNs });
});

test('the project gives the same gain, files the table, and reports it all', () => {
  const { gainNs, uncertaintyNs, expanded } = runJson('measure', PROJECT);
  expectNear(gainNs, runJson(...WHOLE).gainNs, 1e-3);
  const [csv, html] = ['table.csv', 'report.html'].map((name) => join(scratchFolder(), name));
  const [{ offset, portable }] = runJson('network', PROJECT, '--csv', csv).trips[0].rows;
  expectNear(offset.offsetNs, 412, 2 * offset.uncertaintyNs);
  expect(portable.disturbanceNs).toBeLessThan(-20);
  const [headings, cells] = readFileSync(csv, 'utf8')
    .split('\n')
    .map((line) => line.split(','));
  expectNear(Number(cells[headings.indexOf('expanded_uncertainty_ns')]), 2 * offset.uncertaintyNs, 1e-5);

  runJson('report', PROJECT, '--out', html);
  const report = readFileSync(html, 'utf8');
  expect(report).toContain(`+${gainNs.toFixed(1)} ± ${expanded.uncertaintyNs.toFixed(1)} ns (k = 2)`);
  for (const part of ['Measured step', 'three-cornered hat', 'Cables']) expect(report).toContain(part);
  const manual = readFileSync('docs/calibration-trip.md', 'utf8');
  for (const [ns, sigma] of [
    [gainNs, uncertaintyNs],
    [offset.offsetNs, offset.uncertaintyNs],
  ]) {
    expect(manual).toContain(`+${ns.toFixed(1)} ± ${sigma.toFixed(1)}`);
  }
});

test('a clock that is read on the way follows the prediction once its temperature is allowed for', () => {
  const [cold, steadied] = [[], ['--temperature', example('case')]].map((flags) =>
    runJson('measure', example('throughout'), ...ALONG, ...flags),
  );
  expect(steadied.warnings).toEqual([]);
  expect(steadied.running[0].rmsResidualNs).toBeLessThan(cold.running[0].rmsResidualNs / 5);
});

test('readings on the way are listed with their residuals, and pairs can be named by number', () => {
  const { whole, records, pairs } = simulateEnsemble(Array(2).fill({ whiteFrequencyAt1s: 1e-12 }), normalSource(1), {
    startS: parseUtc('2025-03-08'),
  });
  const { stdout } = run('measure', scratchFile('all.csv', tableCsv([whole[0]])), ...ALONG);
  expect(stdout).toMatch(/Read on the way +71 times[^]*2025-03-08T01:00:00Z +\+1\.\d+ /);
  expect(stdout).toMatch(/Warnings[^]*on the way/);
  const logs = records.map((record) => scratchFile(`${record.name}.csv`, tableCsv([record])));
  const way = scratchFile('way.csv', tableCsv([{ ...pairs[0].record, name: 'offset' }]));
  expect(refusal('measure', ...logs, '--between', way)).toMatch(
    /names two of the clocks, which are 1 .*cs1.*--between 1-2=FILE/,
  );
  expect(runJson('measure', ...logs, '--between', `1-2=${way}`).intercomparison.count).toBe(71);
  expect(refusal('measure', ...logs, '--between', `2-1=${way}`)).toMatch(/only with the other sign/);
});

test.each([
  [['--tempco', '2e-13'], /--temperature FILE/],
  [['--temperature', example('case'), '--tempco', '2,5e-13'], /--tempco is a fractional rate/],
  [['--budget', 'Cables'], /like Cables=0.3ns/],
  [['--budget', 'Cables=0,3'], /like Cables=0.3ns/],
  [['--coverage', '95'], /from 1 to 10/],
  [['--master', 'LHR'], /--along FILE/],
])('%j is refused with its cure', (flags, message) => {
  expect(refusal(...HOME, ...flags)).toMatch(message);
});

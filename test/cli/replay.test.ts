import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { refusal, run, runJson, scratchFolder } from '../support/cli';
import { expectNear } from '../support/numbers';

test('replay gives both trips of 1971, east first, and writes a series for each', () => {
  const folder = scratchFolder();
  const { trips } = runJson('replay', 'hafele-keating-1971', '--series', join(folder, 'out.csv'));
  expect(trips.map(({ direction, published }) => [direction, published.measured.gainNs])).toEqual([
    ['east', -59],
    ['west', 273],
  ]);
  trips.forEach(({ gainNs, published }, index) => {
    expectNear(gainNs, published.predicted.gainNs, published.predicted.uncertaintyNs);
    const series = readFileSync(join(folder, `out-${index + 1}.csv`), 'utf8');
    expectNear(Number(series.split(',').at(-1)), gainNs, 1e-6);
  });
});

test('with no name it replays 1971, shows the four clocks and names the others', () => {
  const { stdout } = run('replay');
  for (const text of ['Hafele and Keating, 1971', 'Clock 447', 'reconstruction', 'skytree-2020']) {
    expect(stdout).toContain(text);
  }
});

test('--list and --all cover the same experiments, and recalled figures are marked', () => {
  const namesOf = (flag) => runJson('replay', flag).experiments.map(({ name }) => name);
  expect(namesOf('--all')).toEqual(namesOf('--list'));
  expect(run('replay', '--all').stdout).toContain('39.0 ± 2 ns (model-recalled)');
});

test('a wrong name is answered with the right ones', () => {
  expect(refusal('replay', 'michelson')).toMatch(/No experiment is named "michelson".*hafele-keating-1971/);
  expect(refusal('replay', 'gps', '--all')).toMatch(/either a name or --all/);
});

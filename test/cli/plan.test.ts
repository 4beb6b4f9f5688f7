import { join } from 'node:path';
import { expect, test } from 'vitest';
import { refusal, run, runJson, scratchFolder } from '../support/cli';
import { expectNear } from '../support/numbers';

test('New York to London has the Sagnac term of an independent implementation', () => {
  const { terms, gainNs } = runJson('plan', 'JFK-LHR', '--cruise', '11000m', '--speed', '250m/s');
  expectNear(terms.sagnacNs, -17.1258, 0.1);
  // The reference flies level from end to end.
  expectNear(gainNs, 1.755, 2.5);
});

test('a layover adds its time, and the table says where the master is', () => {
  const [short, long] = ['1h', '1d'].map((layover) => runJson('plan', 'JFK-DEN-JFK', '--layover', layover));
  expectNear(long.durationS - short.durationS, 23 * 3600, 1e-3);
  expectNear(long.gainNs - short.gainNs, 14.9, 0.1);
  expect(run('plan', 'JFK-LHR').stdout).toMatch(/^Gain .* ns[\s\S]*No master clock was named/);
});

test('its series is read back by analyze to the same gain', () => {
  const series = join(scratchFolder(), 'series.csv');
  const master = ['--master', '-33.95,151.18,6'];
  const planned = runJson('plan', 'SYD-LAX-THU', '--series', series, ...master);
  expectNear(runJson('analyze', series, ...master).gainNs, planned.gainNs, 1e-3);
});

test('with a clock it gives a verdict', () => {
  expect(run('plan', 'IAD-LAX-HKG-LHR-IAD', '--clock', 'caesium').stdout).toMatch(/Will it be seen\?/);
});

test.each([
  [['JFK'], /not a route/],
  [['JFK-QQQ'], /No airport has the code "QQQ"/],
  [['JFK-LHR', '--speed', '250'], /with its unit/],
  [['JFK-LHR', '--speed', '0kt'], /--speed 0kt must be/],
  [['JFK-LHR', '--layover', '-2h'], /--layover must be/],
  [['JFK-LHR', '--start', 'soon'], /not a time/],
])('plan %j is refused', (args, cause) => expect(refusal('plan', ...args)).toMatch(cause));

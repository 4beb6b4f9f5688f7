import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { refusal, run, runJson, scratchFolder } from '../support/cli';
import { expectNear } from '../support/numbers';
import { geoTiff } from '../support/terrain-files';

test('a name gives a place, where its height is from, and the other matches', () => {
  const found = runJson('place', 'Bern');
  expect(found).toMatchObject({ name: 'Bern', country: 'CH', heightM: 549, heightSource: 'town', warnings: [] });
  expect(found.matches.map(({ name }) => name)).toContain('New Bern');
});

test('a pasted position needs no quotes, and may start with a minus sign', () => {
  expect(runJson('place', '-33.9,', '18.6')).toMatchObject({ latDeg: -33.9, lonDeg: 18.6, heightSource: 'grid' });
});

test('the high places near a laboratory are listed, with recalled heights marked', () => {
  const { stdout } = run('place', 'NIST', '--clock', 'caesium', '--stay', '5d', '--within', '150km');
  expect(stdout).toMatch(/must go \d+ m up[^]*Mt Blue Sky +4310 m, model-recalled +\d+ km +\+24\.9\d ± /);
});

test('every command that takes a place takes an elevation file', () => {
  const path = join(scratchFolder(), 'dem.tif');
  writeFileSync(
    path,
    geoTiff({
      rows: [
        [1650, 1650],
        [1650, 1650],
      ],
      corner: [-121.75, 46.8],
      step: 0.02,
    }),
  );
  const [at, terrain] = ['46.786,-121.735', ['--terrain', path]];
  const onFile = { heightM: 1650, heightSource: 'terrain' };
  expect(runJson('place', at, ...terrain)).toMatchObject(onFile);
  expect(runJson('rate', '--site', at, '--master', 'SEA', ...terrain).site).toMatchObject(onFile);
  expect(runJson('orbit', '--launch', at, '--apogee', '100km', ...terrain).master).toMatchObject(onFile);
  expect(runJson('analyze', 'docs/examples/out.csv', '--master', at, ...terrain).master).toMatchObject(onFile);
  expect(runJson('time', '--utc', '2025-03-01T14:30:00Z', '--site', at, ...terrain).assumptions.join()).toMatch(
    /1650 ± 6 m/,
  );
  expectNear(runJson('plan', `SEA ${at} SEA`, '--mode', 'drive', '--layover', '2d', ...terrain).gainNs, 29.5, 0.3);
});

test("an airport's code keeps its meaning, with a warning where it is also a laboratory's", () => {
  expect(runJson('plan', 'JFK-LHR', '--master', 'NPL')).toMatchObject({
    master: { latDeg: expect.closeTo(-39, 1) },
    warnings: [expect.stringMatching(/National Physical Laboratory/)],
  });
});

test.each([
  [['46,7', '--terain', 'x'], /unknown option '--terain'/],
  [['46,7', '--terrain', 'package.json'], /not an elevation file/],
  [['46,7', '--within', '0'], /--within must be/],
  [['46,7', '--stay', '2d'], /--clock/],
])('place %j is refused', (args, cause) => expect(refusal('place', ...args)).toMatch(cause));

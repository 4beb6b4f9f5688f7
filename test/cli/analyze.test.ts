import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROJECT_FORMAT } from '../../shared/project/file-type';
import { refusal, run, runJson, scratchFile, scratchFolder } from '../support/cli';
import { expectNear } from '../support/numbers';
import { projectOf, refOf } from '../support/projects';

const reference = (name) => join('test/fixtures/reference', name);
const csv = (...rows) => ['time,lat,lon,altitude_m', ...rows.map((row) => `2025-03-01T${row}`), ''].join('\n');
const OUT = csv('00:00Z,51.47,-0.45,25', '00:25Z,52.3,-4.5,11000', '06:00Z,41,-100,11000', '06:30Z,39.86,-104.67,1655');
const BACK = csv(
  '16:30Z,39.86,-104.67,1655',
  '17:00Z,41,-100,11000',
  '22:35Z,52.3,-4.5,11000',
  '23:00Z,51.47,-0.45,25',
);

// Made-up trips, with the answers of an independent implementation as [value, tolerance].
test.each(JSON.parse(readFileSync(reference('trips.json'), 'utf8')))(
  '$file gives the reference',
  ({ file, flags, expected }) => {
    const result = runJson('analyze', reference(file), ...flags);
    for (const [key, [value, tolerance]] of Object.entries(expected)) {
      expectNear(
        key.split('.').reduce((part, name) => part[name], result),
        value,
        tolerance,
      );
    }
    expect(result.changes.length > 0).toBe(file.startsWith('mistimed'));
  },
);

test('the table shows the gain, the budget, what was changed and where the master stands', () => {
  const { stdout } = run('analyze', reference('mistimed-fixes-with-speed.csv.gz'));
  for (const text of [
    /^Gain \+0\.\d+ ± /,
    /Height .* bias/,
    /Dropped \d+ fixes/,
    /Retimed .* recorded ground speed/,
    /No master clock was named/,
    /starts in the air/,
  ]) {
    expect(stdout).toMatch(text);
  }
});

test('a master with a leading minus, a temperature offset and a crop are heeded', () => {
  const file = reference('one-long-leg-over-the-date-line.csv');
  const flags = [
    '--master',
    '-33.95,151.18,-5',
    '--altitude',
    'pressure',
    '--from',
    '2025-03-01T02:00Z',
    '--to',
    '2025-03-01T03:00Z',
  ];
  const [standard, cold] = [
    ['--atmosphere', 'standard'],
    ['--temperature-offset', '-10'],
  ].map((more) => runJson('analyze', file, ...flags, ...more));
  expect(standard).toMatchObject({ durationS: 3600, master: { latDeg: -33.95, heightM: -5 } });
  // Air that is 10 K colder lowers this pressure level by 444 m.
  expectNear(cold.gainNs - standard.gainNs, -0.174, 0.003);
});

test('files are the legs of one trip, and must not overlap', () => {
  const [out, back] = [scratchFile('out.csv', OUT), scratchFile('back.csv', BACK)];
  const whole = scratchFile('whole.csv', OUT + BACK.slice(BACK.indexOf('\n') + 1));
  const trip = runJson('analyze', back, out);
  expectNear(trip.gainNs, runJson('analyze', whole).gainNs, 1e-9);
  expect(trip.sections.map(({ name }) => name)).toEqual(['out', 'Stop at DEN', 'back']);
  expect(refusal('analyze', whole, back)).toMatch(/whole.csv and .*back.csv overlap/);
});

test.each([
  ['plan', 'JFK-LHR-DEN-JFK'],
  ['orbit', '--elements', '26600km,0.74,63.4'],
  ['orbit', '--launch', '37.9,-75.5,5', '--apogee', '300km', '--landing', '37,-72'],
  ['analyze', reference('mistimed-fixes.csv.gz')],
])('the series of %s %s reads back unchanged', (...command) => {
  const series = join(scratchFolder(), 'series.csv');
  const written = runJson(...command, '--master', '10,20,30', '--series', series);
  const read = runJson('analyze', series, '--master', '10,20,30');
  expectNear(read.gainNs, written.gainNs, 1e-3);
  expect(read).toMatchObject({ changes: [], warnings: [] });
});

describe('a route without times', () => {
  const route = (...points) =>
    scratchFile(
      'route.gpx',
      `<gpx><rte>${points.map(([lat, lon, more = '']) => `<rtept lat="${lat}" lon="${lon}">${more}</rtept>`).join('')}</rte></gpx>`,
    );

  test('it asks for what it lacks, and then is flown as a plan', () => {
    const file = route([40.639447, -73.779317], [51.4706, -0.461941]);
    expect(refusal('analyze', file)).toMatch(/--speed and --cruise/);
    expect(refusal('analyze', file, '--speed', '480kt')).toMatch(/--cruise/);
    const flags = ['--speed', '450kt', '--cruise', 'FL370'];
    expectNear(runJson('analyze', file, ...flags).gainNs, runJson('plan', 'JFK-LHR', ...flags).gainNs, 1e-3);
  });

  test('with heights of its own it needs only a speed', () => {
    const file = route([46, 7, '<ele>1000</ele>'], [46.1, 7, '<ele>3000</ele>']);
    const { terms, durationS } = runJson('analyze', file, '--speed', '1m/s');
    expectNear(durationS, 11_115, 2);
    expectNear(terms.gravityNs, 1.212, 0.002);
  });
});

describe('a project', () => {
  function projectFile(files) {
    const refs = Object.entries(files).map(([name, text]) => ({ ...refOf(name, text), lines: text.split('\n') }));
    const project = projectOf(refs.map(({ id, name }) => ({ id, name })));
    return scratchFile('work.json', JSON.stringify({ format: PROJECT_FORMAT, version: 1, project, files: refs }));
  }

  test('each trip is listed by name, and a lone one also stands at the top', () => {
    const file = projectFile({ 'out.csv': OUT, 'back.csv': BACK });
    const { gainNs } = runJson('analyze', scratchFile('back.csv', BACK));
    const both = runJson('analyze', file);
    expect(both).toEqual({
      trips: [expect.objectContaining({ name: 'out.csv' }), expect.objectContaining({ name: 'back.csv', gainNs })],
    });
    expect(runJson('analyze', file, '--trip', 'BACK.csv')).toMatchObject({ gainNs, trips: [{ gainNs }] });
    expect(refusal('analyze', file, '--trip', 'west')).toMatch(/no trip named "west".*2 "back.csv"/);
  });

  test('a fault names its trip, and flags for track files are refused', () => {
    const file = projectFile({ 'cut.csv': 'time,lat,lon,alt\n' });
    expect(refusal('analyze', file)).toMatch(/work.json, trip "cut.csv": cut.csv/);
    expect(refusal('analyze', file, '--altitude-unit', 'ft')).toMatch(/--altitude-unit is for track files/);
  });
});

test.each([
  [['--temperature-offset', '100'], /from -60 to 60 K/],
  [['--from', 'noon'], /"noon" is not a time/],
  [['--from', '2025-03-02'], /leaves nothing/],
  [['--speed', '480kt'], /--speed is for a route without times/],
  [['--trip', 'east'], /--trip is for a project/],
  [['no-such.csv'], /no-such.csv/],
])('%j is refused', (flags, message) => {
  expect(refusal('analyze', reference('boulder-for-a-day.csv'), ...flags)).toMatch(message);
});

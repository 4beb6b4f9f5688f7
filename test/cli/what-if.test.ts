import { expect, test } from 'vitest';
import { refusal, run, runJson } from '../support/cli';
import { expectNear } from '../support/numbers';

test('1971 on an Earth that does not turn is marked, beside the real trips', () => {
  const [real, still] = [runJson('replay'), runJson('replay', '--what-if', 'spin=0')];
  real.trips.forEach(({ gainNs, terms }, index) => {
    expect(still.trips[index].terms).toEqual({ ...terms, sagnacNs: 0 });
    expect(still.trips[index].whatIf).toMatchObject({ height: 1, speed: 1, spin: 0, real: { gainNs } });
  });
  expect(real.trips[0]).not.toHaveProperty('whatIf');
  expect(still.comparisons).toEqual(real.comparisons);
  expect(run('replay', '--what-if', 'spin=0').stdout).toMatch(/WHAT IF spin × 0 \(the real trip gains −38\.\d/);
});

test('a day at twice the height over the master gains twice as much, at any speed', () => {
  const day = [
    'analyze',
    'test/fixtures/reference/boulder-for-a-day.csv',
    '--master',
    '38.92,-77.07,0',
    '--altitude',
    'msl',
  ];
  const { gainNs, durationS } = runJson(...day, '--what-if', 'height=2', '--what-if', 'Speed = 3');
  expectNear(gainNs, 31.08, 0.03);
  expect(durationS).toBe(86_400);
});

test('a plan at half the speed keeps its layover', () => {
  const { durationS, terms, whatIf } = runJson('plan', 'JFK-LHR-JFK', '--what-if', 'speed=0.5');
  expectNear(durationS - 7200, 2 * (runJson('plan', 'JFK-LHR-JFK').durationS - 7200), 1e-3);
  expectNear(terms.speedNs, whatIf.real.terms.speedNs / 2, 1e-9);
});

test("a project's trips take it too", () => {
  const { trips } = runJson('analyze', 'test/fixtures/projects/v1-every-part.flyingclock', '--what-if', 'spin=0');
  expect(new Set(trips.map(({ terms }) => terms.sagnacNs))).toEqual(new Set([0]));
});

test.each([
  ['mass=2', 'not "mass=2"'],
  ['height=2km', 'not "height=2km"'],
  ['speed=0,5', 'from 0.001 to 100'],
  ['height=1,5', 'not "5"'],
  ['spin=1,spin=0', 'spin twice'],
  ['', 'takes plain factors'],
])('--what-if "%s" is refused', (text, cause) => {
  expect(refusal('plan', 'JFK-LHR', '--what-if', text)).toContain(cause);
});

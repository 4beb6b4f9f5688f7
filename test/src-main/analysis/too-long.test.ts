import { expect, test } from 'vitest';
import { loadGeoid } from '../../../shared/earth/geoid';
import { trajectoryOf } from '../../../shared/orbit/orbit-path';
import { sampleTrajectory } from '../../../shared/orbit/sample';
import { defaultLeg, planThrough } from '../../../shared/plan/editing/defaults';
import { refine, refuseTooLong } from '../../../shared/trip/refine';
import { trackOf } from '../../../shared/trip/track';
import { whatIf } from '../../../shared/trip/what-if';
import { parseDuration } from '../../../shared/units/quantities';
import { analyzeTrip } from '../../../src-main/analysis/analyze-trip';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { diskWorkspace } from '../../../src-main/hosts/cli/common/workspace';

const zigzag = (count, at) => Array.from({ length: count }, (_, i) => at(i, i % 2 ? 10 : -10, i % 2 ? 0 : 170));

function planOf(count, altitudeM) {
  const waypoints = zigzag(count, (i, latDeg, lonDeg) => ({
    name: `${i}`,
    latDeg,
    lonDeg,
    heightM: 0,
    stop: true,
    stayS: 0,
  }));
  const leg = { ...defaultLeg('flight'), altitudeM, flightLevel: false, pace: { durationS: 1e7 } };
  return planThrough(waypoints, leg, '2030-01-01T00:00:00Z');
}

test('the fixes that a track needs are counted before any is made', () => {
  const trackWith = (count) => ({
    ...trackOf(zigzag(count, (i, latDeg, lonDeg) => ({ timeS: 1e5 * i, latDeg, lonDeg, heightM: 0 }))),
    // Only the making of fixes reads this column.
    get stretch() {
      throw new Error('The work has begun.');
    },
  });
  expect(() => refine(trackWith(4000))).toThrow('The work has begun.');
  expect(() => refine(trackWith(5000))).toThrow('too much distance');
});

test('a plan is refused so', async () => {
  await expect(analyzeTrip({ path: planOf(60, 1e8) }, diskWorkspace)).rejects.toThrow('too much distance');
});

test('so is a what-if, which blames its factor', async () => {
  const real = await analyzeTrip({ path: planOf(12, 3e5) }, diskWorkspace);
  expect(() => whatIf(real, { height: 1000, speed: 1, spin: 1 })).toThrow(/^At 1000 times .* too much distance/);
});

test('a recording is refused before it is cleaned', async () => {
  const csv = `time,lat,lon,alt_m\n${zigzag(6000, (i, lat, lon) => `${1.2e9 + 80_000 * i},${lat},${lon},100\n`).join('')}`;
  const labels = [];
  const workspace = {
    ...diskWorkspace,
    open: () => memorySource('a', Buffer.from(csv)),
    report: ({ label }) => labels.push(label),
  };
  const path = { kind: 'recorded', legs: [{ file: { id: 'a', name: 'a' }, options: {} }] };
  await expect(analyzeTrip({ path }, workspace)).rejects.toThrow('too much distance');
  expect(labels.at(-1)).toBe('Reading a');
});

test('but not for false fixes, which cleaning drops', () => {
  const course = (stepS) => {
    const [timeS, latDeg, lonDeg] = [0, 1, 2].map((k) =>
      Float64Array.from(zigzag(20_000, (i, ...at) => [stepS * i, ...at][k])),
    );
    return { timeS, latDeg, lonDeg };
  };
  expect(() => refuseTooLong([course(600)])).not.toThrow();
  expect(() => refuseTooLong([course(6000)])).toThrow('too much distance');
});

test.each([
  ['a low orbit', 6.8e6, 0],
  ['a Molniya orbit', 2.66e7, 0.74],
  ["the Moon's distance", 4e8, 0],
])(
  '%s is refused after a survey, and the length that the refusal offers is taken',
  async (_, semiMajorAxisM, eccentricity) => {
    const angles = { inclinationDeg: 63, ascendingNodeDeg: 0, argumentOfPerigeeDeg: 0, meanAnomalyDeg: 0 };
    const trajectory = await trajectoryOf({
      kind: 'orbit',
      motion: { type: 'elements', semiMajorAxisM, eccentricity, ...angles },
    });
    const geoid = await loadGeoid();
    const SURVEY_STATES = 3 * 1024;
    function outcomeOf(durationS) {
      let states = 0;
      function stateAfter(elapsedS) {
        if (++states > SURVEY_STATES) throw new Error('The work has begun.');
        return trajectory.stateAfter(elapsedS);
      }
      try {
        sampleTrajectory({ ...trajectory, stateAfter }, durationS, geoid);
      } catch ({ message }) {
        return message;
      }
    }
    const [, most] = /can be followed for (.*) at most/.exec(outcomeOf(1e8));
    expect(outcomeOf(parseDuration(most))).toBe('The work has begun.');
    expect(outcomeOf(parseDuration(most) + 3600)).toContain(most);
  },
);

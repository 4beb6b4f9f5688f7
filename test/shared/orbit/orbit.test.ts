import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { C, GM } from '../../../shared/earth/constants';
import { toGeodetic } from '../../../shared/earth/ellipsoid';
import { seaLevelHeight } from '../../../shared/earth/geoid';
import { geopotential, normalPotential } from '../../../shared/earth/potential';
import { spinVelocity } from '../../../shared/ephemeris/spin';
import { dot, norm, subtract, turnAboutZ } from '../../../shared/numbers/vector';
import { orbitPath, trajectoryOf } from '../../../shared/orbit/orbit-path';
import { orbitCurves, summarizeOrbit } from '../../../shared/orbit/summary';
import { readTle } from '../../../shared/orbit/tle-text';
import { analyze } from '../../../shared/trip/prediction';
import { expectNear, SEEDED } from '../../support/numbers';
import { ISS_TLE as ISS } from '../../support/tles';

const elements = (semiMajorAxisM, eccentricity, inclinationDeg) => ({
  type: 'elements',
  semiMajorAxisM,
  eccentricity,
  inclinationDeg,
  ascendingNodeDeg: 40,
  argumentOfPerigeeDeg: 70,
  meanAnomalyDeg: 10,
});
const WALLOPS = { latDeg: 37.85, lonDeg: -75.47, heightM: 5 };
const arc = (more) => ({ type: 'ballistic', launch: WALLOPS, apogeeM: 10_224_000, ...more });
// Vanguard 1, the first case of Vallado and others, "Revisiting Spacetrack Report #3".
const VANGUARD = `1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753
2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667`;

async function fly(motion, more = {}) {
  const orbit = { kind: 'orbit', motion, ...more };
  const [trajectory, analysis] = [await trajectoryOf(orbit), analyze(await orbitPath(orbit))];
  return { trajectory, analysis, ...analysis.prediction, summary: summarizeOrbit(trajectory, analysis) };
}

/** Eq. (22) as printed, from the trajectory's own velocity, by Simpson's rule. */
function literalGainNs({ trajectory, analysis, durationS, master }) {
  const steps = 8000;
  let sum = 0;
  for (let step = 0; step <= steps; step++) {
    const elapsedS = (durationS * step) / steps;
    const { positionM, velocityMS } = trajectory.stateAfter(elapsedS);
    const point = toGeodetic(turnAboutZ(positionM, -7.292115e-5 * elapsedS));
    const heightM = seaLevelHeight(analysis.path.track.geoid, point.latDeg, point.lonDeg, point.heightM);
    const geoidPart = geopotential({ ...point, heightM }) - geopotential(point);
    const attraction = normalPotential(positionM) - norm(spinVelocity(positionM)) ** 2 / 2 + geoidPart;
    const weight = step === 0 || step === steps ? 1 : 2 + 2 * (step % 2);
    sum += weight * (geopotential(master) - attraction - dot(velocityMS, velocityMS) / 2);
  }
  return ((sum * durationS) / steps / 3 / C ** 2) * 1e9;
}

describe('a clock in orbit', () => {
  it('runs fast by the factory offset of GPS, with an eccentricity term of 2.29 µs × e', async () => {
    const { summary } = await fly(elements(26_561_750, 0.01, 55), { durationS: 30_000 });
    expectNear(summary.meanFractionalRate, 4.4647e-10, 1e-14);
    expectNear(summary.eccentricityAmplitudeNs, 22.9, 0.01);
  });

  it('shows the eccentricity term in the integrated gain', async () => {
    const { trajectory, analysis, summary } = await fly(elements(27_977_600, 0.162, 49.85));
    const { periodicNs, eccentricityNs } = orbitCurves(trajectory, analysis, summary);
    expectNear(Math.max(...periodicNs) - Math.min(...periodicNs), 2 * summary.eccentricityAmplitudeNs, 0.2);
    periodicNs.forEach((ns, index) => expectNear(ns, eccentricityNs[index], 0.2));
  });

  it.each([
    ['a polar low orbit', elements(6_800_000, 0.001, 90)],
    ['a retrograde orbit', elements(8_000_000, 0.1, 150)],
    ['a Molniya orbit', elements(26_600_000, 0.74, 63.4)],
    ['a geostationary orbit', elements(42_164_170, 0, 0)],
    ['a ballistic arc', arc({ flightS: 7000 })],
  ])('matches the printed Eq. (22) to 1e-17 in rate on %s', async (_, motion) => {
    const flown = await fly(motion, { startUtc: '2024-05-01T00:00:00Z' });
    expectNear(flown.gainNs, literalGainNs(flown), 1e-8 * flown.durationS);
  });

  it('refuses a trip too long to hold, and says how long it may be', async () => {
    await expect(fly(elements(4e8, 0, 0), { durationS: 3e7 })).rejects.toThrow(/can be followed for 12 d/);
  });

  it('refuses a height given for the semi-major axis', async () => {
    await expect(fly(elements(420_000, 0, 51))).rejects.toThrow(/under the ground.*Earth's centre/);
  });
});

describe('a TLE', () => {
  it('is propagated to the published position', async () => {
    const { stateAfter } = await trajectoryOf({ kind: 'orbit', motion: { type: 'tle', text: VANGUARD } });
    expectNear(norm(stateAfter(0).positionM), Math.hypot(7022465.29, -1400082.97, 39.95), 0.1);
    expectNear(stateAfter(360 * 60).positionM.z, -3536194.12, 0.1);
  });

  it('gives the rate of its mean orbit, within the flattening', async () => {
    const { summary, master, startUtc } = await fly({ type: 'tle', text: ISS });
    expect(startUtc).toBe('2008-09-20T12:25:40.104Z');
    expectNear(
      summary.meanFractionalRate,
      (geopotential(master) - (1.5 * GM) / summary.semiMajorAxisM) / C ** 2,
      3e-13,
    );
  });

  it('warns far from its epoch', async () => {
    const { warnings } = await fly({ type: 'tle', text: ISS }, { startUtc: '2008-11-01', durationS: 60 });
    expect(warnings[0]).toMatch(/41 days from the TLE's epoch/);
  });

  it('reads the same with squeezed spaces, hard spaces, blank lines and Windows line ends', () => {
    const clean = { ...readTle(ISS, 'a'), text: '' };
    expect(clean).toMatchObject({ name: 'ISS (ZARYA)', dragTerm: -0.11606e-4, eccentricity: 0.0006703 });
    for (const text of [
      ISS.replace(/ +/g, ' '),
      ISS.replaceAll(' ', '\u00a0'),
      `\ufeff${ISS.replaceAll('\n', ' \r\n\r\n')}`,
    ]) {
      expect({ ...readTle(text, 'a'), text: '' }).toEqual(clean);
    }
  });

  it('is picked from several by name or number', () => {
    const both = `${ISS}\n${VANGUARD}`;
    expect(readTle(both, 'a', 'zarya').text).toBe(ISS);
    expect(readTle(both, 'a', '5').text).toBe(VANGUARD);
    expect(() => readTle(both, 'a')).toThrow(/2 element sets.*--satellite/);
  });

  it.each([
    ['', /no TLE/],
    [ISS.replace('51.6416', '51.6417'), /line 3: its checksum/],
    [ISS.slice(0, -20), /line 3: this is not line 2/],
    [VANGUARD.split('\n')[0], /ends after line 1/],
    [`${VANGUARD.split('\n')[0]}\n${ISS.split('\n')[2]}`, /different satellites/],
  ])('is refused when damaged (%#)', (text, message) => {
    expect(() => readTle(text, 'a')).toThrow(message);
  });
});

describe('a ballistic arc', () => {
  it('reaches its apogee and lands where it is told', async () => {
    const { analysis, summary } = await fly(arc({ landing: { latDeg: 29, lonDeg: -47 } }));
    const { latDeg, lonDeg } = analysis.path.track;
    expectNear(latDeg.at(-1), 29, 1e-5);
    expectNear(lonDeg.at(-1), -47, 1e-5);
    expectNear(summary.highestHeightM, 10_224_000, 100);
    expectNear(analysis.series.seaLevelM[0], 5, 0.01);
  });

  it('lasts as long as it is told', async () => {
    expectNear((await fly(arc({ flightS: 7000 }))).durationS, 7000, 0.001);
    expectNear((await fly(arc({ apogeeM: 300_000, flightS: 1200, azimuthDeg: 270 }))).durationS, 1200, 0.001);
  });

  it('gains g h T / 3c² on a short hop straight up, from the pole too', async () => {
    for (const latDeg of [45, 90]) {
      const { gainNs, durationS } = await fly(arc({ launch: { latDeg, lonDeg: 0, heightM: 0 }, apogeeM: 5000 }));
      expectNear(durationS, 2 * Math.sqrt(10_000 / 9.81), 0.2);
      expectNear(gainNs / (((9.81 * 5000 * durationS) / 3 / C ** 2) * 1e9), 1, 0.01);
    }
  });

  it('joins any two places, given a high enough apogee', async () => {
    const point = fc.record({ latDeg: fc.integer({ min: -90, max: 90 }), lonDeg: fc.integer({ min: -180, max: 180 }) });
    const joins = fc.asyncProperty(point, point, fc.integer({ min: 3e5, max: 2e7 }), async (from, landing, apogeeM) => {
      fc.pre(Math.abs(from.latDeg + landing.latDeg) > 20);
      const motion = arc({ launch: { ...from, heightM: 0 }, landing, apogeeM });
      const { stateAfter, periodS } = await trajectoryOf({ kind: 'orbit', motion });
      expectNear(toGeodetic(stateAfter(periodS).positionM).latDeg, landing.latDeg, 1e-4);
      const movedMS = subtract(stateAfter(100.5).positionM, stateAfter(99.5).positionM);
      expectNear(norm(subtract(movedMS, stateAfter(100).velocityMS)), 0, 0.01);
    });
    await fc.assert(joins, SEEDED);
  });

  it('says when the flight time does not fit the apogee', async () => {
    await expect(fly(arc({ flightS: 3600 }))).rejects.toThrow(/takes 1 h 51 min, not 1 h/);
    const { warnings, budget } = await fly(arc({ flightS: 6500 }));
    expect(warnings[0]).toMatch(/keeps the apogee/);
    expect(budget.map((line) => line.cause)).toContain('timing');
  });
});

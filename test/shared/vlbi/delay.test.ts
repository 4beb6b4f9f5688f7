import { describe, expect, it } from 'vitest';
import { resolveSource, resolveStation, SOURCE_NAMES, STATION_NAMES } from '../../../shared/vlbi/catalogue';
import { computeDelay, delayCurves } from '../../../shared/vlbi/delay';
import { toGeodetic } from '../../../shared/earth/ellipsoid';
import erfa from '../../fixtures/erfa-values.json';
import { expectNear } from '../../support/numbers';

const SCAN = { station1: 'Goldstone', station2: 'Madrid', source: '3C 345', utc: '2020-03-10T09:00:00Z' };
const eop = { dut1S: -0.21, xpArcsec: 0.03, ypArcsec: 0.37 };

describe('the geometric delay', () => {
  it.each(erfa.cases)('is that from ERFA on $utc', (one) => {
    const [dut1S, xpArcsec, ypArcsec] = one.eop;
    const delay = computeDelay({ ...one, eop: { dut1S, xpArcsec, ypArcsec } });
    expectNear(delay.consensusDelayNs, one.consensusNs, 0.15);
    expectNear(delay.paperDelayNs, one.paperNs, 0.15);
    expectNear(delay.consensusDelayNs - delay.paperDelayNs, one.consensusNs - one.paperNs, 0.005);
  });

  it('has terms of the sizes that the paper gives', () => {
    const { paperTerms } = computeDelay({ ...SCAN, eop });
    expect(Math.abs(paperTerms.timeDilationNs)).toBeLessThan(0.02);
    expect(Math.abs(paperTerms.synchronizationNs)).toBeLessThan(4000);
    expect(Math.abs(paperTerms.synchronizationNs)).toBeGreaterThan(100);
  });

  it('changes sign when the same wavefront is timed from the other station', () => {
    const there = computeDelay({ ...SCAN, utc: '2020-03-10T09:00:01Z', eop }).consensusDelayNs;
    const utc = `2020-03-10T09:00:0${(1 + there * 1e-9).toFixed(9)}Z`;
    expectNear(
      computeDelay({ ...SCAN, station1: 'Madrid', station2: 'Goldstone', utc, eop }).consensusDelayNs,
      -there,
      0.002,
    );
  });

  it('says what missing Earth orientation costs', () => {
    const [without, known] = [computeDelay(SCAN), computeDelay({ ...SCAN, eop })];
    expect(known).toMatchObject({ warnings: [], eopUncertaintyNs: 0 });
    expect(without.warnings).toEqual([
      expect.stringMatching(/Earth orientation was not given, which costs about \d+ ns/),
    ]);
    expectNear(Math.abs(without.consensusDelayNs - known.consensusDelayNs) / without.eopUncertaintyNs, 0.21 / 0.4, 0.1);
  });

  it('warns of a source below a horizon, or beside the Sun', () => {
    expect(computeDelay({ ...SCAN, station2: 'Canberra', eop }).warnings).toEqual([
      expect.stringMatching(/below the horizon of station 2/),
    ]);
    expect(computeDelay({ ...SCAN, source: '351,-3', eop }).warnings.at(-1)).toMatch(/from the Sun/);
  });

  it('is plotted through the scan, with the source culminating where it should', () => {
    const { hours, consensusDelayNs, elevationsDeg } = delayCurves(SCAN);
    expect(consensusDelayNs[hours.indexOf(0)]).toBe(computeDelay(SCAN).consensusDelayNs);
    expectNear(Math.max(...elevationsDeg[0]), 90 - (39.77 - 35.43), 0.3);
  });
});

describe('the catalogue', () => {
  it('has its stations on the ground and its sources in the sky', () => {
    for (const name of STATION_NAMES) expectNear(toGeodetic(resolveStation(name).positionM).heightM, 750, 750);
    for (const name of SOURCE_NAMES) expectNear(resolveSource(name).raDeg, 180, 180);
  });

  it('finds names however they are spelled', () => {
    expect(['dss14', 'ny alesund', 'HARTRAO'].map((name) => resolveStation(name).name)).toEqual([
      'Goldstone',
      'Ny-Ålesund',
      'Hartebeesthoek',
    ]);
    expect(resolveSource('3c273').name).toBe('3C 273');
  });

  it.each(['187.5,-0.5', '12:30:00,-00:30:00', '12h30m00s, −0°30′00″', '187d30m0s,-0 30 0.0'])(
    'reads the position %s',
    (text) => {
      expect(resolveSource(text)).toMatchObject({ raDeg: 187.5, decDeg: -0.5 });
    },
  );

  it('refuses kilometres, latitudes and swapped angles', () => {
    expect(() => resolveStation('-2353.6,-4641.3,3677.0')).toThrow(/not on the ground/);
    expect(() => resolveStation('35.4,-116.9,1000')).toThrow(/not on the ground/);
    expect(() => resolveStation('Nowhere')).toThrow(/Goldstone/);
    expect(() => resolveSource('39.8,250.7')).toThrow(/right ascension comes first/);
  });
});

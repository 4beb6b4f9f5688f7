import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { refusal, runJson, scratchFile } from '../support/cli';
import { expectNear } from '../support/numbers';
import { era5, FLIGHT_CSV, netcdf4, riseM } from '../support/weather-files';

/** A metre of geopotential height, held for a second. */
const NS_PER_METRE_SECOND = (9.80665 / 299_792_458 ** 2) * 1e9;

const analyze = (...flags) => runJson('analyze', scratchFile('flight.csv', FLIGHT_CSV), '--master', '50,0,0', ...flags);
const codesOf = ({ notes }) => notes.map(({ code }) => code);
const heightNs = ({ budget }) => budget.find(({ cause }) => cause === 'height').uncertaintyNs;
const higherM = (one, other) => (one.terms.gravityNs - other.terms.gravityNs) / one.durationS / NS_PER_METRE_SECOND;

test('pressure altitudes go through the climate, the standard atmosphere or a weather file', async () => {
  const [usual, standard] = [analyze(), analyze('--atmosphere', 'standard')];
  expect(codesOf(usual)).toContain('climate-atmosphere');
  expect(heightNs(usual)).toBeLessThan(heightNs(standard) / 2);
  expectNear(standard.terms.gravityNs, 10_668 * 7200 * NS_PER_METRE_SECOND, 1e-3);
  expect(standard.assumptions.join()).toContain('(--atmosphere climate)');

  const day = analyze('--atmosphere', scratchFile('day.nc', await netcdf4(era5())));
  expectNear(higherM(day, standard), riseM({ hour: 2, altitudeM: 10_668, latDeg: 50, lonDeg: 0 }), 2);
  expectNear(heightNs(day), 30 * 7200 * NS_PER_METRE_SECOND, 1e-3);
  expect(day.warnings).toEqual([]);
});

test('a temperature offset is one from the standard atmosphere, even of zero', () => {
  expect(analyze('--temperature-offset', '0').gainNs).toBe(analyze('--atmosphere', 'standard').gainNs);
  const track = scratchFile('flight.csv', FLIGHT_CSV);
  expect(refusal('analyze', track, '--temperature-offset', '5', '--atmosphere', 'climate')).toMatch(/one of the two/);
  expect(refusal('analyze', track, '--atmosphere', 'isa')).toMatch(/climate, standard or a NetCDF file/);
  expect(refusal('analyze', track, '--atmosphere', scratchFile('day.grb2', 'GRIB'))).toMatch(/day.grb2 is a GRIB file/);
});

test("a plan with no start has the year's mean air, and a wider doubt", () => {
  const plan = (...flags) => runJson('plan', 'JFK-LHR', ...flags);
  const [undated, winter, summer] = [plan(), plan('--start', '2030-01-28'), plan('--start', '2030-07-28')];
  expect(higherM(summer, winter)).toBeGreaterThan(400);
  expectNear(higherM(undated, winter), higherM(summer, undated), 10);
  expect(heightNs(undated)).toBeGreaterThan(1.1 * heightNs(winter));
  expect(undated.assumptions.join()).toMatch(/yearly mean/);
});

test('a project of format 1 keeps the standard atmosphere, until the flag asks for another', () => {
  const project = 'test/fixtures/projects/v1-every-part.flyingclock';
  const codes = (...flags) => runJson('analyze', project, ...flags).trips.flatMap(codesOf);
  expect(codes().filter((code) => code.endsWith('-atmosphere'))).toEqual(
    expect.arrayContaining(['standard-atmosphere']),
  );
  expect(codes()).not.toContain('climate-atmosphere');
  expect(codes('--atmosphere', 'climate')).toContain('climate-atmosphere');
});

test("the package carries the licence of the climate's data", () => {
  expect(readFileSync('out/THIRD-PARTY-NOTICES.txt', 'utf8')).toContain(
    readFileSync('shared/air/NOTICE.txt', 'utf8').trim(),
  );
});

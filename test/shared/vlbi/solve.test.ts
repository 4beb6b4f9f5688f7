import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseUtcInstant } from '../../../shared/coordinate-time/tai';
import { solveClock } from '../../../shared/vlbi/solve';
import { BASELINE, EPOCH, simulateDelays } from '../../support/delays';
import { expectNear, SEEDED } from '../../support/numbers';

const exact = simulateDelays(16, 1234.5, -8);
const table = (change = () => ({}), more = {}) => ({
  name: 'delays.csv',
  observations: exact.map(({ utc, source, delayNs }, index) => ({
    line: index + 2,
    utc: parseUtcInstant(utc),
    source,
    delay: delayNs,
    ...change(delayNs, index),
  })),
  delayUnitNs: 1,
  notes: [],
  ...more,
});
const solve = (delays, baseline = BASELINE) => solveClock(delays, baseline, { epochUtc: EPOCH });

/** Seeded, of unit variance, and near enough to Gaussian: each is a sum of twelve uniform numbers. */
function noise(count) {
  const uniform = fc.sample(fc.noBias(fc.nat(1e9)), { ...SEEDED, numRuns: 12 * count });
  return Array.from({ length: count }, (_, i) =>
    uniform.slice(12 * i, 12 * i + 12).reduce((sum, n) => sum + n / 1e9, -6),
  );
}

describe('the clock solution', () => {
  it('refuses one Earth orientation for both sides of a leap second', () => {
    const moved = table((_, index) => ({ utc: parseUtcInstant(index < 5 ? '2016-12-31T23:00' : '2017-01-01T01:00') }));
    expect(() => solve(moved)).toThrow(/^delays.csv, line 7: a leap second .*dut1/);
  });

  it('gives back the offset and rate that were put in', () => {
    const solution = solve(table());
    expectNear(solution.offsetNs, 1234.5, 1e-6);
    expectNear(solution.nsPerDay, -8, 1e-6);
    expectNear(solution.fractionalRate, -8e-9 / 86_400, 1e-20);
    expect(solution.warnings).toEqual([]);
  });

  it("does so within a nanosecond by the paper's formula", () => {
    const solution = solveClock(table(), BASELINE, { model: 'paper', epochUtc: EPOCH });
    expectNear(solution.offsetNs, 1234.5, 1);
    expect(solution.rmsNs).toBeGreaterThan(0.01);
  });

  it('gives the offset for the middle of the observations, or for any other time', () => {
    expect(solveClock(table(), BASELINE).epochUtc).toBe(EPOCH);
    expectNear(solveClock(table(), BASELINE, { epochUtc: '2020-03-12T12:00Z' }).offsetNs, 1234.5 - 16, 1e-5);
  });

  it.each([true, false])('has uncertainties that cover about two thirds of its errors (stated: %s)', (stated) => {
    const [runs, draws] = [100, noise(1600)];
    let [offsets, rates] = [0, 0];
    for (let run = 0; run < runs; run++) {
      const solution = solve(
        table((ns, index) => {
          const sigma = stated ? 0.2 + 0.1 * (index % 4) : 0.3;
          return { delay: ns + sigma * draws[16 * run + index], sigma: stated ? sigma : undefined };
        }),
      );
      offsets += Math.abs(solution.offsetNs - 1234.5) < solution.offsetUncertaintyNs;
      rates += Math.abs(solution.nsPerDay + 8) < solution.nsPerDayUncertainty;
    }
    expectNear(offsets / runs, 0.68, 0.12);
    expectNear(rates / runs, 0.68, 0.12);
  });

  it('leaves out wild delays and names their lines', () => {
    const solution = solve(table((ns, index) => ({ delay: ns + ([0, 9].includes(index) ? 50 : 0), sigma: 0.1 })));
    expectNear(solution.offsetNs, 1234.5, 1e-6);
    expect(solution.warnings).toEqual([expect.stringMatching(/line 2, 11\./)]);
    expectNear(solution.residuals[9].residualNs, 50, 1e-6);
  });

  it('carries missing Earth orientation in its uncertainty', () => {
    const solution = solve(table(), { ...BASELINE, eop: undefined });
    expect(solution.warnings.join()).toMatch(/Earth orientation was not given/);
    expectNear(solution.offsetNs, 1234.5, 2 * solution.offsetUncertaintyNs);
  });

  it('finds a unit that is not given, and refuses a wrong unit or sign', () => {
    const inSeconds = (ns) => ({ delay: ns / 1e9 });
    expectNear(solve(table(inSeconds, { delayUnitNs: undefined })).offsetNs, 1234.5, 1e-6);
    expect(() => solve(table(inSeconds))).toThrow(/fit only as s,/);
    expect(() => solve(table((ns) => ({ delay: -ns })))).toThrow(/swap the stations/);
  });

  it('refuses too few delays', () => {
    const two = { ...table(), observations: table().observations.slice(0, 2) };
    expect(() => solve(two)).toThrow(/has 2 delays.*need three/);
    expect(() => solve({ ...two, delayUnitNs: undefined })).toThrow(/no unit/);
    expect(() => solve({ ...two, observations: Array(3).fill(two.observations[0]) })).toThrow(/at one time/);
  });
});

import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { refusal, run, runJson, scratchFile, scratchFolder } from '../support/cli';
import { simulateDelays } from '../support/delays';
import { expectNear } from '../support/numbers';
import { ISS_TLE } from '../support/tles';

describe('time', () => {
  it('gives TDB − TT at a southern site, and comes back from TCB', () => {
    const there = runJson('time', '--utc', '2025-10-01T18:30:00Z', '--site', '-35.4,148.98,690');
    expectNear(there.tdbMinusTtNs, -1625307.577, 200);
    expectNear(there.siteTermNs, 977.609, 0.01);
    const back = runJson('time', '--tcb', there.scales.tcb.iso, '--site', '-35.4,148.98,690');
    expectNear(back.scales.utc.second, 18.5 * 3600, 1e-9);
  });

  it('prints a leap second', () => {
    expect(run('time', '--tai', '2017-01-01T00:00:36.5').stdout).toMatch(/UTC +2016-12-31T23:59:60.500000000Z/);
  });

  it('wants exactly one time', () => {
    expect(refusal('time')).toMatch(/Give one time/);
    expect(refusal('time', '--utc', '2020-01-01', '--tt', '2020-01-01')).toMatch(/Give one time/);
  });
});

describe('vlbi', () => {
  const stations = ['--station1', '-2353621.4,-4641341.5,3677052.3', '--station2', '4849092.5,-360180.3,4115109.3'];
  const scan = ['--source', '250.745042,39.810276', '--utc', '2020-03-10T09:00:00Z'];
  const eop = ['--eop', '-0.21,0.03,0.37'];

  it('gives both delays', () => {
    const delay = runJson('vlbi', ...stations, ...scan, ...eop);
    expectNear(delay.consensusDelayNs, -3437730.76, 0.15);
    expectNear(delay.paperDelayNs, -3437731.246, 0.15);
  });

  it('solves simulated delays for the clock that was put in', () => {
    const rows = simulateDelays(6, -75, 2).map(({ utc, source, delayNs }) => `${utc},${source.name},${delayNs}`);
    const file = scratchFile('delays.csv', ['time,source,delay (ns)', ...rows, ''].join('\n'));
    const command = ['vlbi', '--station1', 'westford', '--station2', 'wettzell', ...eop, '--delays', file];
    const solution = runJson(...command);
    expectNear(solution.offsetNs, -75, 1e-3);
    expectNear(solution.nsPerDay, 2, 1e-3);
    expect(run(...command).stdout).toMatch(/Offset +−75\.0.* at 2020-03-10T12:00:00Z/);
  });

  it('lists what it knows by name', () => {
    expect(runJson('vlbi', '--list').sources.map(({ name }) => name)).toContain('3C 273');
  });

  it('names what is missing or wrong', () => {
    expect(refusal('vlbi', ...scan)).toMatch(/--station1/);
    expect(refusal('vlbi', ...stations)).toMatch(/--source and --utc/);
    expect(refusal('vlbi', ...stations, ...scan, '--eop', '-210,30,370')).toMatch(/seconds and arcseconds/);
  });
});

describe('orbit', () => {
  it('gives the rate and the eccentricity term of GPS', () => {
    const { orbit, gainNs, durationS } = runJson('orbit', '--elements', '26561.75km,0.02,55');
    expectNear(orbit.meanFractionalRate, 4.4647e-10, 1e-14);
    expectNear(orbit.eccentricityAmplitudeNs, 45.8, 0.05);
    expectNear(gainNs, 0.44647 * durationS, 0.5);
  });

  it('flies a TLE, and writes a series that analyze reads back', () => {
    const series = join(scratchFolder(), 'iss.csv');
    const master = ['--master', '0,0,0'];
    const tle = scratchFile('iss.tle', Buffer.from(`\ufeff${ISS_TLE}`, 'utf16le'));
    const { gainNs, orbit } = runJson('orbit', '--tle', tle, '--duration', '30min', '--series', series, ...master);
    expect(orbit.name).toBe('ISS (ZARYA)');
    expectNear(runJson('analyze', series, ...master).gainNs, gainNs, 0.01);
  });

  it('flies an arc between two southern places', () => {
    const { orbit } = runJson('orbit', '--launch', '-30.9,136.5,160', '--apogee', '300km', '--landing', '-28,133');
    expectNear(orbit.highestHeightM, 300_000, 50);
    expect(orbit.eccentricityAmplitudeNs).toBeNull();
  });

  it.each([
    [[], /Give one of/],
    [['--elements', '26560,0,55'], /with its unit/],
    [['--elements', '26560km,1.2,55'], /eccentricity/],
    [['--elements', '26560km,0,55', '--start', 'noon'], /--start is not a time/],
    [['--elements', '26560km,0,55', '--apogee', '5km'], /--launch/],
    [['--launch', '0,0,0'], /needs --apogee/],
    [['--tle', 'missing.tle'], /missing.tle/],
  ])('refuses %j', (flags, message) => {
    expect(refusal('orbit', ...flags)).toMatch(message);
  });
});

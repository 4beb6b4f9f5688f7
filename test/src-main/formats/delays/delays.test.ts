import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { simulatedTable } from '../../../../shared/vlbi/simulate';
import { solveClock } from '../../../../shared/vlbi/solve';
import { memorySource } from '../../../../src-main/formats/input/byte-source';
import { readDelays } from '../../../../src-main/formats/delays/read-delays';
import { BASELINE, EPOCH, simulateDelays } from '../../../support/delays';
import { expectNear } from '../../../support/numbers';

const scans = simulateDelays(8, 1234.5, -8);
const table = (header, cells, delimiter = ',') =>
  [header, ...scans.map((scan) => cells(scan).join(delimiter)), ''].join('\n');
const PLAIN = table('time,source,delay (ns),sigma (ns)', (s) => [s.utc, s.source.name, s.delayNs.toFixed(4), 0.1]);

async function solve(content, observed = {}, baseline = BASELINE) {
  const delays = await readDelays(memorySource('delays.csv', Buffer.from(content)), observed);
  return solveClock(delays, baseline, { epochUtc: EPOCH });
}

describe('a table of delays', () => {
  it.each([
    ['plain', PLAIN],
    ['gzipped', gzipSync(PLAIN)],
    ['in UTF-16 under a title', Buffer.from(`\ufeffSession 12\r\n\r\n${PLAIN.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['with semicolons and decimal commas', PLAIN.replaceAll(',', ';').replace(/\.(?!000Z)/g, ',')],
    ['newest first', [PLAIN.split('\n')[0], ...PLAIN.split('\n').slice(1).reverse()].join('\n')],
    [
      'in seconds and picoseconds',
      table('Sigma [ps],Group delay [s],Quasar,UTC', (s) => [100, s.delayNs / 1e9, s.source.name, s.utc]),
    ],
    [
      'with positions and no unit',
      table(
        'unix ra dec delay sigma',
        (s) => [Date.parse(s.utc) / 1000, s.source.raDeg, s.source.decDeg, s.delayNs / 1000, 1e-4],
        ' ',
      ),
    ],
    [
      'with hours of right ascension',
      table('time,RA (h),Dec (deg),delay_ns,err_ns', (s) => [
        s.utc,
        s.source.raDeg / 15,
        s.source.decDeg,
        s.delayNs,
        0.1,
      ]),
    ],
  ])('gives the clock that was put in: %s', async (_, content) => {
    const solution = await solve(content);
    expectNear(solution.offsetNs, 1234.5, 0.001);
    expectNear(solution.nsPerDay, -8, 0.001);
    expectNear(solution.offsetUncertaintyNs, 0.1 / Math.sqrt(8), 1e-6);
  });

  it('may be simulated, and then carries its own Earth orientation', async () => {
    const text = simulatedTable(BASELINE, EPOCH, { offsetNs: -40, nsPerDay: 3, noiseNs: 0.01 }, () => 0.25);
    const solution = await solve(text, {}, { ...BASELINE, eop: undefined });
    expectNear(solution.offsetNs, -40, 0.001);
    expectNear(solution.nsPerDay, 3, 0.001);
    expect(solution.warnings).toEqual([]);
  });

  it('skips a scan that has no delay, and says so', async () => {
    const { count, warnings } = await solve(PLAIN.replace(scans[2].delayNs.toFixed(4), 'n/a'));
    expect([count, warnings]).toEqual([7, [expect.stringMatching(/1 row skipped for lack of a delay \(line 4/)]]);
  });

  it.each([
    ['', /is empty/],
    [PLAIN.replace('delay (ns)', 'value'), /has the columns "time".*Head its columns/],
    [PLAIN.replace('delay (ns)', 'delay (m)'), /must be in one of s, ms/],
    [PLAIN.replace('source', 'scan'), /names no sources/],
    [PLAIN.replace(scans[0].source.name, 'Vega'), /delays.csv, line 2: "Vega" is not a source/],
    [PLAIN.replace(',0.1\n', ',0\n'), /line 2: the uncertainty/],
    [PLAIN.replaceAll('2020-03-10T', '').replaceAll('Z', ''), /no date/],
    [PLAIN.replaceAll('2020-', '1950-'), /line 2: the time is outside/],
    [
      table('time,baseline,source,delay', (s) => [s.utc, s === scans[3] ? 'Wf-On' : 'Wf-Wz', s.source.name, s.delayNs]),
      /line 5: another baseline/,
    ],
  ])('is refused with the cause (%#)', async (content, message) => {
    await expect(solve(content)).rejects.toThrow(message);
  });
});

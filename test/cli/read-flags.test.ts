import { expect, test } from 'vitest';
import { refusal, runJson, scratchFile } from '../support/cli';

const CLEAN = 'time,lat,lon,alt_m\n2025-04-03T10:00:00Z,45,10,3048\n2025-04-03T12:00:00Z,45,20,3048\n';
const BARE = '7;03/04/2025 12:00;10;45;10000\n8;03/04/2025 14:00;20;45;10000\n';

test("each refusal names the next flag, and with them all a bare table gives the clean file's result", () => {
  const bare = scratchFile('bare.txt', BARE);
  const columns = ['--columns', '-,time,longitude,lat,alt'];
  expect(refusal('analyze', bare)).toContain('--columns');
  expect(refusal('analyze', bare, ...columns)).toContain('--date-order');
  const { gainNs, startUtc } = runJson(
    'analyze',
    bare,
    ...columns,
    '--date-order',
    'dmy',
    '--zone',
    'Europe/Paris',
    '--altitude-unit',
    'ft',
  );
  expect({ gainNs, startUtc }).toEqual({
    gainNs: runJson('analyze', scratchFile('clean.csv', CLEAN)).gainNs,
    startUtc: '2025-04-03T10:00:00Z',
  });
});

test.each([
  ['--columns', 'time,north', 'is not one of'],
  ['--columns', 'alt=Up', 'has no column "Up"'],
  ['--zone', 'Mars/Olympus', 'is not a time zone'],
  ['--altitude-unit', 'yd', 'm, ft, km'],
])('%s %s is refused', (flag, value, cause) => {
  expect(refusal('analyze', scratchFile('clean.csv', CLEAN), flag, value)).toContain(cause);
});

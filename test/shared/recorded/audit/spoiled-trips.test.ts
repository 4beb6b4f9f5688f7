import { expect, test } from 'vitest';
import { notesAt } from '../../../../shared/notes';
import { isSilentlyWrong, trial, trials } from '../../../support/spoiled-trips';

test('no spoiled trip is beyond 3σ without a warning or a refusal, and no sound one is warned of', async () => {
  const outcomes = [];
  for await (const outcome of trials({ rounds: 1, mixed: 20 })) outcomes.push(outcome);
  const named = (test) => outcomes.filter(test).map(({ kind, spoilers, seed }) => `${kind}|${spoilers}|${seed}`);
  expect(named(isSilentlyWrong)).toEqual([]);
  expect(named(({ kind, spoilers, warned }) => spoilers[0] === 'sound' && kind !== 'aerobatics' && warned)).toEqual([]);
  // Warnings and refusals must not stand in for answers.
  expect(outcomes.filter(({ sigmas }) => sigmas <= 2).length / outcomes.length).toBeGreaterThan(0.85);
}, 120_000);

test('a balloon that ends at rest some hundred metres above the grid is not warned of', async () => {
  expect((await trial('balloon', ['sound'], 700_360)).prediction.warnings).toEqual([]);
});

test.each([
  ['balloon', ['another unit of height'], 100_592],
  ['ship', ['ellipsoid heights', 'another unit of height'], 101_656],
  ['drive and stay', ['shifted heights', 'a gap'], 102_113],
  ['airliner', ['frozen heights'], 300_005],
  ['airliner', ['frozen heights'], 300_113],
  ['airliner', ['shifted heights', 'stale positions', 'another unit of height'], 301_450],
  ['balloon', ['another unit of height', 'semicircles'], 301_487],
  ['airliner', ['shifted heights', 'uneven steps', 'mistimed fixes'], 302_213],
  ['airliner', ['frozen heights'], 402_272],
  ['airliner', ['frozen heights', 'a gap', 'another unit of height'], 302_462],
  ['airliner', ['shifted heights', 'stale positions'], 401_830],
  ['balloon', ['wild positions', 'uneven steps'], 401_349],
  ['drive and stay', ['heights from the start', 'semicircles'], 401_841],
  ['drive and stay', ['heights from the start', 'mistimed fixes', 'semicircles'], 401_965],
  ['drive and stay', ['another unit of height', 'semicircles'], 401_972],
  ['drive and stay', ['ellipsoid heights', 'shifted heights', 'a gap'], 402_191],
  ['ship', ['shifted heights', 'missing heights', 'uneven steps'], 401_897],
  ['ship', ['shifted heights', 'missing heights', 'mistimed fixes'], 601_483],
  ['airliner', ['shifted heights', 'mistimed fixes'], 601_376],
  ['balloon', ['heights from the start', 'uneven steps', 'semicircles'], 600_871],
  ['drive and stay', ['shifted heights', 'wild positions', 'a gap'], 500_588],
  ['balloon', ['wild positions', 'uneven steps'], 801_622],
  ['balloon', ['a gap'], 900_804],
  ['drive and stay', ['ellipsoid heights', 'frozen heights'], 902_324],
])('a hard case is covered: %s with %s', async (kind, spoilers, seed) => {
  expect((await trial(kind, spoilers, seed)).sigmas).toBeLessThan(3);
});

test.each([
  ['heights-frozen', 'a balloon whose height froze before the launch', 'balloon', ['frozen heights'], 401_229],
  [
    'heights-off-ground',
    'a balloon that lands in the air',
    'balloon',
    ['ellipsoid heights', 'shifted heights', 'missing heights'],
    600_996,
  ],
  [
    'heights-off-ground',
    'an airliner that parks in the air',
    'airliner',
    ['shifted heights', 'stale positions'],
    401_919,
  ],
  [
    'heights-slipped',
    'a drive that comes home higher than it left',
    'drive and stay',
    ['shifted heights', 'missing heights'],
    802_115,
  ],
])('%s warns of what cannot be mended: %s', async (code, _, kind, spoilers, seed) => {
  const { prediction } = await trial(kind, spoilers, seed);
  expect(notesAt('warning', prediction.notes).map((note) => note.code)).toContain(code);
});

import { expect, test } from 'vitest';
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

test.each([
  ['balloon', ['another unit of height'], 100_592],
  ['ship', ['ellipsoid heights', 'another unit of height'], 101_656],
  ['drive and stay', ['shifted heights', 'a gap'], 102_113],
  ['airliner', ['frozen heights'], 300_005],
  ['airliner', ['frozen heights'], 300_113],
  ['airliner', ['shifted heights', 'stale positions', 'another unit of height'], 301_450],
  ['balloon', ['another unit of height', 'semicircles'], 301_487],
  ['airliner', ['shifted heights', 'uneven steps', 'mistimed fixes'], 302_213],
])('a hard case is covered: %s with %s', async (kind, spoilers, seed) => {
  expect((await trial(kind, spoilers, seed)).sigmas).toBeLessThan(3);
});

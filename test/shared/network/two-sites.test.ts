import fc from 'fast-check';
import { expect, test } from 'vitest';
import { heightFromRate, siteRate } from '../../../shared/network/site-rate';
import { compareSites } from '../../../shared/network/two-sites';
import { expectNear, SEEDED } from '../../support/numbers';

const at = (latDeg, lonDeg, heightM, heightSigmaM = 0) => ({ name: '', latDeg, lonDeg, heightM, heightSigmaM });
const [TOP, FOOT] = [at(35.71, 139.81, 455, 0.013), at(35.71, 139.81, 455 - 452.596)];

test('Eq. (23) gives the rates of an independent implementation, close to gΔh/c²', () => {
  expectNear(siteRate(at(39.995, -105.263, 1650), at(0, 0, 0)).fractionalRate, 1.79899856524e-13, 1e-19);
  const { fractionalRate, approximateRate } = siteRate(at(45.935, 7.707, 3500), at(45.015, 7.639, 250));
  expectNear(fractionalRate, 3.54426986631e-13, 1e-19);
  expectNear(approximateRate / fractionalRate, 1, 1e-3);
});

test('with local gravity it gives the published prediction for Tokyo Skytree', () => {
  const { fractionalRate, uncertainty } = siteRate(TOP, FOOT, { gravityMS2: 9.797248 });
  expectNear(fractionalRate, 49_337.1e-18, 0.1e-18);
  expectNear(uncertainty, 1.4e-18, 0.05e-18);
});

test('a surveyed geopotential difference stands in place of the heights', () => {
  const rate = siteRate(TOP, FOOT, { geopotentialM2S2: 3915.88, geopotentialSigmaM2S2: 0.3 });
  expectNear(rate.fractionalRate * 299_792_458 ** 2, 3915.88, 1e-9);
  expectNear(rate.uncertainty / rate.fractionalRate, 0.3 / 3915.88, 1e-12);
});

test('a rate turns back into the height that gave it', () => {
  const [latitude, height] = [fc.integer({ min: -90, max: 90 }), fc.integer({ min: -400, max: 400_000 })];
  const gravity = fc.constantFrom(undefined, 9.79);
  fc.assert(
    fc.property(latitude, height, latitude, gravity, (latDeg, heightM, masterDeg, gravityMS2) => {
      const master = at(masterDeg, 0, 300);
      const rate = siteRate(at(latDeg, 20, heightM), master, { gravityMS2 });
      expectNear(
        heightFromRate(rate, at(latDeg, 20, 0), master, { gravityMS2 }).heightDifferenceM,
        heightM - 300,
        1e-4,
      );
    }),
    SEEDED,
  );
});

test('a link of 0.1 ns resolves about 1e-15 in a day, as Section VI says', () => {
  const { resolution, fractionalRate } = compareSites({ site: at(45, 0, 1000), master: at(45, 0, 0), linkNs: 0.1 });
  expectNear((resolution.onePercentS * fractionalRate) / 100, Math.SQRT2 * 1e-10, 1e-12);
  expectNear(resolution.onePercentS / 86_400, 1.5, 0.05);
});

test('a clock whose floor is above the rate never resolves it', () => {
  const pair = { site: TOP, master: FOOT, linkNs: 0 };
  expect(compareSites({ ...pair, clock: 'caesium' }).resolution.oneSigmaS).toBeNull();
  expect(compareSites({ ...pair, clock: 'optical' }).resolution.onePercentS).toBeLessThan(10);
});

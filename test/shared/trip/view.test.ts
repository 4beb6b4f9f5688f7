import { expect, test } from 'vitest';
import { divergenceOf } from '../../../shared/trip/divergence';
import { integrate } from '../../../shared/trip/equation22';
import { Stretch, trackOf } from '../../../shared/trip/track';
import { seriesView } from '../../../shared/trip/view';
import { expectNear } from '../../support/numbers';

const SEA = { latDeg: 0, lonDeg: 0, heightM: 0 };
const fixes = Array.from({ length: 100_000 }, (_, i) => ({
  timeS: i,
  latDeg: 10,
  lonDeg: ((170 + i * 0.002 + 180) % 360) - 180,
  heightM: i === 54_321 ? 10_400 : 10_000,
  stretch: i >= 30_003 && i < 40_000 ? Stretch.Gap : Stretch.Known,
}));
const series = integrate(trackOf(fixes), SEA);
const between = (values, least, most) => values.filter((value) => value >= least && value <= most).length;

test('a long track is thinned, and keeps its ends, its peak and the start of its gap', () => {
  const view = seriesView(series);
  expect(view.elapsedS.length).toBeLessThan(2600);
  expect([view.elapsedS[0], view.elapsedS.at(-1)]).toEqual([0, 99_999]);
  expect(Math.max(...view.heightM)).toBe(10_400);
  expect(view.elapsedS[view.stretch.indexOf(Stretch.Gap)]).toBe(30_003);
  expectNear(view.gainNs.at(-1), series.gravityNs.at(-1) + series.speedNs.at(-1) + series.sagnacNs.at(-1), 0);
});

test('longitudes run on over the date line', () => {
  const { lonDeg } = seriesView(series);
  expectNear(lonDeg.at(-1), 369.998, 1e-6);
  expect(lonDeg).toEqual(lonDeg.toSorted((a, b) => a - b));
});

test('zooming in on a time or a place brings back every fix there', () => {
  expect(between(seriesView(series, { range: { fromS: 500, toS: 800 } }).elapsedS, 500, 800)).toBe(301);
  const window = { southDeg: 9, northDeg: 11, westDeg: 179.5, eastDeg: 180.5, pixelDeg: 0.001 };
  expect(between(seriesView(series, { window }).lonDeg, 179.501, 180.499)).toBe(499);
});

test('a flight parts from its plan where it flew higher, by the gravity term', () => {
  const hours = (heightsM, startS) =>
    heightsM.map((heightM, i) => ({ timeS: startS + 3600 * i, latDeg: 0, lonDeg: i, heightM }));
  const planned = hours(Array(11).fill(9000), 0);
  const flown = hours(Array(11).fill(9000).with(7, 11_000), 1e6);
  const { gainNs, steepest } = divergenceOf(integrate(trackOf(flown), SEA), integrate(trackOf(planned), SEA));
  expectNear(gainNs.at(-1), (9.75 * 2000 * 3600 * 1e9) / 299_792_458 ** 2, 0.003);
  expect(steepest.term).toBe('gravityNs');
  expectNear((steepest.fromS + steepest.toS) / 2, 7 * 3600, 400);
});

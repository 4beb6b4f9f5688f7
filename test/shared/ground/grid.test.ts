import { expect, test } from 'vitest';
import { loadGrid } from '../../../shared/ground/grid';
import { expectNear } from '../../support/numbers';

const grid = await loadGrid();

// The heights are model-recalled.
test.each([
  ['Braunschweig', 52.296, 10.46, 80],
  ['Wichita', 37.65, -97.43, 406],
  ['Alice Springs', -23.8, 133.9, 545],
  ['Lake Superior', 47.6, -87.5, 183],
  ['the Caspian Sea', 42, 51, -28],
])('%s is at its height', (_, latDeg, lonDeg, heightM) => expectNear(grid.heightM(latDeg, lonDeg), heightM, 40));

test('the South Pole lies within 2σ', () => {
  const { heightM, sigmaM } = grid.at({ latDeg: -90, lonDeg: 0 });
  expectNear(heightM, 2835, 2 * sigmaM);
});

test('the open sea is level', () => {
  expect(grid.at({ latDeg: 30, lonDeg: -40 })).toMatchObject({ heightM: 0, lowestM: 0, highestM: 0 });
  expect(grid.heightM(90, 0)).toBe(0);
});

test('σ is small on a plain, and covers a valley floor and a summit', () => {
  expect(grid.at({ latDeg: 37.65, lonDeg: -97.43 }).sigmaM).toBeLessThan(70);
  for (const [latDeg, lonDeg, trueM] of [
    [46.02, 7.749, 1608],
    [20.708, -156.257, 3055],
  ]) {
    const { heightM, sigmaM } = grid.at({ latDeg, lonDeg });
    expectNear(heightM, trueM, 3 * sigmaM);
  }
});

test('heights run on across the edges of tiles, Greenwich and the date line', () => {
  expectNear(grid.heightM(45 - 1e-9, -1e-9), grid.heightM(45 + 1e-9, 1e-9), 1e-3);
  expectNear(grid.heightM(67, 180), grid.heightM(67, -180), 1e-6);
  expect(grid.heightM(67, 180)).toBeGreaterThan(0);
});

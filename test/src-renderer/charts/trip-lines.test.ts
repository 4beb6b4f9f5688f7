import { expect, test } from 'vitest';
import { tripLines } from '../../../src-renderer/charts/trip-lines';

const [x, y] = [
  [0, 1, 2, 3],
  [5, 6, 7, 8],
];

test('a recorded trip is one solid line', () => {
  expect(tripLines(x, y, true, () => false)).toEqual([{ x, y, style: 'steps' }]);
});

test('a step that was put in breaks the solid line, and is dashed', () => {
  expect(tripLines(x, y, false, (step) => step === 1)).toEqual([
    { x: [0, 1, 1, 2, 3], y: [5, 6, null, 7, 8], style: 'line' },
    { x: [1, 2, 2], y: [6, 7, null], style: 'dashed' },
  ]);
});

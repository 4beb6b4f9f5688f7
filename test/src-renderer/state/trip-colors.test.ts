import { expect, test } from 'vitest';
import { tripColors } from '../../../src-renderer/state/trip-colors';

test('the first trips east and west keep their colours, wherever they stand', () => {
  const colors = tripColors([...Array(7).fill('neither'), 'west', 'east']);
  expect(colors.slice(-2)).toEqual(['west', 'east']);
  expect(new Set(colors).size).toBe(9);
});

test.each(['east', 'west', 'neither'])('seven trips that go %s can be told apart', (direction) => {
  expect(new Set(tripColors(Array(7).fill(direction))).size).toBe(7);
});

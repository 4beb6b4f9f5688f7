import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { INKS, tripInks } from '../../../src-main/report/inks';
import { tripColors } from '../../../src-renderer/state/trip-colors';

test("the inks are the window's light theme", () => {
  const theme = readFileSync('src-renderer/theme/theme.css', 'utf8');
  for (const [name, ink] of Object.entries(INKS)) expect(new RegExp(`--${name}: (#\\w+)`).exec(theme)[1]).toBe(ink);
});

test.each(['east', 'west', 'neither'])('trips that go %s get the colours that they have in the window', (direction) => {
  const directions = [...Array(10).fill(direction), 'west', 'east'];
  expect(tripInks(directions)).toEqual(tripColors(directions).map((color) => INKS[color]));
});

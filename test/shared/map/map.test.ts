import { geoArea, geoContains } from 'd3-geo';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut, overlap } from '../../../shared/map/label-layout';
import { landmarksIn } from '../../../shared/map/landmarks';
import { shade } from '../../../shared/map/shading';
import { loadWaters } from '../../../shared/map/waters';
import { placesIn } from '../../../shared/places/nearby';

const town = (at, letters = 8) => ({ text: 'x'.repeat(letters), mark: 'town', at });
const ROOM = { width: 600, height: 400, taken: [], lines: [], widthOf: ({ text }) => 6 * text.length };

test('names stay on the map, and off each other and what is taken', () => {
  const taken = [{ left: 200, top: 150, right: 330, bottom: 190 }];
  const place = fc.tuple(
    fc.tuple(fc.integer({ min: -20, max: 620 }), fc.integer({ min: -20, max: 420 })),
    fc.integer({ min: 2, max: 30 }),
  );
  fc.assert(
    fc.property(fc.array(place, { minLength: 60, maxLength: 200 }), (places) => {
      const rects = layOut(
        places.map((one) => town(...one)),
        { ...ROOM, taken },
      ).map(({ rect }) => rect);
      for (const rect of rects) {
        expect(rect.left > 0 && rect.top > 0 && rect.right < 600 && rect.bottom < 400).toBe(true);
        expect([...rects, ...taken].filter((other) => overlap(rect, other))).toEqual([rect]);
      }
    }),
    { seed: 12, numRuns: 40 },
  );
});

test('a name goes to the side that no track crosses, however long its steps are', () => {
  const sideOf = (lines) => Math.sign(layOut([town([300, 200])], { ...ROOM, lines })[0].rect.left - 300);
  // prettier-ignore
  expect([sideOf([]), sideOf([[[330, -1e9], [330, 1e9]]]), sideOf([[[9, 9], [9, 9]]])]).toEqual([1, -1, 1]);
});

test('smaller places come with the zoom, and a recalled height is marked', async () => {
  const box = { southDeg: 45.5, northDeg: 47.5, westDeg: 6, eastDeg: 9.5 };
  const places = await placesIn(box);
  const named = (zoom, system = 'metric') =>
    landmarksIn(box, zoom, { places }, system).flatMap(({ text, minor }) => (minor ? [] : text));
  expect(named(5)).toEqual(expect.arrayContaining(['Zürich', 'Matterhorn']));
  expect(named(5)).not.toContain('Zermatt');
  expect(named(9)).toEqual(expect.arrayContaining(['Zermatt', 'Matterhorn 4478 m*', 'Chaumont 1136 m', 'METAS']));
});

test('slopes that face the top left are lit, high ground is tinted, and a hole is clear', () => {
  const middleOf = (heightsM, theme) =>
    shade({ columns: 3, rows: 1, stepM: 1000, heightsM: Float32Array.from(heightsM) }, theme).slice(4, 8);
  for (const theme of ['light', 'dark']) {
    const [facing, flat, away] = [
      [0, 500, 1000],
      [500, 500, 500],
      [1000, 500, 0],
    ].map((row) => middleOf(row, theme)[1]);
    expect([facing > flat, flat > away]).toEqual([true, true]);
    expect(middleOf([3000, 3000, 3000], theme)).not.toEqual(middleOf([0, 0, 0], theme));
    expect([middleOf([0, NaN, 0], theme)[3], middleOf([NaN, 5, 5], theme)[3]]).toEqual([0, 255]);
  }
});

test.each([0, 1, 2])('the lakes of level %i lie where they should, and none floods the globe', async (level) => {
  const { lakes } = await loadWaters(level);
  const isWet = (latDeg, lonDeg) => lakes.some((lake) => geoContains(lake, [lonDeg, latDeg]));
  expect([isWet(47.5, -87), isWet(-1, 33), isWet(46.95, 7.45), isWet(46.45, 6.55) || level === 0]).toEqual([
    true,
    true,
    false,
    true,
  ]);
  expect(Math.max(...lakes.map(geoArea))).toBeLessThan(0.01);
});

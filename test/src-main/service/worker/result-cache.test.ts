import { expect, test } from 'vitest';
import { ResultCache } from '../../../../src-main/service/worker/result-cache';

const MB = 1 << 20;
const column = (megabytes) => new Uint8Array(megabytes * MB);

async function holds(cache, key) {
  const miss = Symbol();
  return cache
    .remember(key, () => Promise.reject(miss))
    .then(
      () => true,
      (error) => error !== miss,
    );
}

test('equal keys share one result, and a failure is not kept', async () => {
  const cache = new ResultCache(MB);
  const first = await cache.remember(['a', { n: 1 }], () => ({}));
  expect(await cache.remember(['a', { n: 1 }], () => ({}))).toBe(first);
  await expect(cache.remember('b', () => Promise.reject(new Error('no')))).rejects.toThrow('no');
  expect(await cache.remember('b', () => 2)).toBe(2);
});

test('past the budget, the least recently used goes', async () => {
  const cache = new ResultCache(25 * MB);
  await cache.remember('a', () => ({ nested: [column(10)] }));
  await cache.remember('b', () => new Map([['x', column(10)]]));
  await holds(cache, 'a');
  await cache.remember('c', () => column(10));
  expect([await holds(cache, 'a'), await holds(cache, 'b'), await holds(cache, 'c')]).toEqual([true, false, true]);
});

test('a column that results share counts once', async () => {
  const cache = new ResultCache(15 * MB);
  const shared = column(10);
  await cache.remember('path', () => ({ shared }));
  await cache.remember('analysis', () => ({ part: shared.subarray(5) }));
  expect(await holds(cache, 'path')).toBe(true);
});

test('the newest result is kept even if it is over the budget alone', async () => {
  const cache = new ResultCache(MB);
  await cache.remember('huge', () => column(10));
  expect(await holds(cache, 'huge')).toBe(true);
});

test("a drag's many small results push out each other, and not a large track", async () => {
  const cache = new ResultCache(100 * MB);
  await cache.remember('track', () => column(10));
  for (let step = 0; step < 500; step++) await cache.remember(step, () => ({ step }));
  expect([await holds(cache, 'track'), await holds(cache, 0), await holds(cache, 499)]).toEqual([true, false, true]);
});

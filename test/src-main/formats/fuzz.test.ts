// The first inputs of `npm run test:fuzz`, for every reader.
import { expect, test } from 'vitest';
import { openContent } from '../../../src-main/formats/content/content';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { LOG_FORMATS } from '../../../src-main/formats/log-formats';
import { readLog } from '../../../src-main/formats/read-log';
import { formatOf } from '../../../src-main/formats/registry';
import { TRACK_FORMATS } from '../../../src-main/formats/track-formats';
import { inputOf, outcomeOf } from '../../fuzz/input';
import { READERS } from '../../fuzz/readers';
import { LOGS, TRACKS } from '../../fuzz/samples';
import { LOG_SAMPLES } from '../../support/log-samples';

const sourceOf = (file) => memorySource('file', Buffer.from(file));

test.each([
  ['track', TRACK_FORMATS, TRACKS],
  ['log', LOG_FORMATS, LOGS],
])('every %s format of the registry has a sample', async (_, formats, samples) => {
  const sampled = await Promise.all(
    samples.map(async ([, file]) => formatOf(formats, await openContent(sourceOf(file)))),
  );
  expect(formats.filter((format) => !sampled.includes(format)).map(({ name }) => name)).toEqual([]);
});

test.each(READERS)('$name: the sound samples give results, so that damage to them tests something', async (reader) => {
  for (const [name, file, pack = (bytes) => bytes] of reader.samples) {
    const bytes = pack(Buffer.from(file));
    expect(await outcomeOf({ reader, text: '', bytes, through: true }), name).toBe('result');
  }
});

test('damaged input gives finite numbers or a refusal', async () => {
  const outcomes = new Set();
  for (let seed = 0; seed < 3020; seed++) {
    const failed = (cause) => Promise.reject(new Error(`npm run test:fuzz -- --seed ${seed}`, { cause }));
    outcomes.add(await outcomeOf(inputOf(seed)).catch(failed));
  }
  expect(outcomes).toEqual(new Set(['refused', 'read', 'result']));
}, 240_000);

test('a log whose scale makes its readings infinite is refused', async () => {
  const file = LOG_SAMPLES.TimeLab.replace('"Scale Factor" 1', '"Scale Factor" 1e999');
  await expect(readLog(sourceOf(file))).rejects.toThrow('too large');
});

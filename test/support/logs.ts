// Clock logs that are held as text, read as the window and the command line read them.
import assert from 'node:assert/strict';
import { noted } from '../../shared/notes';
import { recordOf } from '../../src-main/analysis/clock-records';
import { memorySource } from '../../src-main/formats/input/byte-source';

/** A file's id is its content. */
export const textWorkspace = {
  open: ({ id, name }) => memorySource(name, Buffer.from(id)),
  report: () => undefined,
  remember: async (_key, compute) => compute(),
};

export const textLog = (name, content, options = {}, minus = undefined) => ({
  file: { id: content, name },
  options,
  minus,
});

export async function readText(content, options = {}, minus = undefined) {
  const record = await recordOf(textLog('log.txt', content, options, minus), textWorkspace);
  return { ...record, ...noted(record.notes) };
}

export function expectValues({ values }, expected, tolerance = 1e-6) {
  assert.equal(values.length, expected.length, 'the number of readings');
  expected.forEach((value, i) =>
    assert.ok(Math.abs(values[i] - value) <= tolerance, `${values[i]} should be ${value} ± ${tolerance}`),
  );
}

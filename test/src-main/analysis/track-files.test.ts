import { expect, test, vi } from 'vitest';
import { inspectTrackFile, recordingOf } from '../../../src-main/analysis/track-files';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { ResultCache } from '../../../src-main/service/worker/result-cache';

const CSV = 'time,lat,lon,alt_m\n2025-03-01T10:00:00Z,45,0,9000\n2025-03-01T12:00:00Z,45,20,9000\n';
const file = { id: 'a', name: 'a.csv' };

function workspaceWith(text) {
  const cache = new ResultCache(1e6);
  const open = vi.fn(({ name }) => memorySource(name, Buffer.from(text)));
  return { open, report: () => undefined, remember: (key, compute) => cache.remember(key, compute) };
}

test('a file that was inspected is not read again, unless its options change', async () => {
  const workspace = workspaceWith(CSV);
  await inspectTrackFile(file, {}, workspace);
  expect((await recordingOf(file, {}, workspace)).altitudeM[0]).toBe(9000);
  expect(workspace.open).toHaveBeenCalledTimes(1);
  expect((await recordingOf(file, { altitudeUnit: 'ft' }, workspace)).altitudeM[0]).toBeCloseTo(2743.2, 6);
  expect(workspace.open).toHaveBeenCalledTimes(2);
});

test('a file that is cut off says so by the code of a note', async () => {
  const { outcome } = await inspectTrackFile(file, {}, workspaceWith(`${CSV}2025-03-01T13:00:00Z,4`));
  expect(outcome.summary.notes.map(({ code }) => code)).toContain('cut-off');
});

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { findExperiment } from '../../src-main/experiments/catalogue';
import { experimentOf } from '../../src-main/experiments/experiment';
import { writeProject } from '../../src-main/storage/write-project';
import { refusal, runJson, scratchFolder } from '../support/cli';
import { expectNear } from '../support/numbers';

async function savedProject() {
  const path = join(scratchFolder(), 'project.json');
  const { trips } = await experimentOf(findExperiment('1971'));
  await writeProject(path, { name: 'Round the world', trips });
  return { path, beside: (name) => join(dirname(path), name) };
}

test('report writes every trip, or the one that is named', async () => {
  const { path, beside } = await savedProject();
  const out = beside('report.html');
  expect(runJson('report', path, '--out', out)).toEqual({
    file: out,
    trips: ['Eastward, 1971', 'Westward, 1971'],
    warnings: [],
    notes: [],
  });
  expect(runJson('report', path, '--out', out, '--trip', '2', '--units', 'aviation').trips).toEqual(['Westward, 1971']);
  expect(readFileSync(out, 'utf8')).toContain('Ground speed (kt)');
});

test('export writes a file for each trip, which analyze reads back', async () => {
  const { path, beside } = await savedProject();
  const { files } = runJson('export', path, '--out', beside('out.GPX'));
  expect(files).toEqual([
    { file: beside('out-1.GPX'), trip: 'Eastward, 1971' },
    { file: beside('out-2.GPX'), trip: 'Westward, 1971' },
  ]);
  const { gainNs, master } = runJson('replay').trips[1];
  const place = [master.latDeg, master.lonDeg, master.heightM].join();
  expectNear(runJson('analyze', files[1].file, '--master', place).gainNs, gainNs, 0.003);
});

test('what cannot be done is refused, and nothing is written', async () => {
  const { path, beside } = await savedProject();
  const before = readFileSync(path);
  expect(refusal('report', path, '--out', path)).toMatch(/is an input of this command/);
  expect(refusal('report', path, '--out', beside('report.pdf'))).toMatch(/print it to PDF/);
  expect(refusal('report', beside('none.json'), '--out', beside('a.html'))).toMatch(/no such file/);
  expect(refusal('export', path, '--out', beside('out.txt'))).toMatch(/csv, geojson, gpx, kml/);
  expect(refusal('export', path, '--out', beside('out.kml'), '--trip', 'North')).toMatch(/1 "Eastward, 1971"/);
  expect(readdirSync(dirname(path))).toEqual(['project.json']);
  expect(readFileSync(path)).toEqual(before);
});

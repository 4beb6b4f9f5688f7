// Every project in test/fixtures/projects was saved by a released version, and must open for ever. None is ever edited.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT_VERSION } from '../../../shared/project/saved';
import { inputsOf } from '../../../shared/project/trip-inputs';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { loadProject } from '../../../src-main/hosts/cli/common/project-workspace';
import { analyzeTrip } from '../../../src-main/analysis/analyze-trip';
import { diskSource } from '../../../src-main/storage/disk-source';
import { writeProject } from '../../../src-main/storage/write-project';
import { scratchFolder } from '../../support/cli';

const FOLDER = 'test/fixtures/projects';
const samples = readdirSync(FOLDER).map((name) => join(FOLDER, name));

test('every version of the format has a sample', () => {
  const versions = new Set(samples.map((path) => JSON.parse(readFileSync(path, 'utf8')).version));
  expect(versions).toEqual(new Set(Array.from({ length: PROJECT_VERSION }, (_, index) => index + 1)));
});

test.each(samples)('%s opens, computes, and is the same after saving', async (path) => {
  const { project, workspace } = await loadProject(diskSource(path));
  expect(project.trips.length).toBeGreaterThan(0);
  for (const trip of project.trips)
    expect((await analyzeTrip(inputsOf(trip, project), workspace)).prediction.uncertaintyNs).toBeGreaterThan(0);
  const copy = join(scratchFolder(), 'copy.flyingclock');
  await writeProject(copy, project, workspace.open);
  expect((await loadProject(diskSource(copy))).project).toEqual(project);
});

test('a project of version 1 opens whole, keeps its gains, and offers the climate', async () => {
  const path = join(FOLDER, 'v1-every-part.flyingclock');
  const saved = JSON.parse(readFileSync(path, 'utf8')).project;
  const { project, workspace } = await loadProject(diskSource(path));
  expect(project).toEqual({ ...saved, trips: saved.trips.map((trip) => ({ ...trip, atmosphere: 'standard' })) });

  const predictions = await Promise.all(
    project.trips.map(async (trip) => (await analyzeTrip(trip, workspace)).prediction),
  );
  // As the release that saved it gave them.
  const releasedNs = [34.531823, 40.560606, -38.267507, 1792.912543, 19_234.969155];
  predictions.forEach(({ gainNs }, index) => expect(gainNs).toBeCloseTo(releasedNs[index], 5));
  expect(predictions[0].notes.map(({ cure }) => cure)).toContainEqual(
    expect.objectContaining({ setting: 'atmosphere', value: 'climate' }),
  );
});

test("the manual's example is a project", async () => {
  const [, example] = /```json\n([^]*?)```/.exec(readFileSync('docs/projects.md', 'utf8'));
  const { project, workspace } = await loadProject(memorySource('example', Buffer.from(example)));
  expect((await analyzeTrip(project.trips[0], workspace)).prediction.durationS).toBe(2 * 86_400);
});

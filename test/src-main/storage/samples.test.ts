// Every project in test/fixtures/projects was saved by a released version, and must open for ever. None is ever edited.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT_VERSION } from '../../../shared/project/saved';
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
    expect((await analyzeTrip(trip, workspace)).prediction.uncertaintyNs).toBeGreaterThan(0);
  const copy = join(scratchFolder(), 'copy.flyingclock');
  await writeProject(copy, project, workspace.open);
  expect((await loadProject(diskSource(copy))).project).toEqual(project);
});

test("the manual's example is a project", async () => {
  const [, example] = /```json\n([^]*?)```/.exec(readFileSync('docs/projects.md', 'utf8'));
  const { project, workspace } = await loadProject(memorySource('example', Buffer.from(example)));
  expect((await analyzeTrip(project.trips[0], workspace)).prediction.durationS).toBe(2 * 86_400);
});

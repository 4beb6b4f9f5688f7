import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, scratchFile, scratchFolder } from '../support/cli';
import { hosted } from '../support/hosted';
import { projectOf } from '../support/projects';

const TRACK = Buffer.from('time,lat,lon,alt\n2025-03-01T00:00:00Z,51,0,10\n2025-03-01T01:00:00Z,52,0,10\n');

async function withSavedProject(options) {
  const host = await hosted(options);
  const project = projectOf([await host.addFile('a.csv', TRACK)]);
  const { result } = await host.call('saveProject', { project, path: join(scratchFolder(), 'trip') });
  return { host, project, file: result.file };
}

test('a project is whole: it opens on another machine, with its files', async () => {
  const { project, file } = await withSavedProject();
  expect(file.path).toMatch(/trip\.flyingclock$/);
  const other = await hosted({ args: [file.path, '--no-open'] });
  expect((await other.call('resumeWork')).result).toEqual({ project, file });
  expect(readFileSync(join(other.dataFolder, 'files', project.trips[0].path.legs[0].file.id))).toEqual(TRACK);
  expect((await other.call('recentProjects')).result).toEqual([{ name: 'trip.flyingclock', path: file.path }]);
  rmSync(file.path);
  expect((await other.call('recentProjects')).result).toEqual([]);
});

test('killed in the middle of a save, the old file is whole and the unsaved work comes back', async () => {
  const { host, file } = await withSavedProject();
  const before = readFileSync(file.path);
  const unsaved = projectOf([await host.addFile('large.bin', randomBytes(40 << 20))], 'Unsaved');
  await host.call('keepWork', { unsaved, file });

  const folder = dirname(file.path);
  // Windows tells a watcher of a file's growth only once it is flushed, so the folder is polled.
  const isLarge = (name) => statSync(join(folder, name), { throwIfNoEntry: false })?.size > 1 << 20;
  const watcher = setInterval(() => readdirSync(folder).some(isLarge) && host.stop('SIGKILL'), 5);
  onTestFinished(() => clearInterval(watcher));
  await expect(
    host.call('saveProject', { project: unsaved, path: file.path, replacing: file.stamp }),
  ).rejects.toThrow();
  await host.exited;
  clearInterval(watcher);
  expect(readdirSync(folder)).toHaveLength(2);
  expect(readFileSync(file.path)).toEqual(before);

  const next = await hosted({ dataFolder: host.dataFolder });
  const { result } = await next.call('resumeWork');
  expect(result).toEqual({ project: unsaved, file, recoveredUtc: expect.any(String) });
  await next.call('saveProject', { project: result.project, path: file.path, replacing: file.stamp });
  expect((await next.call('openProject', { path: file.path })).result.project).toEqual(unsaved);
  expect(readdirSync(folder)).toEqual(['trip.flyingclock']);
});

test('a cancelled save leaves the old file, and the next one works', async () => {
  const { host, project, file } = await withSavedProject();
  const before = readFileSync(file.path);
  const large = projectOf([await host.addFile('large.bin', randomBytes(40 << 20))]);
  const saving = host.call('saveProject', { project: large, path: file.path, replacing: file.stamp });
  await expect
    .poll(async () => (await host.call('progress')).result?.label, { interval: 5, timeout: 60_000 })
    .toBe('Saving large.bin');
  await host.call('cancel');
  expect((await saving).kind).toBe('cancelled');
  expect([readFileSync(file.path), readdirSync(dirname(file.path))]).toEqual([before, ['trip.flyingclock']]);
  expect((await host.call('saveProject', { project, path: file.path, replacing: file.stamp })).result.saved).toBe(true);
});

test("tidying the data folder removes the app's unused copies, and nothing else", async () => {
  const host = await hosted();
  await host.addFile('a.csv', TRACK);
  writeFileSync(join(host.dataFolder, 'files', 'mine.txt'), '');
  await host.stop();
  await (await hosted({ dataFolder: host.dataFolder })).call('resumeWork');
  expect(readdirSync(join(host.dataFolder, 'files'))).toEqual(['mine.txt']);
});

test.skipIf(process.platform === 'win32')('a disk that takes only part of a save leaves the old file', async () => {
  // The system cuts writes short at this size, as on a full disk. It fits each copy, but not a project with all eight.
  const command = ['sh', '-c', 'ulimit -f 200 && exec "$@"', 'sh', process.execPath, CLI];
  const { host, file } = await withSavedProject({ command });
  const before = readFileSync(file.path);
  const files = await Promise.all([...'abcdefgh'].map((name) => host.addFile(name, randomBytes(50_000))));
  const reply = await host.call('saveProject', { project: projectOf(files), path: file.path, replacing: file.stamp });
  expect(reply).toMatchObject({ kind: 'input', message: expect.stringContaining(`Cannot write ${file.path}: `) });
  expect(readFileSync(file.path)).toEqual(before);
  expect(readdirSync(dirname(file.path))).toEqual(['trip.flyingclock']);
  await expect(host.addFile('big.csv', randomBytes(500_000))).rejects.toThrow('Cannot write a copy of big.csv');
});

test("a second instance leaves the first one's work and files alone, and neither overwrites the other's save", async () => {
  const { host: first, project, file } = await withSavedProject();
  const unsaved = { ...project, name: 'First' };
  await first.call('keepWork', { unsaved, file });
  const undoable = await first.addFile('removed.csv', Buffer.from('in the undo history only'));

  const second = await hosted({ dataFolder: first.dataFolder });
  expect((await second.call('resumeWork')).result).toBeNull();
  const theirs = { project: { ...project, name: 'Second one' }, path: file.path, replacing: file.stamp };
  const { result: saved } = await second.call('saveProject', theirs);
  await second.call('keepWork', { file: saved.file });
  await second.stop();

  expect((await first.call('resumeWork')).result.project).toEqual(unsaved);
  expect(readdirSync(join(first.dataFolder, 'files'))).toContain(undoable.id);
  const { result } = await first.call('saveProject', { ...theirs, project: unsaved });
  expect(result).toEqual({ saved: false, file: saved.file });
  expect(JSON.parse(readFileSync(file.path, 'utf8')).project.name).toBe('Second one');
});

test('the work of two crashed instances comes back one at a time, and none once it is discarded', async () => {
  const dataFolder = scratchFolder();
  const crashing = [await hosted({ dataFolder }), await hosted({ dataFolder })];
  for (const [index, host] of crashing.entries()) {
    await host.call('keepWork', { unsaved: projectOf([await host.addFile('a', Buffer.of(index))], `Work ${index}`) });
    await host.stop('SIGKILL');
  }
  const found = [];
  for (let start = 0; start < 3; start++) {
    const host = await hosted({ dataFolder });
    const { result } = await host.call('resumeWork');
    found.push([result?.project.name, readdirSync(join(dataFolder, 'files')).length]);
    await host.call('keepWork', {});
    await host.stop();
  }
  expect(found).toEqual([
    ['Work 1', 2],
    ['Work 0', 1],
    [undefined, 0],
  ]);
});

test('opening one project at launch does not use up the unsaved work of another', async () => {
  const { host, project, file } = await withSavedProject();
  await host.call('keepWork', { unsaved: projectOf([], 'Other') });
  await host.stop('SIGKILL');
  const launched = await hosted({ dataFolder: host.dataFolder, args: ['open', file.path, '--no-open'] });
  expect((await launched.call('resumeWork')).result).toEqual({ project, file });
  await launched.stop();
  expect((await (await hosted({ dataFolder: host.dataFolder })).call('resumeWork')).result.project.name).toBe('Other');
});

test('a damaged project is refused and left as it is', async () => {
  const { host, file } = await withSavedProject();
  const cut = readFileSync(file.path).subarray(0, 300);
  writeFileSync(file.path, cut);
  expect((await host.call('openProject', file)).message).toContain('trip.flyingclock is damaged: it is cut off');
  expect(readFileSync(file.path)).toEqual(cut);
});

test('with an unusable data folder the app still computes and saves, and says what it cannot keep', async () => {
  const host = await hosted({ dataFolder: join(scratchFile('a file', ''), 'data') });
  const project = projectOf([]);
  expect((await host.call('resumeWork')).result).toBeNull();
  expect((await host.call('resolvePlace', { text: '1,2,3' })).ok).toBe(true);
  expect((await host.call('saveProject', { project, path: join(scratchFolder(), 'a') })).result.saved).toBe(true);
  expect((await host.call('keepWork', { unsaved: project })).message).toContain(`Cannot write ${host.dataFolder}`);
});

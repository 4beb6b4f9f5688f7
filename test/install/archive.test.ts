// electron-builder packs the app round a stand-in for Electron's runtime.
import { extractAll } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { build } from 'electron-builder';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { hosted } from '../support/hosted';
import { useEveryPart } from '../support/tour';
import { expectWorkingWindow, shell } from './support';

/** How a program marks its fuses: a sentinel, the version 1, their number, and a character for each. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08' + '10110001';

const folder = mkdtempSync(join(tmpdir(), 'flying-clock-test-'));
const packed = join(folder, 'dist', 'linux-unpacked');
const app = join(folder, 'app');
const read = (path) => readFileSync(join(app, path), 'utf8');
let paths;

beforeAll(() => {
  const runtime = join(folder, 'runtime');
  mkdirSync(join(runtime, 'resources'), { recursive: true });
  writeFileSync(join(runtime, 'electron'), FUSE_WIRE);
  const settings = `-c.electronDist="${runtime}" -c.directories.output="${dirname(packed)}"`;
  shell(`npm run dist -- --linux --x64 --dir ${settings}`, '.', { NO_UPDATE_NOTIFIER: '1' });
  extractAll(join(packed, 'resources', 'app.asar'), app);
  paths = readdirSync(app, { recursive: true }).map((path) => path.replaceAll('\\', '/'));
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the archive holds the hosts, the worker, the preload and the data, and no sources or libraries', () => {
  expect(readdirSync(app)).toEqual(['out', 'package.json']);
  const { main } = JSON.parse(read('package.json'));
  expect(paths).toEqual(
    expect.arrayContaining([
      main,
      'out/main/worker.cjs',
      'out/preload/preload.cjs',
      'out/renderer/index.html',
      ...[/^out\/main\/egm96/, /^out\/main\/airports/, /^out\/renderer\/.*(countries|land)-/, /\.woff2$/].map(
        (pattern) => expect.stringMatching(pattern),
      ),
    ]),
  );
});

test('every import resolves inside the archive, and only the Electron host and its preload need Electron', () => {
  const imports = paths
    .filter((path) => /\.c?js$/.test(path))
    .flatMap((from) => ts.preProcessFile(read(from), true, true).importedFiles.map(({ fileName }) => [from, fileName]));
  const inside = ([from, name]) => name.startsWith('.') && existsSync(join(app, dirname(from), name));
  const builtIn = ([from, name]) => from.startsWith('out/main/') && isBuiltin(name);
  expect(imports.filter(inside).length).toBeGreaterThan(20);
  expect(imports.filter((pair) => !inside(pair) && !builtIn(pair)).sort()).toEqual([
    ['out/main/electron.cjs', 'electron'],
    ['out/preload/preload.cjs', 'electron'],
  ]);
});

test("the archive's service, readers and window run with nothing else beside them", async () => {
  const { url } = await hosted({ command: [process.execPath, join(app, 'out/main/cli.cjs')], cwd: folder });
  await expectWorkingWindow(url, useEveryPart);
});

test("the AppImage's desktop entry leaves the sandbox on", async () => {
  let entry;
  await build({
    linux: ['AppImage'],
    x64: true,
    prepackaged: packed,
    publish: 'never',
    config: { directories: { output: join(folder, 'appimage') } },
    // True stops the build here, before its tools are downloaded.
    effectiveOptionComputed: async ({ desktop }) => Boolean((entry = desktop)),
  });
  expect(entry).toMatch(/^Exec=AppRun %U$/m);
});

test('the fuses are set', async () => {
  const wire = await getCurrentFuseWire(join(packed, 'flying-clock'));
  const on = Object.keys(wire).filter((fuse) => wire[fuse] === '1'.charCodeAt(0));
  expect(on.map((fuse) => FuseV1Options[fuse])).toEqual([
    'EnableEmbeddedAsarIntegrityValidation',
    'OnlyLoadAppFromAsar',
  ]);
});

test('the notices of libraries, font and data are beside the archive', () => {
  const notices = readFileSync(join(packed, 'resources', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of [
    'leaflet',
    'svelte',
    'uplot',
    'valibot',
    'SIL OPEN FONT LICENSE',
    'Natural Earth',
    'OurAirports',
    'EGM96',
  ])
    expect(notices).toContain(name);
});

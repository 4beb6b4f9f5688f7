import { once } from 'node:events';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { runJson, scratchFolder } from '../support/cli';
import { hosted } from '../support/hosted';
import { useEveryPart } from '../support/tour';
import { expectWorkingWindow, freshClone, shell, USER_ENV } from './support';

const REPLAY = ['replay', 'hafele-keating-1971'];

async function expectWorkingCommand(command, use = undefined) {
  expect(JSON.parse(shell(`"${command}" ${REPLAY.join(' ')} --json`, scratchFolder()))).toEqual(runJson(...REPLAY));
  await expectWorkingWindow((await hosted({ command: [command], cwd: scratchFolder() })).url, use);
}

/** Installs into an empty folder, and then globally under an empty prefix. */
async function expectInstallsFrom(source) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  shell(`npm install --no-audit --no-fund "${source}"`, folder);
  const modules = join(folder, 'node_modules');
  expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['flying-clock']);
  expect(readdirSync(join(modules, 'flying-clock', 'out'))).toContain('THIRD-PARTY-NOTICES.txt');
  await expectWorkingCommand(join(modules, '.bin', 'flying-clock'));

  const prefix = scratchFolder();
  shell(`npm install --global --no-audit --prefix "${prefix}" "${source}"`, prefix);
  await expectWorkingCommand(join(prefix, 'bin', 'flying-clock'), useEveryPart);
}

test('from npm pack in a fresh clone, which is under 20 MB', async () => {
  const clone = freshClone();
  const packed = join(clone, JSON.parse(shell('npm pack --json', clone))[0].filename);
  expect(statSync(packed).size).toBeLessThan(20e6);
  await expectInstallsFrom(packed);
});

test('from a git URL', () => expectInstallsFrom(`git+${pathToFileURL(freshClone())}`));

test("npm start in a fresh clone opens the window, though Electron's download never answers", async () => {
  const silent = createServer(() => undefined).listen(0, '127.0.0.1');
  await once(silent, 'listening');
  onTestFinished(() => void silent.close().closeAllConnections());
  const env = {
    ...USER_ENV,
    npm_config_electron_mirror: `http://127.0.0.1:${silent.address().port}/`,
    electron_config_cache: scratchFolder(),
    // A program that does nothing stands in for the user's browser; the test's own opens the window.
    DISPLAY: 'stand-in',
    FLYING_CLOCK_BROWSER: 'true',
  };
  const host = await hosted({ command: ['npm', 'start'], args: [], cwd: freshClone(), env, group: true });
  expect(host.output()).toMatch(/^The download of Electron's runtime .*, so the window opens in a browser\.$/m);
  await expectWorkingWindow(host.url);
});

test("a clone with Git for Windows's line ends gets the same bytes", () => {
  const [origin, clone] = [freshClone(), scratchFolder()];
  shell(`git clone -q -c core.autocrlf=true "${origin}" .`, clone);
  const lineEnds = (folder) => shell('git ls-files --eol', folder).split('\n');
  expect(lineEnds(clone)).toEqual(lineEnds(origin));
});

test('npm test in a fresh clone sets itself up', () => {
  expect(shell('npm test -- test/hosts/browser-server.test.ts', freshClone(), { NO_COLOR: '1' })).toMatch(
    /Test Files +1 passed/,
  );
});

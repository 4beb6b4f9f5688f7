import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { profileFolder } from '../../src-main/hosts/browser/find-browser';
import { refusal, scratchFile, scratchFolder } from '../support/cli';
import { hosted } from '../support/hosted';

function program(path, source) {
  writeFileSync(path, `#!${process.execPath}\n${source}`);
  chmodSync(path, 0o755);
  return path;
}

/** A copy of the built package, with an `electron` package beside it if its program is given. */
function installed(electronSource) {
  const root = scratchFolder();
  cpSync('out', join(root, 'out'), { recursive: true });
  const electron = join(root, 'node_modules', 'electron');
  if (electronSource !== undefined) {
    mkdirSync(join(electron, 'dist'), { recursive: true });
    writeFileSync(join(electron, 'package.json'), '{}');
    writeFileSync(join(electron, 'path.txt'), 'electron');
    if (electronSource) program(join(electron, 'dist', 'electron'), electronSource);
  }
  return { root, command: [process.execPath, join(root, 'out', 'main', 'cli.cjs')] };
}

/** A browser that follows the address it is given, is present for a moment as a window is, and closes. */
function passingBrowser() {
  const folder = scratchFolder();
  const source = `
    const address = process.argv.find((word) => word.startsWith('--app=')).slice(6);
    fetch(address).then(async (page) => {
      require('fs').writeFileSync(__dirname + '/seen', process.argv.join(' ') + await page.text());
      await fetch(page.url + 'presence');
      process.exit(0);
    });`;
  const env = { DISPLAY: 'stand-in', FLYING_CLOCK_BROWSER: program(join(folder, 'browser'), source) };
  return { env, seen: join(folder, 'seen') };
}

describe.skipIf(process.platform === 'win32')('with no arguments', () => {
  test.each([
    [undefined, 'Electron is not installed'],
    ['', "Electron's runtime has not been downloaded"],
    ['console.error("libnss3.so is missing"); process.exit(127)', 'Electron could not start (libnss3.so is missing)'],
  ])('the window opens in a browser, and the host ends with it (%#)', async (electronSource, reason) => {
    const { env, seen } = passingBrowser();
    const host = await hosted({ command: installed(electronSource).command, args: [], env });
    expect(await host.exited).toEqual([0, null]);
    const [why, where, ...rest] = host.output().trim().split('\n');
    expect([why.startsWith(reason), why.endsWith('so the window opens in a browser.'), rest]).toEqual([true, true, []]);
    expect(where).toContain(host.url);
    expect(readFileSync(seen, 'utf8')).toContain('<title>Flying Clock</title>');
    expect(readFileSync(seen, 'utf8')).not.toContain(new URL(host.url).pathname);
  });

  test("where Electron's sandbox is not set up, the cure is printed, and the sandbox is never turned off", async () => {
    const { root, command } = installed(`
      require('fs').appendFileSync(__dirname + '/starts', process.argv.slice(3) + ';');
      console.error('[1:FATAL:setuid_sandbox_host.cc(158)] The SUID sandbox helper binary was found, but is not ' +
        'configured correctly.\\n#0 0x55d0c0ffee00 <unknown>');
      process.kill(process.pid, 'SIGKILL');`);
    const host = await hosted({ command, args: [], env: passingBrowser().env });
    await host.exited;
    const dist = join(root, 'node_modules', 'electron', 'dist');
    expect(host.output().split('\n').slice(1, 3)).toEqual([
      `  sudo chown root:root '${dist}/chrome-sandbox' && sudo chmod 4755 '${dist}/chrome-sandbox'`,
      'Electron could not start its sandbox, so the window opens in a browser.',
    ]);
    expect(readFileSync(join(dist, 'starts'), 'utf8')).toBe(';');
  });

  test("a snap's Chromium gets a profile that it may write, and any other one in the data folder", () => {
    const inSnap = join(homedir(), 'snap/chromium/common/flying-clock');
    const script = (target) => scratchFile('chromium-browser', `#!/bin/sh\nexec ${target} "$@"\n`);
    for (const browser of ['/snap/bin/chromium', '/var/lib/snapd/snap/bin/chromium', script('/snap/bin/chromium')])
      expect(profileFolder(browser, '/data')).toBe(inSnap);
    for (const browser of ['chromium', process.execPath, script('/usr/lib/chromium/chromium')])
      expect(profileFolder(browser, '/data')).toBe('/data/browser');
  });

  test('Electron is used where it runs, and is given the project', () => {
    const { root, command } = installed('require("fs").writeFileSync("args", JSON.stringify(process.argv.slice(2)))');
    const { env, seen } = passingBrowser();
    const project = scratchFile('a b.flyingclock', '');
    const run = spawnSync(command[0], [command[1], project], { cwd: root, env: { ...process.env, ...env } });
    expect([run.status, String(run.stdout), existsSync(seen)]).toEqual([0, '', false]);
    expect(JSON.parse(readFileSync(join(root, 'args'), 'utf8'))).toEqual([expect.any(String), `--project=${project}`]);
  });
});

test.runIf(process.platform === 'linux')('with no display, the address is printed and served', async () => {
  const host = await hosted({ args: [], env: { DISPLAY: '', WAYLAND_DISPLAY: '' } });
  expect(host.output()).toContain('There is no display here');
  expect((await fetch(host.url)).status).toBe(200);
  await host.stop('SIGINT');
  expect(await host.exited).toEqual([0, null]);
});

test('a project that is not there is refused before any window opens', () => {
  expect(refusal('open', 'missing.flyingclock')).toContain('Cannot read missing.flyingclock: there is no such file');
});

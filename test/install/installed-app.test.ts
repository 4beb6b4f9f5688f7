// The app as an installer left it, with Electron reading app.asar itself. FLYING_CLOCK_TEST_APP names its program.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../support/cli';
import { useEveryPart } from '../support/tour';

const program = process.env.FLYING_CLOCK_TEST_APP;

test.runIf(program)('the installed app opens its window, and every part of it works', async () => {
  const dataFolder = scratchFolder();
  // The fuses shut the inspector that Playwright starts Electron with, but not the page's debugging port.
  const app = spawn(program, ['--remote-debugging-port=0'], {
    env: { ...process.env, FLYING_CLOCK_DATA: dataFolder },
    stdio: 'inherit',
  });
  const exited = once(app, 'exit');
  onTestFinished(() => Promise.all([app.kill('SIGKILL'), exited]));
  const browser = await vi.waitFor(() => {
    const [port] = readFileSync(join(dataFolder, 'electron', 'DevToolsActivePort'), 'utf8').split('\n');
    return chromium.connectOverCDP(`http://127.0.0.1:${port}`);
  }, 60_000);
  const page = await vi.waitUntil(() => browser.contexts()[0].pages()[0], 60_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.setViewportSize({ width: 1440, height: 900 });
  await useEveryPart(page);
  expect(errors).toEqual([]);
});

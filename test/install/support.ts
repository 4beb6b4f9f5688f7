import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect } from 'vitest';
import { QUIET_FLAGS } from '../../src-main/hosts/browser/find-browser';
import { ensureBrowser } from '../support/browser';
import { scratchFolder } from '../support/cli';

/** Unsets what npm and Vitest hand down, so that a command runs as it would in a user's terminal. */
export const USER_ENV = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) =>
      /^(npm_(package|lifecycle)_|npm_config_(local_prefix|loglevel)|NODE_ENV$|VITEST|INIT_CWD)/.test(name),
    )
    .map((name) => [name, undefined]),
);

export function shell(command, cwd, env = {}) {
  return execSync(command, { cwd, env: { ...process.env, ...USER_ENV, ...env }, encoding: 'utf8', stdio: 'pipe' });
}

/** A repository with the working tree's files, and nothing installed or built. */
export function freshClone() {
  const folder = scratchFolder();
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    encoding: 'utf8',
  });
  for (const path of listed.split('\0').filter((name) => existsSync(name))) cpSync(path, join(folder, path));
  shell('git init -q && git add -A && git -c user.name=test -c user.email=test@example.test commit -qm test', folder);
  return folder;
}

/** The window at this address shows the 1971 trips and a computed gain, and bears what `use` then does with its page. */
export async function expectWorkingWindow(url, use = undefined) {
  const browser = await chromium.launch({ executablePath: ensureBrowser(), args: QUIET_FLAGS });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('response', (response) => response.ok() || errors.push(response.url()));
    await page.goto(url);
    await page.locator('.headline', { hasText: /\d.*±/s }).first().waitFor();
    expect(await page.locator('body').innerText()).toMatch(/eastward/i);
    await use?.(page);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
}

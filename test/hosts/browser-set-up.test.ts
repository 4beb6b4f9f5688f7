import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { ensureBrowser } from '../support/browser';
import { scratchFolder } from '../support/cli';

vi.mock('playwright-core', () => ({ chromium: { executablePath: () => '' } }));
afterEach(() => vi.unstubAllEnvs());

test.runIf(existsSync('/etc/debian_version'))("with no browser, the tests install Debian's", () => {
  const folder = scratchFolder();
  const installer = `#!/bin/sh\ncase "$*" in *install*chromium*) : > "${folder}/chromium";; esac\n`;
  for (const name of ['apt-get', 'sudo']) writeFileSync(join(folder, name), installer, { mode: 0o755 });
  vi.stubEnv('PATH', folder);
  vi.stubEnv('FLYING_CLOCK_BROWSER', '');
  expect(ensureBrowser()).toBe(join(folder, 'chromium'));
});

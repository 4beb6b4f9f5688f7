import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../src-main/hosts/browser/find-browser';

function installed() {
  return findBrowser() ?? [chromium.executablePath()].find((path) => existsSync(path));
}

function succeeds(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: ['ignore', 'ignore', 'inherit'], env, timeout: 900_000 }).status === 0;
}

function installDebianPackage() {
  if (!existsSync('/etc/debian_version')) return;
  const apt = process.getuid() === 0 ? ['apt-get'] : ['sudo', '--non-interactive', 'apt-get'];
  succeeds(...apt, 'update');
  succeeds(...apt, 'install', '--yes', '--no-install-recommends', 'chromium', 'fonts-dejavu-core');
}

/** The path of a Chromium, Chrome or Edge, which is installed if there is none. Without one the tests fail. */
export function ensureBrowser() {
  if (!installed()) {
    console.log('The window tests need Chromium, Chrome or Edge. Installing Chromium…');
    installDebianPackage();
  }
  if (!installed()) succeeds(process.execPath, 'node_modules/playwright-core/cli.js', 'install', 'chromium');
  const path = installed();
  if (!path) throw new Error('Install Chromium, Chrome or Edge, or name its program in FLYING_CLOCK_BROWSER.');
  return path;
}

// The built page in Chromium, served by the Electron host: every request goes through its filter and its protocol
// handler, and every call through the built preload and its IPC handlers. Only Electron itself is a stand-in.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { QUIET_FLAGS } from '../../src-main/hosts/browser/find-browser';
import { ORIGIN } from '../../src-main/hosts/electron/guards';
import { runElectronHost } from '../../src-main/hosts/electron/host';
import { builtPaths } from '../../src-main/hosts/runtime/bundle';
import { ensureBrowser } from '../support/browser';
import { scratchFolder } from '../support/cli';
import { choose } from '../support/page-actions';
import { prevented, standInElectron } from '../support/stand-in-electron';
import { useEveryPart } from '../support/tour';

const built = builtPaths(resolve('out/main'));
/** Chromium knows no `app:`, so the page has another secure origin, whose requests never leave the test. */
const PAGE_ORIGIN = 'https://flying-clock.test';

/** Chromium grants these two unasked, where the host would refuse them, so their use is made an error. */
const REFUSALS = `for (const name of ['requestFullscreen', 'requestPointerLock'])
  Element.prototype[name] = () => console.error(name);`;
const PRELOAD = `((require, exports) => { ${readFileSync(built.preload, 'utf8')} })(() => ({
  contextBridge: { exposeInMainWorld: (name, value) => (window[name] = value) },
  ipcRenderer: { invoke: (...values) => window.invokeMain(...values), on() {} },
  webUtils: { getPathForFile: () => '' },
}), {});`;

async function pageOfHost(faults) {
  const { electron, windows, becomeReady, rendererSide } = standInElectron();
  becomeReady();
  await runElectronHost(electron, { argv: [], dataFolder: scratchFolder(), built });
  onTestFinished(async () => {
    prevented(electron.app, 'will-quit');
    await vi.waitFor(() => expect(electron.app.exit).toHaveBeenCalled(), 30_000);
  });
  const { protocol, webRequest } = electron.session.defaultSession;
  const [[, serve], [filter]] = [protocol.handle.mock.lastCall, webRequest.onBeforeRequest.mock.lastCall];
  const { invoke } = rendererSide(windows[0].webContents.mainFrame).ipcRenderer;

  const browser = await chromium.launch({ executablePath: ensureBrowser(), args: QUIET_FLAGS });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, permissions: [] });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('popup', () => faults.push('A new window'));
  await page.route('**', async (route) => {
    const url = route.request().url().replace(PAGE_ORIGIN, ORIGIN);
    if ((await new Promise((decided) => filter({ url }, decided))).cancel) return route.abort();
    const response = await serve({ url });
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  });
  await page.exposeFunction('invokeMain', async (...values) => structuredClone(await invoke(...values)));
  await page.addInitScript(PRELOAD + REFUSALS);
  await page.goto(PAGE_ORIGIN);
  page.on('request', (request) => request.isNavigationRequest() && faults.push(`Navigation to ${request.url()}`));
  return page;
}

test("every part of the window works within the host's guards and content security policy", async () => {
  const faults = [];
  const page = await pageOfHost(faults);
  await useEveryPart(page);
  for (const format of ['PNG', 'SVG']) {
    const [saved] = await Promise.all([page.waitForEvent('download'), choose(page, 'Save as an image: Map', format)]);
    expect(saved.url()).toMatch(/^blob:/);
    expect(
      readFileSync(await saved.path(), 'latin1')
        .toUpperCase()
        .slice(0, 100),
    ).toContain(format);
  }
  expect(faults).toEqual([]);
});

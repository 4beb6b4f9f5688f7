// The built app in a real window, for tests and for scripts (run with tsx, from the project's root).
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { _electron, chromium } from 'playwright-core';
import { QUIET_FLAGS } from '../../src-main/hosts/browser/find-browser';
import { electronRuntime, hasDisplay } from '../../src-main/hosts/runtime/electron-runtime';
import { ensureBrowser } from './browser';
import { startHost } from './host';

const electron = hasDisplay() ? electronRuntime(resolve('.')) : undefined;

/** The host that tests use unless they name one: Electron where it can run, or what FLYING_CLOCK_TEST_HOST says. */
const DEFAULT_HOST = process.env.FLYING_CLOCK_TEST_HOST ?? (electron ? 'electron' : 'browser');

async function inBrowser({ root, dataFolder, args, colorScheme, viewport, deviceScaleFactor }) {
  const executablePath = ensureBrowser();
  const host = await startHost({
    command: [process.execPath, resolve(root, 'out/main/cli.cjs')],
    dataFolder,
    args: ['open', '--no-open', ...args],
  });
  const browser = await chromium.launch({ executablePath, args: QUIET_FLAGS }).catch(async (error) => {
    await host.stop();
    throw error;
  });
  const page = await browser.newPage({ colorScheme, viewport, deviceScaleFactor, locale: 'en-GB' });
  return {
    page,
    url: host.url,
    kill: () => host.stop('SIGKILL'),
    // The page goes first, or it would report the loss of its host as an error.
    stop: () => browser.close().finally(() => host.stop()),
    async choosePath(path, action) {
      await action();
      await page.getByLabel('File name or path').fill(path);
      await page.keyboard.press('Enter');
    },
    async download(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
  };
}

async function inElectron({ root, dataFolder, args, colorScheme, viewport }) {
  if (!electron) throw new Error('Electron needs its runtime (npx install-electron) and a display.');
  const app = await _electron.launch({
    executablePath: electron,
    args: [resolve(root), ...args],
    env: { ...process.env, FLYING_CLOCK_DATA: dataFolder },
    colorScheme,
  });
  const electronProcess = app.process();
  const exited = once(electronProcess, 'exit');
  const page = await app.firstWindow();
  await page.waitForURL(/^app:/);
  await page.setViewportSize(viewport);
  return {
    page,
    url: page.url(),
    kill: () => Promise.all([electronProcess.kill('SIGKILL'), exited]),
    // This goes round the question about unsaved work. A restart needs the lock, which is free only after the exit.
    stop: () => Promise.all([app.evaluate(({ app }) => app.exit()).catch(() => undefined), exited]),
    async choosePath(path, action) {
      await app.evaluate(({ dialog }, path) => {
        dialog.showOpenDialog = dialog.showSaveDialog = async () => ({ filePath: path, filePaths: [path] });
      }, path);
      await action();
    },
    async download(action) {
      const path = join(dataFolder, 'download');
      await app.evaluate(({ session }, path) => {
        globalThis.downloaded = new Promise((done) =>
          session.defaultSession.once('will-download', (_event, item) => {
            item.setSavePath(path);
            item.once('done', () => done(item.getFilename()));
          }),
        );
      }, path);
      await action();
      return { name: await app.evaluate(() => globalThis.downloaded), bytes: readFileSync(path) };
    },
  };
}

/**
 * Starts the built app and gives its page. Call `close` when done, as with `onTestFinished(window.close)`.
 * Give the same `dataFolder` twice for a restart; without one, a scratch folder is used and removed.
 */
export async function openWindow({
  host = DEFAULT_HOST,
  root = '.',
  dataFolder = undefined,
  args = [],
  colorScheme = 'light',
  viewport = { width: 1440, height: 900 },
  deviceScaleFactor = 1,
} = {}) {
  const folder = dataFolder ?? mkdtempSync(join(tmpdir(), 'flying-clock-data-'));
  const launch = host === 'electron' ? inElectron : inBrowser;
  const { page, url, kill, stop, choosePath, download } = await launch({
    root,
    dataFolder: folder,
    args,
    colorScheme,
    viewport,
    deviceScaleFactor,
  });
  const home = new URL('/', url).href;
  const foreignRequests = [];
  const errors = [];
  page.on('request', (request) => {
    if (!request.url().startsWith(home) && !/^(blob|data):/.test(request.url())) foreignRequests.push(request.url());
  });
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

  async function close() {
    await stop();
    if (!dataFolder) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }

  await page.goto(url).catch(async (error) => {
    await close();
    throw error;
  });
  return {
    page,
    url,
    dataFolder: folder,
    /** Addresses outside the host that the page asked for. */
    foreignRequests,
    /** Uncaught errors and console errors, among them whatever the content security policy blocked. */
    errors,
    /** Runs an action that asks where a project is or goes, and answers with a path: `choosePath(path, action)`. */
    choosePath,
    /** Runs an action that exports a file, and gives its `name` and `bytes`. */
    download,
    /** Ends the host as a crash would. */
    kill,
    close,
  };
}

/** Drops files on the window, or on the element that `selector` finds. Each is a path, or `{ name, content }`. */
export async function dropFiles(page, files, selector = '#app > *') {
  const encoded = files.map((file) => {
    const { name, content } = typeof file === 'string' ? { name: basename(file), content: readFileSync(file) } : file;
    return { name, base64: Buffer.from(content).toString('base64') };
  });
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const { name, base64 } of files)
      transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
    return transfer;
  }, encoded);
  const target = await page.locator(selector).first().elementHandle();
  for (const type of ['dragenter', 'dragover', 'drop']) await target.dispatchEvent(type, { dataTransfer });
}

/** The serious and critical findings of axe-core on the page as it stands, a line each. */
export async function accessibilityFaults(page) {
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const { violations } = await page.evaluate('axe.run({ preload: false })');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
}

// The Electron host with a stand-in for Electron, the built preload, and the real service and worker.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { version } from '../../package.json';
import { contract } from '../../shared/api/contract';
import { builtPaths } from '../../src-main/hosts/runtime/bundle';
import { runElectronHost } from '../../src-main/hosts/electron/host';
import { scratchFile, scratchFolder } from '../support/cli';
import { projectOf } from '../support/projects';
import { prevented, standInElectron } from '../support/stand-in-electron';

const built = builtPaths(resolve('out/main'));
const lastArgument = (spy) => spy.mock.lastCall.at(-1);

async function start({ argv = [], beforeReady } = {}) {
  const { electron, windows, becomeReady, rendererSide } = standInElectron();
  const running = runElectronHost(electron, { argv: ['electron', '.', ...argv], dataFolder: scratchFolder(), built });
  beforeReady?.(electron);
  becomeReady();
  await running;

  async function quit() {
    prevented(electron.app, 'will-quit');
    await vi.waitFor(() => expect(electron.app.exit).toHaveBeenCalled(), 30_000);
  }
  onTestFinished(quit);

  /** Runs the preload as the sandbox does: as one script that can require nothing but `electron`. */
  function preloadIn(frame) {
    const page = {};
    const modules = { electron: rendererSide(frame, (name, value) => (page[name] = value)) };
    new Function('require', 'exports', readFileSync(built.preload, 'utf8'))(
      (name) => modules[name] ?? expect.fail(name),
      {},
    );
    return page.desktop;
  }
  const [window] = windows;
  const desktop = preloadIn(window.webContents.mainFrame);
  const commands = [];
  desktop.onCommand((...values) => commands.push(...values));
  return { ...electron, session: electron.session.defaultSession, window, desktop, commands, preloadIn, quit };
}

async function savedProject() {
  const path = join(scratchFolder(), 'a b.flyingclock');
  await (await start()).desktop.calls.saveProject({ project: projectOf([], 'Saved'), path });
  return path;
}

test('the window is sandboxed and isolated, and shows the bundle from a scheme of its own', async () => {
  const { window, session } = await start({
    beforeReady: ({ protocol }) => expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledOnce(),
  });
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(existsSync(window.options.webPreferences.preload)).toBe(true);
  const serve = lastArgument(session.protocol.handle);
  const page = await serve({ url: lastArgument(window.loadURL) });
  expect(await page.text()).toContain('<title>Flying Clock</title>');
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
  for (const url of ['app://flying-clock/../main/cli.cjs', 'app://flying-clock/..%2Fmain/cli.cjs', 'app://other/'])
    expect((await serve({ url })).status).toBe(404);
});

test('permissions, navigation, new windows and the network are refused', async () => {
  const { window, session } = await start();
  const decide = vi.fn();
  lastArgument(session.setPermissionRequestHandler)({}, 'geolocation', decide);
  for (const url of ['https://example.test/', 'file:///a', 'app://flying-clock/', 'blob:app://flying-clock/1'])
    lastArgument(session.webRequest.onBeforeRequest)({ url }, ({ cancel }) => decide(!cancel));
  expect(decide.mock.calls.flat()).toEqual([false, false, false, true, true]);
  expect(lastArgument(session.setPermissionCheckHandler)()).toBe(false);
  expect(prevented(window.webContents, 'will-navigate')).toBe(true);
  expect(prevented(window.webContents, 'will-attach-webview')).toBe(true);
  expect(lastArgument(window.webContents.setWindowOpenHandler)({})).toEqual({ action: 'deny' });
});

test("the page gets the contract's calls by name, and no other frame is heard", async () => {
  const { desktop, preloadIn, window } = await start();
  expect(Object.keys(desktop.calls)).toEqual(Object.keys(contract));
  expect((await desktop.calls.resolvePlace({ text: '46,7,3480' })).result.heightM).toBe(3480);
  const piece = { upload: 'u', name: 'a', totalBytes: 1, offsetBytes: 0, bytes: Uint8Array.of(1) };
  expect((await desktop.calls.addFilePiece(piece)).result.name).toBe('a');

  for (const frame of [null, { origin: 'app://flying-clock' }])
    await expect(preloadIn(frame).calls.progress({})).rejects.toThrow('Foreign sender');
  window.webContents.mainFrame.origin = 'https://example.test';
  await expect(desktop.close()).rejects.toThrow('Foreign sender');
});

test('a project named at launch is opened, however the system names it', async () => {
  const path = await savedProject();
  const launches = [
    { argv: [path] },
    { argv: [`--project=${path}`] },
    { argv: [pathToFileURL(path).href] },
    { beforeReady: ({ app }) => prevented(app, 'open-file', path) },
  ];
  for (const launch of launches)
    expect((await (await start(launch)).desktop.calls.resumeWork({})).result.project.name).toBe('Saved');
});

test('a second instance hands its project to the first, and quits without a window', async () => {
  const { app, window, desktop, commands } = await start();
  const second = standInElectron({ first: false });
  await runElectronHost(second.electron, { argv: ['b.flyingclock'], dataFolder: scratchFolder(), built });
  expect([second.electron.app.quit.mock.calls.length, second.windows]).toEqual([1, []]);

  app.emit('second-instance', {}, [], '/', lastArgument(second.electron.app.requestSingleInstanceLock));
  expect(window.show).toHaveBeenCalled();
  expect(window.focus).toHaveBeenCalled();
  expect(commands).toEqual([]);
  await desktop.showState({ dirty: false });
  expect(commands).toEqual([{ name: 'openPath', path: resolve('b.flyingclock') }]);
});

test('a saved project joins the recent documents and the menu', async () => {
  const { app, Menu, desktop, commands } = await start();
  const path = join(scratchFolder(), 'a.flyingclock');
  await desktop.showState({ dirty: false });
  await desktop.calls.saveProject({ project: projectOf([]), path });
  expect(app.addRecentDocument).toHaveBeenCalledWith(path);
  const named = (items, label) => items.find((item) => item.label?.replace('&', '') === label);
  const fileMenu = () => named(lastArgument(Menu.setApplicationMenu), 'File').submenu;
  await vi.waitFor(() => named(fileMenu(), 'Open Recent').submenu[0].click(), 30_000);
  named(fileMenu(), 'Save As…').click();
  expect(commands).toEqual([{ name: 'openPath', path }, { name: 'saveAs' }]);
});

test('native dialogs give a path, or null when they are cancelled', async () => {
  const { dialog, desktop, session } = await start();
  dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: ['/a.flyingclock'] }).mockResolvedValue({ filePaths: [] });
  dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' });
  expect(await desktop.choosePath({ purpose: 'open' })).toBe('/a.flyingclock');
  expect(await desktop.choosePath({ purpose: 'open' })).toBeNull();
  expect(await desktop.choosePath({ purpose: 'save', suggested: 'b.flyingclock' })).toBeNull();
  expect(lastArgument(dialog.showSaveDialog).defaultPath).toBe(resolve('/documents/b.flyingclock'));

  const item = {
    getFilename: () => 'a.csv',
    getSavePath: () => '/full/a.csv',
    setSaveDialogOptions: vi.fn(),
    once: vi.fn(),
  };
  session.emit('will-download', {}, item);
  expect(item.setSaveDialogOptions).toHaveBeenCalledWith({ title: 'Export', defaultPath: join('/documents', 'a.csv') });
  lastArgument(item.once)({}, 'interrupted');
  expect(lastArgument(dialog.showErrorBox)).toContain('Cannot write /full/a.csv');
});

test('closing asks the page about unsaved work, unless the page hangs or has crashed', async () => {
  const { window, desktop, commands, dialog } = await start();
  expect(prevented(window, 'close')).toBe(false);
  await desktop.showState({ dirty: true });
  expect([prevented(window, 'close'), commands]).toEqual([true, [{ name: 'close' }]]);
  window.emit('unresponsive');
  expect(prevented(window, 'close')).toBe(false);
  window.emit('responsive');
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  expect(prevented(window, 'close')).toBe(false);
  await vi.waitFor(() => expect(window.loadURL).toHaveBeenCalledTimes(2));
});

test('the window shows without waiting for its page, and About has the version', async () => {
  const { window, app } = await start();
  expect(window.options.show).not.toBe(false);
  expect(lastArgument(app.setAboutPanelOptions)).toEqual({
    applicationName: 'Flying Clock',
    applicationVersion: version,
  });
});

test('a page that fails to load is offered again, once, and otherwise the app ends', async () => {
  const { window, dialog, app } = await start();
  const fail = (code) => window.webContents.emit('did-fail-load', {}, code, 'ERR_FAILED', 'app://flying-clock/', true);
  dialog.showMessageBox.mockResolvedValueOnce({ response: 0 }).mockResolvedValue({ response: 1 });
  fail(-3);
  expect(dialog.showMessageBox).not.toHaveBeenCalled();
  fail(-2);
  window.webContents.emit('render-process-gone', {}, { reason: 'launch-failed' });
  expect(dialog.showMessageBox.mock.calls.map(([, { message }]) => message)).toEqual([
    'The window could not be loaded (ERR_FAILED).',
  ]);
  await vi.waitFor(() => expect(window.loadURL).toHaveBeenCalledTimes(2));
  fail(-2);
  await vi.waitFor(() => expect(window.destroy).toHaveBeenCalled());
  app.emit('window-all-closed');
  expect(app.quit).toHaveBeenCalled();
});

test.each([
  ['an installed app without its sandbox', { isPackaged: true, switches: ['no-sandbox'] }, scratchFolder, /\.deb/],
  ['a data folder that cannot be made', {}, () => scratchFile('a file', ''), /a file/],
])('%s gets a box, once one can be shown, and the process ends', async (_, launch, dataFolder, cause) => {
  const { electron, windows, becomeReady } = standInElectron(launch);
  const running = runElectronHost(electron, { argv: [], dataFolder: dataFolder(), built });
  await new Promise(setImmediate);
  expect(electron.dialog.showErrorBox).not.toHaveBeenCalled();
  becomeReady();
  await running;
  expect(lastArgument(electron.dialog.showErrorBox)).toMatch(cause);
  expect([windows, electron.app.exit.mock.calls]).toEqual([[], [[1]]]);
});

test('a quit gives up the lock at once, and ends the process after a minute at most', async () => {
  const { app } = await start();
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  prevented(app, 'will-quit');
  expect([app.releaseSingleInstanceLock.mock.calls, app.exit.mock.calls]).toEqual([[[]], []]);
  vi.advanceTimersByTime(60_000);
  vi.useRealTimers();
  expect(app.exit).toHaveBeenCalledWith(1);
  await vi.waitFor(() => expect(app.exit).toHaveBeenCalledWith(), 30_000);
});

test('quitting waits for a save', async () => {
  const { desktop, quit } = await start();
  const path = join(scratchFolder(), 'a.flyingclock');
  void desktop.calls.saveProject({ project: projectOf([]), path });
  await quit();
  expect(existsSync(path)).toBe(true);
});

import type * as ElectronModule from 'electron';
import { join, resolve } from 'node:path';
import * as v from 'valibot';
import { productName } from '../../../package.json';
import { CHANNELS, PathRequest, WindowState, type DesktopCommand } from '../../../shared/api/desktop';
import { PROJECT_EXTENSION } from '../../../shared/project/file-type';
import type { Service } from '../../service/service';
import { ORIGIN, WEB_PREFERENCES } from './guards';

/** The host is given Electron, rather than importing it, so that tests can give it a stand-in. */
export type Electron = Pick<
  typeof ElectronModule,
  'app' | 'BrowserWindow' | 'dialog' | 'ipcMain' | 'Menu' | 'nativeTheme' | 'protocol' | 'session'
>;

export interface AppWindow {
  /** Commands wait until the page listens. */
  send(command: DesktopCommand): void;
  raise(): void;
}

/** Chromium's code for a load that another has replaced, which is no fault. */
const ERR_ABORTED = -3;
const PROJECT_FILTER = { name: `${productName} project`, extensions: [PROJECT_EXTENSION.slice(1)] };

export function openWindow(electron: Electron, service: Service, preload: string): AppWindow {
  const { app, dialog, ipcMain } = electron;
  const window = new electron.BrowserWindow({
    title: productName,
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 600,
    // The window shows at once, in the page's colour. On Wayland a hidden one may never get `ready-to-show`.
    backgroundColor: electron.nativeTheme.shouldUseDarkColors ? '#0d1116' : '#eef0f3',
    // The page has its own File menu; Alt shows this one.
    autoHideMenuBar: true,
    webPreferences: { ...WEB_PREFERENCES, preload },
  });
  const contents = window.webContents;
  const waiting: DesktopCommand[] = [];
  /** Absent until the page listens. */
  let state: WindowState | undefined;
  let responsive = true;

  function send(command: DesktopCommand): void {
    if (state && !window.isDestroyed()) contents.send(CHANNELS.command, command);
    else waiting.push(command);
  }

  /** The one way in from the page: the sender must be this window's top frame, showing our own bundle. */
  function handle(channel: string, answer: (...values: unknown[]) => unknown): void {
    ipcMain.handle(channel, ({ senderFrame }, ...values) => {
      if (senderFrame !== contents.mainFrame || senderFrame.origin !== ORIGIN) throw new Error('Foreign sender.');
      return answer(...values);
    });
  }

  handle(CHANNELS.call, (name, request) => service.call(String(name), request));
  handle(CHANNELS.close, () => window.destroy());
  handle(CHANNELS.showState, (given) => {
    state = v.parse(WindowState, given);
    window.setDocumentEdited(state.dirty);
    window.setRepresentedFilename(state.path ?? '');
    waiting.splice(0).forEach(send);
  });
  handle(CHANNELS.choosePath, async (given) => {
    const { purpose, suggested = '' } = v.parse(PathRequest, given);
    const options = { defaultPath: resolve(app.getPath('documents'), suggested), filters: [PROJECT_FILTER] };
    if (purpose === 'open')
      return (await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] })).filePaths[0] ?? null;
    const properties = ['createDirectory' as const, 'showOverwriteConfirmation' as const];
    return (await dialog.showSaveDialog(window, { ...options, properties })).filePath || null;
  });

  contents.session.on('will-download', (_event, item) => {
    // Without a title, Electron shows the download's `blob:` address.
    item.setSaveDialogOptions({ title: 'Export', defaultPath: join(app.getPath('documents'), item.getFilename()) });
    item.once('done', (_done, outcome) => {
      if (outcome === 'interrupted')
        dialog.showErrorBox('The export failed', `Cannot write ${item.getSavePath()}. Choose another place.`);
    });
  });

  // A page that cannot ask about unsaved work must not hold the window open. The service has kept that work.
  window.on('unresponsive', () => (responsive = false));
  window.on('responsive', () => (responsive = true));
  window.on('close', (event) => {
    if (!state?.dirty || !responsive) return;
    event.preventDefault();
    send({ name: 'close' });
  });

  // A failure comes as `did-fail-load`.
  const load = (): void => void window.loadURL(`${ORIGIN}/`).catch(() => undefined);
  let asking = false;

  /** A window without its page is never left standing. A crash during a load tells of itself twice. */
  async function offerReload(message: string): Promise<void> {
    state = undefined;
    if (asking || window.isDestroyed()) return;
    asking = true;
    const buttons = ['Reload', 'Quit'];
    const { response } = await dialog.showMessageBox(window, { type: 'error', message, buttons, cancelId: 1 });
    asking = false;
    if (window.isDestroyed()) return;
    if (response === 0) load();
    else window.destroy();
  }

  contents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') state = undefined;
    else void offerReload(`The window stopped unexpectedly (${reason}). Your work has been kept.`);
  });
  contents.on('did-fail-load', (_event, code, description, _url, isMainFrame) => {
    if (isMainFrame && code !== ERR_ABORTED) void offerReload(`The window could not be loaded (${description}).`);
  });
  load();

  return {
    send,
    raise() {
      if (window.isDestroyed()) return;
      if (window.isMinimized()) window.restore();
      window.show();
      window.focus();
    },
  };
}

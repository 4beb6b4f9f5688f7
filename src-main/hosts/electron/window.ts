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
  'app' | 'BrowserWindow' | 'dialog' | 'ipcMain' | 'Menu' | 'protocol' | 'session'
>;

export interface AppWindow {
  /** Commands wait until the page listens. */
  send(command: DesktopCommand): void;
  raise(): void;
}

const PROJECT_FILTER = { name: `${productName} project`, extensions: [PROJECT_EXTENSION.slice(1)] };

export function openWindow(electron: Electron, service: Service, preload: string): AppWindow {
  const { app, dialog, ipcMain } = electron;
  const window = new electron.BrowserWindow({
    title: productName,
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 600,
    show: false,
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
    item.setSaveDialogOptions({ defaultPath: join(app.getPath('documents'), item.getFilename()) });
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
  contents.on('render-process-gone', async (_event, { reason }) => {
    state = undefined;
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: `The window stopped unexpectedly (${reason}). Your work has been kept.`,
      buttons: ['Reload', 'Quit'],
    });
    if (response === 0) contents.reload();
    else window.destroy();
  });

  window.once('ready-to-show', () => window.show());
  // A load also rejects when another replaces it, which is no fault.
  window.loadURL(`${ORIGIN}/`).catch(() => window.isDestroyed() || window.show());

  return {
    send,
    raise() {
      if (window.isDestroyed()) return;
      if (window.isMinimized()) window.restore();
      window.focus();
    },
  };
}

// As much of Electron as the host uses, recording what is done to it. The types hold the host to the real one.
import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

const spies = (...names) => Object.fromEntries(names.map((name) => [name, vi.fn()]));
const emitter = (parts) => Object.assign(new EventEmitter(), parts);

/** Emits an event, and tells whether its default action was prevented. */
export function prevented(source, name, ...values) {
  const event = { preventDefault: vi.fn() };
  source.emit(name, event, ...values);
  return event.preventDefault.mock.calls.length > 0;
}

export function standInElectron({ first = true, isPackaged = false, switches = [] } = {}) {
  let becomeReady;
  const ready = new Promise((resolve) => (becomeReady = resolve));
  const handlers = new Map();
  const windows = [];
  const session = emitter({
    protocol: spies('handle'),
    webRequest: spies('onBeforeRequest'),
    ...spies('setPermissionRequestHandler', 'setPermissionCheckHandler', 'setSpellCheckerEnabled'),
  });
  const app = emitter({
    ...spies('setPath', 'quit', 'exit', 'addRecentDocument', 'setAboutPanelOptions', 'releaseSingleInstanceLock'),
    isPackaged,
    commandLine: { hasSwitch: (name) => switches.includes(name) },
    getPath: () => '/documents',
    requestSingleInstanceLock: vi.fn(() => first),
    whenReady: () => ready,
  });

  function BrowserWindow(options) {
    const mainFrame = { origin: 'app://flying-clock' };
    const webContents = emitter({ mainFrame, session, ...spies('send', 'setWindowOpenHandler') });
    const window = emitter({
      options,
      webContents,
      loadURL: vi.fn(async () => undefined),
      ...spies('show', 'focus', 'restore', 'destroy', 'isDestroyed', 'isMinimized'),
      ...spies('setDocumentEdited', 'setRepresentedFilename'),
    });
    windows.push(window);
    app.emit('web-contents-created', {}, webContents);
    return window;
  }

  const electron = {
    app,
    BrowserWindow,
    dialog: spies('showOpenDialog', 'showSaveDialog', 'showMessageBox', 'showErrorBox'),
    ipcMain: { handle: (channel, handler) => handlers.set(channel, handler) },
    Menu: { buildFromTemplate: (template) => template, ...spies('setApplicationMenu') },
    nativeTheme: { shouldUseDarkColors: false },
    protocol: spies('registerSchemesAsPrivileged'),
    session: { defaultSession: session },
  };

  /** What a preload gets from `require('electron')`, in the given frame. */
  function rendererSide(senderFrame, expose) {
    return {
      contextBridge: { exposeInMainWorld: expose },
      ipcRenderer: {
        invoke: async (channel, ...values) => handlers.get(channel)({ senderFrame }, ...structuredClone(values)),
        on: (channel, listener) =>
          windows[0].webContents.send.mockImplementation((sent, value) => sent === channel && listener({}, value)),
      },
    };
  }

  return { electron, windows, becomeReady, rendererSide };
}

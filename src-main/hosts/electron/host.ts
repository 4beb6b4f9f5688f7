import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as v from 'valibot';
import { productName, version } from '../../../package.json';
import { messageOf } from '../../../shared/errors';
import { hasProjectExtension } from '../../../shared/project/file-type';
import { startService } from '../../service/service';
import { recentProjects } from '../../storage/settings';
import type { BuiltPaths } from '../runtime/bundle';
import { PROJECT_SWITCH } from '../runtime/electron-runtime';
import { guardContents, guardSession, SCHEME } from './guards';
import { menuTemplate } from './menu';
import { openWindow, type AppWindow, type Electron } from './window';

export interface ElectronOptions {
  argv: readonly string[];
  dataFolder: string;
  built: BuiltPaths;
}

/** The longest that a save may keep the process alive once its window has gone. One cut short leaves the old file. */
const LAST_SAVE_MS = 60_000;
/** An AppImage's launcher adds `--no-sandbox` unasked where user namespaces are restricted, as on Ubuntu 24.04. */
const NO_SANDBOX =
  "It was started without Chromium's sandbox, which some systems deny to an AppImage. " +
  'Install the .deb package instead, or leave out --no-sandbox if you gave it.';

const SecondLaunch = v.object({ projectPath: v.string() });

/** The project that the command line or a file manager names. Linux desktops may give it as a URL. */
function projectIn(argv: readonly string[]): string | undefined {
  const given =
    argv.find((word) => word.startsWith(PROJECT_SWITCH))?.slice(PROJECT_SWITCH.length) ??
    argv.find(hasProjectExtension);
  return given && resolve(given.startsWith('file://') ? fileURLToPath(given) : given);
}

async function start(electron: Electron, { argv, dataFolder, built }: ElectronOptions): Promise<void> {
  const { app, Menu } = electron;
  if (app.isPackaged && app.commandLine.hasSwitch('no-sandbox')) throw new Error(NO_SANDBOX);
  let projectPath = projectIn(argv);
  let window: AppWindow | undefined = undefined;

  // The lock belongs to this folder, so it is set first.
  const profile = join(dataFolder, 'electron');
  mkdirSync(profile, { recursive: true, mode: 0o700 });
  app.setPath('userData', profile);
  if (!app.requestSingleInstanceLock(projectPath ? { projectPath } : {})) return app.quit();

  function openPath(path: string): void {
    if (window) window.send({ name: 'openPath', path });
    else projectPath = path;
  }

  // These must be in place before Electron is ready.
  electron.protocol.registerSchemesAsPrivileged([SCHEME]);
  app.on('web-contents-created', (_event, contents) => guardContents(contents));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openPath(path);
  });
  app.on('second-instance', (_event, _argv, _folder, launch) => {
    window?.raise();
    if (v.is(SecondLaunch, launch)) openPath(launch.projectPath);
  });
  app.on('window-all-closed', () => app.quit());
  await app.whenReady();
  // Linux shows only what is set here.
  app.setAboutPanelOptions({ applicationName: productName, applicationVersion: version });

  async function showMenu(): Promise<void> {
    const template = menuTemplate(await recentProjects(dataFolder), (command) => window?.send(command));
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  const service = startService({
    dataFolder,
    workerScript: built.worker,
    projectPath,
    onRecent(path) {
      app.addRecentDocument(path);
      void showMenu();
    },
  });
  // A save that is under way is finished first. A launch meanwhile must get a window of its own.
  app.on('will-quit', (event) => {
    event.preventDefault();
    app.releaseSingleInstanceLock();
    setTimeout(() => app.exit(1), LAST_SAVE_MS).unref();
    void service.close().finally(() => app.exit());
  });

  guardSession(electron.session.defaultSession, built.renderer);
  window = openWindow(electron, service, built.preload);
  await showMenu();
}

/** Opens the window, or says why it cannot and ends the process. */
export async function runElectronHost(electron: Electron, options: ElectronOptions): Promise<void> {
  try {
    await start(electron, options);
  } catch (error) {
    // Until Electron is ready, Linux shows no box.
    await electron.app.whenReady();
    electron.dialog.showErrorBox(`${productName} could not start`, messageOf(error));
    electron.app.exit(1);
  }
}

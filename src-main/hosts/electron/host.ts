import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as v from 'valibot';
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

const SecondLaunch = v.object({ projectPath: v.string() });

/** The project that the command line or a file manager names. Linux desktops may give it as a URL. */
function projectIn(argv: readonly string[]): string | undefined {
  const given =
    argv.find((word) => word.startsWith(PROJECT_SWITCH))?.slice(PROJECT_SWITCH.length) ??
    argv.find(hasProjectExtension);
  return given && resolve(given.startsWith('file://') ? fileURLToPath(given) : given);
}

export async function runElectronHost(electron: Electron, { argv, dataFolder, built }: ElectronOptions): Promise<void> {
  const { app, Menu } = electron;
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
  // A save that is under way is finished first.
  app.on('will-quit', (event) => {
    event.preventDefault();
    void service.close().finally(() => app.exit());
  });

  guardSession(electron.session.defaultSession, built.renderer);
  window = openWindow(electron, service, built.preload);
  await showMenu();
}

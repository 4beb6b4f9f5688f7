// Chooses the host for the window: Electron where it runs, and otherwise the browser.
import { spawn } from 'node:child_process';
import { dirname, join, resolve } from 'node:path';
import { runBrowserHost } from './browser/host';
import { builtPaths } from './runtime/bundle';
import { electronPackage, electronRuntime, hasDisplay, PROJECT_SWITCH } from './runtime/electron-runtime';

/** An Electron that fails this soon never showed a window: it lacks a library, or its sandbox. */
const START_MS = 10_000;

export interface LaunchOptions {
  projectPath?: string;
  /** False: only serve the window and print its address. */
  open: boolean;
  /** Use the browser host even where Electron runs. */
  browser?: boolean;
}

const say = (line: string): void => void process.stdout.write(`${line}\n`);

/** What Chromium says where user namespaces are restricted, as on Ubuntu 24.04, and its helper is not set up. */
const SANDBOX_FAULT = /SUID sandbox helper|No usable sandbox/;

/** The cure keeps the sandbox on: `--no-sandbox` is never passed or advised. */
function sandboxCure(runtime: string): string {
  const helper = `'${join(dirname(runtime), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
  return `To give Electron its sandbox, run this once:\n  sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`;
}

/** Runs Electron to its end, and gives the reason if it could not start. */
function runElectron(root: string, projectPath: string | undefined): Promise<string | undefined> | string {
  const runtime = electronRuntime(root);
  if (!electronPackage(root)) return 'Electron is not installed (npm install electron@45 && npx install-electron)';
  if (!runtime) return "Electron's runtime has not been downloaded (npx install-electron)";
  const args = [root, ...(projectPath ? [PROJECT_SWITCH + resolve(projectPath)] : [])];
  // Terminals inside Electron apps set this variable, which would make Electron a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const startMs = Date.now();
  return new Promise((ended) => {
    const child = spawn(runtime, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
    let lastWords = '';
    child.stderr.on('data', (text) => (lastWords = (lastWords + text).slice(-(1 << 16))));
    child.on('error', (error) => ended(`Electron could not start (${error.message})`));
    child.on('close', (status, signal) => {
      if (status !== 0 && SANDBOX_FAULT.test(lastWords)) {
        say(sandboxCure(runtime));
        return ended('Electron could not start its sandbox');
      }
      const lastLine = lastWords.trim().split('\n').at(-1);
      if (status !== 0 && Date.now() - startMs < START_MS)
        return ended(`Electron could not start (${lastLine || (signal ?? `exit status ${status}`)})`);
      process.exitCode = status ?? 1;
      ended(undefined);
    });
  });
}

export async function launch({ projectPath, open, browser }: LaunchOptions): Promise<void> {
  if (open && !hasDisplay()) {
    say('There is no display here, so no window opens. Open the address below in a browser on this machine.');
    return runBrowserHost({ projectPath, open: false, say });
  }
  if (open && !browser) {
    const obstacle = await runElectron(builtPaths().root, projectPath);
    if (!obstacle) return;
    say(`${obstacle}, so the window opens in a browser.`);
  }
  await runBrowserHost({ projectPath, open, say });
}

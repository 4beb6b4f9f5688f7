import { existsSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Chromium\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
];

function candidates(): string[] {
  const { env, platform } = process;
  const within = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
  if (platform === 'win32')
    return within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_PROGRAMS);
  const apps = platform === 'darwin' ? MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`) : [];
  return [
    ...within(['/Applications', join(homedir(), 'Applications')], apps),
    ...within(env.PATH?.split(delimiter) ?? [], COMMANDS),
  ];
}

/** The program that FLYING_CLOCK_BROWSER names, or else an installed Chromium, Chrome or Edge. */
export function findBrowser(): string | undefined {
  return process.env.FLYING_CLOCK_BROWSER || candidates().find((path) => existsSync(path));
}

/** The name of the snap that a program is, or that it starts, as Ubuntu's script `chromium-browser` does. */
function snapOf(program: string): string | undefined {
  const direct = /\/snap\/bin\/([\w-]+)$/.exec(program);
  if (direct) return direct[1];
  try {
    if (statSync(program).size > 1 << 16) return undefined;
    return /^\s*exec \/snap\/bin\/([\w-]+)/m.exec(readFileSync(program, 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}

/** Where a browser keeps its profile for the app. A snap may write no hidden folder, and the data folder lies in one. */
export function profileFolder(browser: string, dataFolder: string): string {
  const snap = snapOf(browser);
  return snap ? join(homedir(), 'snap', snap, 'common', 'flying-clock') : join(dataFolder, 'browser');
}

/** These stop most of a browser's own traffic. */
export const BACKGROUND_OFF_FLAGS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** For a headless browser, which is kept from finding any host by name. A window would show a warning about that. */
export const QUIET_FLAGS = [
  ...BACKGROUND_OFF_FLAGS,
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

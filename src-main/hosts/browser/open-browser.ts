import { spawn } from 'node:child_process';
import { BACKGROUND_OFF_FLAGS, findBrowser, profileFolder } from './find-browser';

/** Whether the program ran and ended well. It is not waited for when the host ends. */
function run(program: string, args: string[]): Promise<boolean> {
  return new Promise((ended) => {
    const child = spawn(program, args, { stdio: 'ignore' });
    child.on('error', () => ended(false)).on('exit', (status) => ended(status === 0));
    child.unref();
  });
}

/**
 * Opens the address as an app window of Chromium, Chrome or Edge, and settles when that program ends. A profile of its
 * own keeps the user's extensions away from the page.
 */
export async function runAppWindow(url: string, dataFolder: string): Promise<boolean> {
  const browser = findBrowser();
  if (!browser) return false;
  const flags = [
    `--app=${url}`,
    `--user-data-dir=${profileFolder(browser, dataFolder)}`,
    '--window-size=1440,900',
    '--disable-features=Translate',
    '--password-store=basic',
    ...BACKGROUND_OFF_FLAGS,
    // What traffic of its own the browser has left goes to our server, which refuses it.
    `--proxy-server=${new URL(url).host}`,
    // Chromium will not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  return run(browser, flags);
}

export function openDefaultBrowser(url: string): Promise<boolean> {
  if (process.platform === 'win32') return run('rundll32', ['url.dll,FileProtocolHandler', url]);
  return run(process.platform === 'darwin' ? 'open' : 'xdg-open', [url]);
}

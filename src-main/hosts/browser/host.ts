import { startService } from '../../service/service';
import { defaultDataFolder } from '../../storage/data-folder';
import { builtPaths } from '../runtime/bundle';
import { openDefaultBrowser, runAppWindow } from './open-browser';
import { serveWindow } from './server';

/** Long enough for a reload, or for a page to reconnect when the machine wakes. */
const WINDOWLESS_MS = 10_000;

export interface BrowserOptions {
  projectPath?: string;
  /** Whether to open a window, and end when it closes. */
  open: boolean;
  say(line: string): void;
}

/** Serves the window until the last one closes or the process is told to end. */
export async function runBrowserHost({ projectPath, open, say }: BrowserOptions): Promise<void> {
  const { worker, renderer } = builtPaths();
  const dataFolder = defaultDataFolder();
  const service = startService({ dataFolder, workerScript: worker, projectPath });
  let end!: () => void;
  const ended = new Promise<void>((resolve) => (end = resolve));
  /** Absent until the first window comes. */
  let windows: number | undefined;
  let countdown: NodeJS.Timeout | undefined;

  function onWindows(count: number): void {
    windows = count;
    clearTimeout(countdown);
    if (open && count === 0) countdown = setTimeout(end, WINDOWLESS_MS).unref();
  }

  /** A browser that is running already takes the address over and ends at once, so its end alone means nothing. */
  async function showWindow(url: string): Promise<void> {
    const ran = await runAppWindow(url, dataFolder);
    if (windows === 0) end();
    if (!ran && windows === undefined && !(await openDefaultBrowser(url)))
      say('No browser could be started. Open the address above in one.');
  }

  try {
    const server = await serveWindow({ service, rendererFolder: renderer, onWindows });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, end);
    say(`Flying Clock is at ${server.url} (Ctrl+C ends it)`);
    if (open) void showWindow(server.ticketUrl);
    await ended;
    await server.close();
  } finally {
    await service.close();
  }
}

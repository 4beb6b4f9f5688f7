// Electron's runtime is not in its npm package; the package's own installer downloads it.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const RETRY_AFTER_MS = 24 * 3600_000;

/** @param {string} folder */
function bytesIn(folder) {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  } catch {
    return 0;
  }
}

/**
 * Runs the installer for as long as its files grow: a slow line gets all the time it needs, and a dead one none.
 * @param {string} packageFolder
 * @param {number} stallMs
 * @returns {Promise<string | undefined>} What went wrong.
 */
function runInstaller(packageFolder, stallMs) {
  const downloads = mkdtempSync(join(tmpdir(), 'flying-clock-electron-'));
  const env = { ...process.env, TMPDIR: downloads, TMP: downloads, TEMP: downloads };
  const child = spawn(process.execPath, [join(packageFolder, 'install.js')], { env, stdio: 'ignore' });
  let lastBytes = 0;
  let stalled = false;
  const watch = setInterval(() => {
    const bytes = bytesIn(downloads) + bytesIn(join(packageFolder, 'dist'));
    if (bytes === lastBytes) stalled = child.kill();
    lastBytes = bytes;
  }, stallMs);
  return new Promise((ended) => {
    child.on('exit', (status) => {
      clearInterval(watch);
      rmSync(downloads, { recursive: true, force: true });
      ended(status === 0 ? undefined : stalled ? 'stalled' : 'failed');
    });
  });
}

/**
 * Gets Electron's runtime if it is missing. After a failure it does not try again for a day.
 * @param {string} packageFolder
 * @returns {Promise<string | undefined>} Why there is no runtime.
 */
export async function fetchElectron(packageFolder, stallMs = 10_000) {
  if (existsSync(join(packageFolder, 'path.txt'))) return undefined;
  const failedMark = join(packageFolder, '.download-failed');
  let outcome = 'failed earlier';
  if (!existsSync(failedMark) || Date.now() - statSync(failedMark).mtimeMs > RETRY_AFTER_MS) {
    console.error("Downloading Electron's runtime…");
    const fault = await runInstaller(packageFolder, stallMs);
    if (!fault) return undefined;
    writeFileSync(failedMark, '');
    outcome = fault;
  }
  return `The download of Electron's runtime ${outcome} (npx install-electron tries again and says why)`;
}

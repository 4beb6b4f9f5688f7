// Makes a fresh clone ready. This runs before anything is installed, so it is plain JavaScript and uses Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const SOURCES = [
  'shared',
  'src-main',
  'src-renderer',
  'docs',
  'README.md',
  'electron.vite.config.ts',
  'package.json',
  'package-lock.json',
];
/** It lies in a folder that every build empties. */
const BUILT_MARK = join(ROOT, 'out', 'main', '.built');

/** @param {string} path */
function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), 'utf8')) : undefined;
}

/**
 * Runs npm, and ends this process if it fails. Its output goes to standard error, since `npm pack --json` runs this.
 * @param {string} command
 * @param {Record<string, string>} env
 */
function npm(command, env = {}) {
  const options = { cwd: ROOT, shell: true, env: { ...process.env, ...env } };
  const { status } = spawnSync(`npm ${command}`, { ...options, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`flying-clock: "npm ${command}" failed; its own message is above.`);
  process.exit(1);
}

/** Installs the libraries, unless each is there in its locked version. */
export function ensureInstalled() {
  const locked = readJson('package-lock.json').packages;
  const installed = readJson('node_modules/.package-lock.json')?.packages ?? {};
  const wanted = Object.keys(locked[''].devDependencies).map((name) => `node_modules/${name}`);
  if (wanted.every((path) => installed[path]?.version === locked[path].version)) return;
  console.error('Installing libraries…');
  // No library needs its install script, and our own would come back here. The other flags undo what an outer
  // `npm install --global`, `--omit=dev` or `npm pack --dry-run` hands down.
  npm(
    'ci --ignore-scripts --include=dev --global=false --location=project --dry-run=false --no-audit --no-fund --loglevel=error',
  );
}

/**
 * @param {string} path
 * @returns {number}
 */
function lastChangeMs(path) {
  const status = statSync(path);
  const inside = status.isDirectory() ? readdirSync(path).map((name) => lastChangeMs(join(path, name))) : [];
  return Math.max(status.mtimeMs, ...inside);
}

/** Builds, unless the last build made here is newer than every source. */
export function ensureBuilt() {
  const changedMs = Math.max(...SOURCES.map((source) => lastChangeMs(join(ROOT, source))));
  if (existsSync(BUILT_MARK) && statSync(BUILT_MARK).mtimeMs >= changedMs) return;
  console.error('Building…');
  const start = new Date();
  npm('run --silent --global=false build', { NODE_ENV: 'production' });
  writeFileSync(BUILT_MARK, '');
  utimesSync(BUILT_MARK, start, start);
}

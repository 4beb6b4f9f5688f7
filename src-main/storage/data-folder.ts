import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where the app keeps imported files, unsaved work and the list of recent projects. Both window hosts share it. */
export function defaultDataFolder(): string {
  const { FLYING_CLOCK_DATA, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (FLYING_CLOCK_DATA) return resolve(FLYING_CLOCK_DATA);
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Flying Clock');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Flying Clock');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'flying-clock');
}

// Small JSON files in the data folder. They are conveniences: one that is damaged or cannot be written is no fault.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import * as v from 'valibot';
import type { NamedPath } from '../../shared/api/project-calls';
import { KeptPreferences } from '../../shared/api/session-calls';
import { writeAtomically } from './write-atomically';

const MOST_RECENT = 10;
const RECENT = 'recent.json';
const PREFERENCES = 'preferences.json';
const Paths = v.array(v.string());

async function read<T>(path: string, schema: v.GenericSchema<unknown, T>, fallback: T): Promise<T> {
  try {
    return v.parse(schema, JSON.parse(await readFile(path, 'utf8')));
  } catch {
    return fallback;
  }
}

function write(path: string, value: unknown): Promise<void> {
  return writeAtomically(path, JSON.stringify(value, null, 2)).catch(() => undefined);
}

/** Newest first. A project on a disk that is unplugged is left out until the disk is back. */
export async function recentProjects(dataFolder: string): Promise<NamedPath[]> {
  const paths = await read(join(dataFolder, RECENT), Paths, []);
  return paths.filter((path) => existsSync(path)).map((path) => ({ name: basename(path), path }));
}

export async function noteRecentProject(dataFolder: string, path: string): Promise<void> {
  const list = join(dataFolder, RECENT);
  await write(list, [...new Set([path, ...(await read(list, Paths, []))])].slice(0, MOST_RECENT));
}

export function readPreferences(dataFolder: string): Promise<KeptPreferences> {
  return read(join(dataFolder, PREFERENCES), KeptPreferences, {});
}

export function writePreferences(dataFolder: string, preferences: KeptPreferences): Promise<void> {
  return write(join(dataFolder, PREFERENCES), preferences);
}

import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import * as v from 'valibot';
import type { NamedPath } from '../../shared/api/project-calls';
import { writeAtomically } from './write-atomically';

const MOST_RECENT = 10;

const listPath = (dataFolder: string): string => join(dataFolder, 'recent.json');

/** The list is a convenience: a damaged one is an empty one. */
async function readList(dataFolder: string): Promise<string[]> {
  try {
    return v.parse(v.array(v.string()), JSON.parse(await readFile(listPath(dataFolder), 'utf8')));
  } catch {
    return [];
  }
}

/** Newest first. A project on a disk that is unplugged is left out until the disk is back. */
export async function recentProjects(dataFolder: string): Promise<NamedPath[]> {
  return (await readList(dataFolder))
    .filter((path) => existsSync(path))
    .map((path) => ({ name: basename(path), path }));
}

export async function noteRecentProject(dataFolder: string, path: string): Promise<void> {
  const paths = [...new Set([path, ...(await readList(dataFolder))])].slice(0, MOST_RECENT);
  await writeAtomically(listPath(dataFolder), JSON.stringify(paths, null, 2)).catch(() => undefined);
}

import { existsSync } from 'node:fs';
import { mkdir, readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { FolderListing, Located, NamedPath } from '../../shared/api/project-calls';
import { hasProjectExtension } from '../../shared/project/file-type';
import { diskError } from './disk-errors';

const named = (path: string): NamedPath => ({ name: basename(path) || path, path });

function places(): NamedPath[] {
  const home = homedir();
  const disks =
    process.platform === 'win32'
      ? [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => named(`${letter}:\\`))
      : [{ name: 'Disks', path: process.platform === 'darwin' ? '/Volumes' : '/media' }];
  const folders = ['Documents', 'Desktop', 'Downloads'].map((name) => named(join(home, name)));
  return [{ name: 'Home', path: home }, ...folders, ...disks].filter(({ path }) => existsSync(path));
}

export function documentsFolder(): string {
  const documents = join(homedir(), 'Documents');
  return existsSync(documents) ? documents : homedir();
}

function trailTo(path: string): NamedPath[] {
  return [...(dirname(path) === path ? [] : trailTo(dirname(path))), named(path)];
}

/** The folders and projects in a folder, apart from hidden ones. */
export async function listFolder(folder: string): Promise<FolderListing> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    throw diskError(error, 'read', folder);
  });
  const listing: FolderListing = { trail: trailTo(resolve(folder)), places: places(), folders: [], projects: [] };
  const names = entries
    .filter((entry) => !entry.name.startsWith('.') && (!entry.isFile() || hasProjectExtension(entry.name)))
    .map(({ name }) => name)
    .sort(new Intl.Collator(undefined, { numeric: true }).compare);
  for (const name of names) {
    const path = resolve(folder, name);
    const status = await stat(path).catch(() => undefined);
    if (status?.isDirectory()) listing.folders.push({ name, path });
    else if (status && hasProjectExtension(name))
      listing.projects.push({ name, path, modifiedUtc: status.mtime.toISOString() });
  }
  return listing;
}

export async function locate(folder: string, typed: string): Promise<Located> {
  // Windows' "Copy as path" adds the quotes.
  const bare = typed.trim().replace(/^"(.*)"$/, '$1');
  const path = resolve(folder, bare.replace(/^~(?=$|[/\\])/, homedir));
  const status = await stat(path).catch(() => undefined);
  return { path, kind: !status ? 'missing' : status.isDirectory() ? 'folder' : 'file' };
}

export async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error: unknown) => {
    throw diskError(error, 'write', path);
  });
}

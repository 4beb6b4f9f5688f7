import { createHash, randomBytes } from 'node:crypto';
import { open, readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { diskError } from './disk-errors';
import { isRunning } from './processes';

type Piece = string | Uint8Array;
export type Content = Piece | Iterable<Piece> | AsyncIterable<Piece>;

const ignore = (): undefined => undefined;

/** Hidden, and of fixed length, so that it fits wherever the file's own name does. */
function draftPrefix(path: string): string {
  return `.flying-clock-${createHash('sha256').update(basename(path)).digest('hex').slice(0, 8)}-`;
}

/** A process that is killed as it writes leaves its draft behind. */
async function removeDeadDrafts(path: string): Promise<void> {
  const prefix = draftPrefix(path);
  for (const name of await readdir(dirname(path)))
    if (name.startsWith(prefix) && !isRunning(parseInt(name.slice(prefix.length)))) await rm(join(dirname(path), name));
}

async function writeDraft(path: string, content: Content, mode: number | undefined): Promise<void> {
  const file = await open(path, 'wx');
  try {
    if (mode !== undefined) await file.chmod(mode).catch(ignore);
    await writeFile(file, content);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** On Windows a virus scanner or indexer often holds a new file for a moment. */
async function replace(draft: string, path: string): Promise<void> {
  for (let triesLeft = process.platform === 'win32' ? 10 : 0; ; triesLeft--) {
    try {
      return await rename(draft, path);
    } catch (error) {
      if (triesLeft === 0) throw error;
      await sleep(100);
    }
  }
}

/** A folder opens with `r`; Windows flushes a file only if it is opened with `r+`. */
export async function flushToDisk(path: string, flags: 'r' | 'r+'): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/**
 * Writes a file whole or not at all: the content goes to a draft beside it, which then takes its name. A link is
 * followed, and the old file's permissions are kept. What the disk refuses is thrown as an `InputError`.
 */
export async function writeAtomically(path: string, content: Content): Promise<void> {
  let draft: string | undefined;
  try {
    const old = await stat(path).catch(ignore);
    // A pipe or device such as /dev/stdout cannot be replaced.
    if (old && !old.isFile()) return await writeFile(path, content);
    // Renaming would get past a file's own write protection.
    if (old) await (await open(path, 'r+')).close();
    const target = old ? await realpath(path) : path;
    await removeDeadDrafts(target).catch(ignore);
    draft = join(dirname(target), `${draftPrefix(target)}${process.pid}-${randomBytes(4).toString('hex')}.tmp`);
    await writeDraft(draft, content, old?.mode);
    await replace(draft, target);
    await flushToDisk(dirname(target), 'r').catch(ignore);
  } catch (error) {
    if (draft) await rm(draft, { force: true }).catch(ignore);
    throw diskError(error, 'write', path);
  }
}

import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { appendFile, mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../shared/errors';
import type { FileRef } from '../../shared/project/basics';
import type { ByteSource } from '../formats/input/byte-source';
import { diskError } from './disk-errors';
import { diskSource } from './disk-source';
import { flushToDisk } from './write-atomically';

/** The folder of the copies of imported files. They are named by their SHA-256, so they never change. */
export const filesFolderIn = (dataFolder: string): string => join(dataFolder, 'files');

export function keptSource(folder: string, file: FileRef, onProgress: (fraction: number) => void): ByteSource {
  const path = join(folder, file.id);
  if (!existsSync(path)) throw new InputError(`The app's copy of ${file.name} is gone. Import the file again.`);
  return diskSource(path, file.name, onProgress);
}

export async function keepCopy(
  folder: string,
  source: ByteSource,
  onProgress: (fraction: number) => void,
): Promise<void> {
  const copy = new IncomingFile(folder, source.name);
  try {
    for (const chunk of source.chunks()) {
      onProgress(copy.sizeBytes / source.size);
      await copy.append(chunk);
    }
    await copy.finish();
  } finally {
    await copy.discard();
  }
}

/** A file on its way into the folder of copies. It takes its name only when it is whole. */
export class IncomingFile {
  readonly #hash = createHash('sha256');
  readonly #partPath: string;
  sizeBytes = 0;

  constructor(
    private readonly folder: string,
    readonly name: string,
  ) {
    this.#partPath = join(folder, `${randomUUID()}.part`);
  }

  async append(bytes: Uint8Array): Promise<void> {
    const first = this.sizeBytes === 0;
    this.sizeBytes += bytes.length;
    this.#hash.update(bytes);
    await this.#guarded(async () => {
      if (first) await mkdir(this.folder, { recursive: true, mode: 0o700 });
      await appendFile(this.#partPath, bytes);
    });
  }

  async finish(): Promise<FileRef> {
    if (this.sizeBytes === 0) await this.append(new Uint8Array());
    // Unsaved work relies on the copy, even after a power cut.
    await this.#guarded(() => flushToDisk(this.#partPath, 'r+'));
    const id = this.#hash.digest('hex');
    const path = join(this.folder, id);
    // Windows cannot replace a file that the worker is reading, and then the copy is there already.
    await this.#guarded(() =>
      rename(this.#partPath, path).catch((error: unknown) =>
        existsSync(path) ? this.discard() : Promise.reject(error),
      ),
    );
    return { id, name: this.name };
  }

  async discard(): Promise<void> {
    await rm(this.#partPath, { force: true }).catch(() => undefined);
  }

  async #guarded(action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      await this.discard();
      throw diskError(error, 'write', `a copy of ${this.name} in ${this.folder}`);
    }
  }
}

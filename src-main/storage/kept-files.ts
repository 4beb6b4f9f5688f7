import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { appendFile, mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../shared/errors';
import type { FileRef } from '../../shared/project/basics';
import { diskError } from './disk-errors';

export const MOST_FILE_BYTES = 4e9;

/** Where the copy of an imported file is. Copies are named by their SHA-256, so they never change. */
export function keptPath(folder: string, file: FileRef): string {
  const path = join(folder, file.id);
  if (!existsSync(path)) throw new InputError(`The app's copy of ${file.name} is gone. Import the file again.`);
  return path;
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

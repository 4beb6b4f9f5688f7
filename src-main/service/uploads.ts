import type { FilePiece, Progress } from '../../shared/api/session-calls';
import { InputError } from '../../shared/errors';
import type { FileRef } from '../../shared/project/basics';
import { MAX_FILE_BYTES } from '../formats/input/limits';
import { IncomingFile } from '../storage/kept-files';
import { Cancelled } from './replies';

/** A window that closes in the middle of a file never sends the rest. */
const ABANDONED_AFTER_MS = 60_000;

/** Puts together the files that the window sends in pieces. */
export class Uploads {
  readonly #open = new Map<string, { file: IncomingFile; totalBytes: number; timer?: NodeJS.Timeout }>();

  constructor(private readonly folder: string) {}

  get progress(): Progress | null {
    const [upload] = this.#open.values();
    if (!upload) return null;
    return { label: `Copying ${upload.file.name}`, fraction: upload.file.sizeBytes / (upload.totalBytes || 1) };
  }

  async add({ upload: key, name, totalBytes, offsetBytes, bytes }: FilePiece): Promise<FileRef | null> {
    if (totalBytes > MAX_FILE_BYTES)
      throw new InputError(`${name} is larger than the limit of ${MAX_FILE_BYTES / 1e9} GB. Split it or thin it out.`);
    if (offsetBytes === 0 && !this.#open.has(key))
      this.#open.set(key, { file: new IncomingFile(this.folder, name), totalBytes });
    const upload = this.#open.get(key);
    if (!upload) throw new Cancelled();
    clearTimeout(upload.timer);
    try {
      if (offsetBytes !== upload.file.sizeBytes || offsetBytes + bytes.length > upload.totalBytes)
        throw new Error(`A piece of ${name} came out of order.`);
      await upload.file.append(bytes);
      if (!this.#open.has(key)) throw new Cancelled();
    } catch (error) {
      this.#open.delete(key);
      await upload.file.discard();
      throw error;
    }
    if (upload.file.sizeBytes < upload.totalBytes) {
      upload.timer = setTimeout(() => this.#abandon(key), ABANDONED_AFTER_MS).unref();
      return null;
    }
    this.#open.delete(key);
    return upload.file.finish();
  }

  async cancel(): Promise<void> {
    await Promise.all([...this.#open.keys()].map((key) => this.#abandon(key)));
  }

  async #abandon(key: string): Promise<void> {
    const upload = this.#open.get(key);
    this.#open.delete(key);
    await upload?.file.discard();
  }
}

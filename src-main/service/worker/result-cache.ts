interface Entry {
  value: unknown;
  /** Apart from `buffers`, which other entries may share. */
  ownBytes: number;
  buffers: Set<ArrayBufferLike>;
  small: boolean;
}

const BYTES_PER_VALUE = 24;
const SMALL_BYTES = 4 << 20;
const MOST_SMALL_ENTRIES = 200;

function measure(value: unknown): Entry {
  const buffers = new Set<ArrayBufferLike>();
  const seen = new Set<object>();
  const pending = [value];
  let ownBytes = 0;
  while (pending.length > 0) {
    const item = pending.pop();
    ownBytes += BYTES_PER_VALUE + (typeof item === 'string' ? item.length : 0);
    if (typeof item !== 'object' || item === null || seen.has(item)) continue;
    seen.add(item);
    if (ArrayBuffer.isView(item)) buffers.add(item.buffer);
    else
      for (const part of item instanceof Map || item instanceof Set ? item.values() : Object.values(item))
        pending.push(part);
  }
  return { value, ownBytes, buffers, small: ownBytes + sizeOf(buffers) < SMALL_BYTES };
}

function sizeOf(buffers: Iterable<ArrayBufferLike>): number {
  let bytes = 0;
  for (const buffer of buffers) bytes += buffer.byteLength;
  return bytes;
}

/**
 * Keeps results within a budget of memory, dropping the least recently used. Small results are also limited in number,
 * among themselves, so that the hundreds that a drag makes never push out a track that took a minute to read.
 */
export class ResultCache {
  /** In order of last use. */
  readonly #entries = new Map<string, Entry>();
  readonly #bufferUsers = new Map<ArrayBufferLike, number>();
  #bytes = 0;

  constructor(private readonly budgetBytes: number) {}

  async remember<T>(key: unknown, compute: () => T | Promise<T>): Promise<T> {
    const text = JSON.stringify(key);
    const entry = this.#entries.get(text) ?? measure(await compute());
    this.#drop(text);
    this.#add(text, entry);
    this.#makeRoom(text);
    return entry.value as T;
  }

  #add(key: string, entry: Entry): void {
    this.#entries.set(key, entry);
    this.#bytes += entry.ownBytes;
    for (const buffer of entry.buffers) {
      const users = this.#bufferUsers.get(buffer) ?? 0;
      if (users === 0) this.#bytes += buffer.byteLength;
      this.#bufferUsers.set(buffer, users + 1);
    }
  }

  #drop(key: string): void {
    const entry = this.#entries.get(key);
    if (!entry) return;
    this.#entries.delete(key);
    this.#bytes -= entry.ownBytes;
    for (const buffer of entry.buffers) {
      const users = (this.#bufferUsers.get(buffer) ?? 1) - 1;
      if (users > 0) this.#bufferUsers.set(buffer, users);
      else if (this.#bufferUsers.delete(buffer)) this.#bytes -= buffer.byteLength;
    }
  }

  #makeRoom(newest: string): void {
    let smallEntries = [...this.#entries.values()].filter(({ small }) => small).length;
    for (const [key, { small }] of this.#entries) {
      const crowded = this.#bytes > this.budgetBytes || (small && smallEntries > MOST_SMALL_ENTRIES);
      if (!crowded || key === newest) continue;
      this.#drop(key);
      if (small) smallEntries--;
    }
  }
}

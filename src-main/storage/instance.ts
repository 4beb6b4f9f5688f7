import { mkdir, readdir, readFile, rename, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { DiskFile, type OpenedProject } from '../../shared/api/project-calls';
import { PROJECT_FORMAT } from '../../shared/project/file-type';
import type { Project } from '../../shared/project/project';
import { checkSavedProject, fileRefsIn, PROJECT_VERSION } from '../../shared/project/saved';
import { diskError } from './disk-errors';
import { filesFolderIn } from './kept-files';
import { isRunning } from './processes';
import { writeAtomically } from './write-atomically';

const UNSAVED = 'unsaved.json';
const HEARTBEAT_MS = 10_000;
/** Process ids are used again, so a running instance must also have touched its folder this lately. */
const SILENT_AFTER_MS = 300_000;

const Unsaved = v.object({ keptUtc: v.string(), file: v.optional(DiskFile), saved: v.unknown() });

const ignore = (): undefined => undefined;
const INSTANCE_NAME = /^\d+-\d+$/;
const COPY_NAME = /^([0-9a-f]{64}|[0-9a-f-]{36}\.part)$/;

/** The data folder may be one that the user named, so only names that the app makes are ever removed. */
async function namesIn(folder: string, pattern = /./): Promise<string[]> {
  return (await readdir(folder).catch(() => [])).filter((name) => pattern.test(name));
}

async function readUnsaved(folder: string): Promise<OpenedProject | undefined> {
  try {
    const { keptUtc, file, saved } = v.parse(Unsaved, JSON.parse(await readFile(join(folder, UNSAVED), 'utf8')));
    return { project: checkSavedProject(saved, UNSAVED).project, file, recoveredUtc: keptUtc };
  } catch {
    return undefined;
  }
}

/**
 * One running app's share of the data folder, where it keeps its unsaved work. Any number can run at once.
 * The work of one that has ended passes to the next that starts.
 */
export class Instance {
  readonly #all: string;
  readonly #own: string;
  readonly #heartbeat = setInterval(
    () => utimes(this.#own, new Date(), new Date()).catch(ignore),
    HEARTBEAT_MS,
  ).unref();
  /** Files may be added once this has settled. An unusable data folder shows when something has to be kept there. */
  readonly ready: Promise<void>;

  constructor(private readonly dataFolder: string) {
    this.#all = join(dataFolder, 'instances');
    this.#own = join(this.#all, `${process.pid}-${Date.now()}`);
    this.ready = this.#makeOwnFolder()
      .then(() => this.#sweep())
      .catch(ignore);
  }

  async keep(project: Project, file: DiskFile | undefined): Promise<void> {
    // The files' bytes are in the data folder already.
    const saved = { format: PROJECT_FORMAT, version: PROJECT_VERSION, project, files: fileRefsIn(project) };
    await this.#makeOwnFolder();
    await writeAtomically(join(this.#own, UNSAVED), JSON.stringify({ keptUtc: new Date().toISOString(), file, saved }));
  }

  async forget(): Promise<void> {
    await rm(join(this.#own, UNSAVED), { force: true }).catch(ignore);
  }

  /** This instance's unsaved work, or else the latest that an ended one left: of the project at `path`, if given. */
  async recover(path: string | undefined): Promise<OpenedProject | undefined> {
    const own = await readUnsaved(this.#own);
    if (own) return own;
    for (const { folder, running } of await this.#others()) {
      const work = running ? undefined : await readUnsaved(folder);
      if (!work || (path !== undefined && work.file?.path !== path)) continue;
      // Of two instances that start together, only one can move the file.
      const taken = await rename(join(folder, UNSAVED), join(this.#own, UNSAVED)).then(() => true, ignore);
      if (taken) return work;
    }
    return undefined;
  }

  async close(): Promise<void> {
    clearInterval(this.#heartbeat);
    await this.ready;
    await this.#sweep().catch(ignore);
    if (!(await namesIn(this.#own)).includes(UNSAVED))
      await rm(this.#own, { recursive: true, force: true }).catch(ignore);
  }

  async #makeOwnFolder(): Promise<void> {
    await mkdir(this.#own, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
      throw diskError(error, 'write', this.dataFolder);
    });
  }

  /** Latest first. */
  async #others(): Promise<{ folder: string; running: boolean }[]> {
    const others = [];
    for (const name of await namesIn(this.#all, INSTANCE_NAME)) {
      const folder = join(this.#all, name);
      const touchedMs = (await stat(folder).catch(ignore))?.mtimeMs;
      if (folder === this.#own || touchedMs === undefined) continue;
      const pid = parseInt(name);
      const running = pid !== process.pid && isRunning(pid) && Date.now() - touchedMs < SILENT_AFTER_MS;
      others.push({ folder, running, touchedMs });
    }
    return others.sort((a, b) => b.touchedMs - a.touchedMs);
  }

  /** Removes the copies of files that no unsaved work names. Another running instance might need any of them. */
  async #sweep(): Promise<void> {
    const files = filesFolderIn(this.dataFolder);
    const copies = await namesIn(files, COPY_NAME);
    const others = await this.#others();
    if (others.some(({ running }) => running)) return;
    let unsavedText = '';
    for (const folder of [this.#own, ...others.map((other) => other.folder)]) {
      // As text, so that work which only a newer version can read keeps its files too.
      if ((await namesIn(folder)).includes(UNSAVED)) unsavedText += await readFile(join(folder, UNSAVED), 'utf8');
      else if (folder !== this.#own) await rm(folder, { recursive: true, force: true });
    }
    for (const name of copies) if (!unsavedText.includes(name)) await rm(join(files, name), { force: true });
  }
}

import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Handlers } from '../../shared/api/call';
import type { OpenedProject, projectCalls } from '../../shared/api/project-calls';
import type { Progress } from '../../shared/api/session-calls';
import { hasProjectExtension, PROJECT_EXTENSION } from '../../shared/project/file-type';
import type { Project } from '../../shared/project/project';
import type { ByteSource } from '../formats/input/byte-source';
import { diskSource } from '../storage/disk-source';
import { documentsFolder, listFolder, locate, makeFolder } from '../storage/folders';
import type { Instance } from '../storage/instance';
import { filesFolderIn, keepCopy, keptSource } from '../storage/kept-files';
import { readProject } from '../storage/read-project';
import { noteRecentProject, recentProjects } from '../storage/settings';
import { writeProject } from '../storage/write-project';
import { Cancelled } from './replies';

export interface ProjectOptions {
  dataFolder: string;
  /** The project to open at the start. */
  projectPath?: string;
  /** Hears of every project that is opened or saved. */
  onRecent?(path: string): void;
}

export interface Projects {
  handlers: Handlers<typeof projectCalls, void>;
  progress(): Progress | null;
  /** Stops a project that is being opened or saved, and tells whether there was one. */
  cancel(): boolean;
  /** Settles when all that was asked for is on disk. */
  idle(): Promise<unknown>;
}

async function stampOf(path: string): Promise<string | undefined> {
  const status = await stat(path).catch(() => undefined);
  return status?.isFile() ? `${status.size}@${status.mtimeMs}` : undefined;
}

export function startProjects(instance: Instance, { dataFolder, projectPath, onRecent }: ProjectOptions): Projects {
  const filesFolder = filesFolderIn(dataFolder);
  let currentPath = projectPath && resolve(projectPath);
  let progress: Progress | null = null;
  let cancelled = false;
  let lastTask: Promise<unknown> = instance.ready;

  /** One task at a time, in the order asked, so that an older state never lands on a newer one. */
  function inOrder<T>(task: () => Promise<T>): Promise<T> {
    const result = lastTask.then(task).finally(() => ([progress, cancelled] = [null, false]));
    lastTask = result.catch(() => undefined);
    return result;
  }

  /** Long tasks report often, and this is where they stop. */
  function report(now: Progress): void {
    if (cancelled) throw new Cancelled();
    progress = now;
  }

  const reporter = (label: string) => (fraction: number) => report({ label, fraction });

  async function unpack(source: ByteSource): Promise<Project> {
    const { project, files } = await readProject(source, report);
    for (const file of files.values()) await keepCopy(filesFolder, file, reporter(`Unpacking ${file.name}`));
    return project;
  }

  async function noteRecent(path: string): Promise<void> {
    await noteRecentProject(dataFolder, path);
    onRecent?.(path);
  }

  async function open(path: string): Promise<OpenedProject> {
    const stamp = (await stampOf(path)) ?? '';
    const project = await unpack(diskSource(path, path, reporter('Opening the project')));
    await noteRecent(path);
    return { project, file: { path, stamp } };
  }

  const handlers: Projects['handlers'] = {
    resumeWork: () =>
      inOrder(async () => {
        const work = await instance.recover(currentPath);
        return work ?? (currentPath ? open(currentPath) : null);
      }),
    openProject: ({ path }) => inOrder(() => open(resolve(path))),
    openAddedProject: ({ file }) =>
      inOrder(async () => ({ project: await unpack(keptSource(filesFolder, file, reporter('Opening the project'))) })),
    saveProject: ({ project, path: given, replacing }) =>
      inOrder(async () => {
        // With the extension forced, a window can write nothing but projects.
        const path = resolve(hasProjectExtension(given) ? given : given + PROJECT_EXTENSION);
        const stamp = await stampOf(path);
        if (stamp !== undefined && stamp !== replacing) return { saved: false, file: { path, stamp } };
        await writeProject(path, project, (file) => keptSource(filesFolder, file, reporter(`Saving ${file.name}`)));
        await noteRecent(path);
        return { saved: true, file: { path, stamp: (await stampOf(path)) ?? '' } };
      }),
    keepWork: ({ unsaved, file }) =>
      inOrder(async () => {
        currentPath = file?.path;
        await (unsaved ? instance.keep(unsaved, file) : instance.forget());
        return null;
      }),
    recentProjects: () => recentProjects(dataFolder),

    async listFolder({ path }) {
      const latest = currentPath ?? (await recentProjects(dataFolder)).at(0)?.path;
      if (path) return listFolder(path);
      return latest
        ? listFolder(dirname(latest)).catch(() => listFolder(documentsFolder()))
        : listFolder(documentsFolder());
    },
    locate: ({ folder, typed }) => locate(folder, typed),
    makeFolder: ({ path }) => makeFolder(path).then(() => null),
  };

  return { handlers, progress: () => progress, cancel: () => (cancelled = progress !== null), idle: () => lastTask };
}

import * as v from 'valibot';
import { FileRef, Text } from '../project/basics';
import { Project } from '../project/project';
import { call } from './call';

const Path = v.pipe(Text, v.nonEmpty(), v.excludes('\0'));

/** A project's file on disk. The stamp changes whenever the file does. */
export const DiskFile = v.object({ path: Path, stamp: Text });
export type DiskFile = v.InferOutput<typeof DiskFile>;

export interface OpenedProject {
  project: Project;
  /** Absent where the project has no known place on disk. */
  file?: DiskFile;
  /** For work that was never saved: when it was last kept. */
  recoveredUtc?: string;
}

export interface NamedPath {
  name: string;
  path: string;
}

export interface FolderListing {
  /** The folders from the root down to this one. */
  trail: NamedPath[];
  /** Home, Documents, drives and the like. */
  places: NamedPath[];
  folders: NamedPath[];
  projects: (NamedPath & { modifiedUtc: string })[];
}

export interface Located {
  path: string;
  kind: 'folder' | 'file' | 'missing';
}

/** Calls on projects. The main thread answers them, so a save neither waits for the worker nor dies with it. */
export const projectCalls = {
  /** What a window starts with: unsaved work from before a reload or a crash, or the project named at launch. */
  resumeWork: call(v.object({})).returns<OpenedProject | null>(),
  openProject: call(v.object({ path: Path })).returns<OpenedProject>(),
  /** Opens a project that came as bytes, as a dropped one does in a browser. */
  openAddedProject: call(v.object({ file: FileRef })).returns<OpenedProject>(),
  /** Writes over an existing file only if it has the stamp `replacing`. Otherwise `file` is the one in the way. */
  saveProject: call(v.object({ project: Project, path: Path, replacing: v.optional(Text) })).returns<{
    saved: boolean;
    file: DiskFile;
  }>(),
  /** Says what the window holds: its file, and the project if that has unsaved changes, which then survive a crash. */
  keepWork: call(v.object({ unsaved: v.optional(Project), file: v.optional(DiskFile) })).returns<null>(),
  recentProjects: call(v.object({})).returns<NamedPath[]>(),

  /** For the window's own file dialog. With no path, the folder of the latest project, or Documents. */
  listFolder: call(v.object({ path: v.optional(Path) })).returns<FolderListing>(),
  /** Where a typed name or path leads from a folder. */
  locate: call(v.object({ folder: Path, typed: Path })).returns<Located>(),
  makeFolder: call(v.object({ path: Path })).returns<null>(),
};

// For the commands that take either plain files or one project.

import { InputError } from '../../../../shared/errors';
import { flagOf } from '../../../../shared/notes';
import type { Workspace } from '../../../analysis/workspace';
import type { ByteSource } from '../../../formats/input/byte-source';
import { isProjectFile } from '../../../storage/is-project';
import { diskWorkspace, fileOnDisk } from './workspace';

/** A workspace in which a file can be looked at before it is read, even if it is a pipe, which opens only once. */
export function openingOnce(): Workspace {
  const sources = new Map<string, ByteSource>();
  const open: Workspace['open'] = (file) => {
    const source = sources.get(file.id) ?? diskWorkspace.open(file);
    sources.set(file.id, source);
    return source;
  };
  return { ...diskWorkspace, open };
}

/** The project among a command's files, if there is one. It must come alone, since it `holds` what the others would be. */
export function loneProject(paths: string[], workspace: Workspace, holds: 'tracks' | 'logs'): ByteSource | undefined {
  const project = paths.map((path) => workspace.open(fileOnDisk(path))).find(isProjectFile);
  if (project && paths.length > 1)
    throw new InputError(`${project.name} is a project, which holds its own ${holds}. Give it alone.`);
  return project;
}

/** A flag that would do nothing is refused, so that nobody believes that it did. */
export function refuseFlags(flags: object, unfit: (key: string) => boolean, why: string): void {
  const setting = Object.keys(flags).find(unfit);
  if (setting) throw new InputError(`${flagOf({ setting })} ${why}`);
}

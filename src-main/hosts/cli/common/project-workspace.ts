import type { Project } from '../../../../shared/project/project';
import type { ByteSource } from '../../../formats/input/byte-source';
import type { Workspace } from '../../../analysis/workspace';
import { readProject } from '../../../storage/read-project';
import { diskWorkspace } from './workspace';

/** A saved project, with a workspace that finds the files inside it: `loadProject(diskSource(path))`. */
export async function loadProject(source: ByteSource): Promise<{ project: Project; workspace: Workspace }> {
  const { project, files } = await readProject(source);
  const open: Workspace['open'] = (file) => {
    const held = files.get(file.id);
    return held ? { ...held, name: file.name } : diskWorkspace.open(file);
  };
  return { project, workspace: { ...diskWorkspace, open } };
}

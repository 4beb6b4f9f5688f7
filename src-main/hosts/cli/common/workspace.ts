import type { FileRef } from '../../../../shared/project/basics';
import type { Workspace } from '../../../analysis/workspace';
import { diskSource } from '../../../storage/disk-source';

/** On the command line a file is known by its path, which spares hashing it. */
export function fileOnDisk(path: string): FileRef {
  return { id: path, name: path };
}

/** A command runs once and ends, so it keeps nothing. */
export const diskWorkspace: Workspace = {
  open: ({ id }) => diskSource(id),
  report: () => undefined,
  remember: async (_key, compute) => compute(),
};

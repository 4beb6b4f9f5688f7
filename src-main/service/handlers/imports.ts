import type { Handlers } from '../../../shared/api/call';
import type { importCalls } from '../../../shared/api/import-calls';
import type { Workspace } from '../../analysis/workspace';

export const importHandlers: Handlers<typeof importCalls, Workspace> = {
  async inspectTrackFile({ file, options }, workspace) {
    return (await import('../../analysis/track-files')).inspectTrackFile(file, options, workspace);
  },
};

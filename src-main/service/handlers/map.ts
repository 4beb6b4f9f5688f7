import type { Handlers } from '../../../shared/api/call';
import type { mapCalls } from '../../../shared/api/map-calls';
import type { Workspace } from '../../analysis/workspace';

export const mapHandlers: Handlers<typeof mapCalls, Workspace> = {
  async relief({ plane, theme, terrain, ...rectangle }, workspace) {
    const [{ frameOn }, { reliefOf }] = await Promise.all([
      import('../../../shared/map/planes'),
      import('../../analysis/relief'),
    ]);
    return reliefOf(frameOn(plane, rectangle), theme, terrain, workspace);
  },
};

import type { Handlers } from '../../../shared/api/call';
import type { workerCalls } from '../../../shared/api/contract';
import type { Workspace } from '../workspace';
import { tripHandlers } from './trips';

export const workerHandlers: Handlers<typeof workerCalls, Workspace> = {
  ...tripHandlers,
};

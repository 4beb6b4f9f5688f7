import type { Handlers } from '../../../shared/api/call';
import type { workerCalls } from '../../../shared/api/contract';
import type { Workspace } from '../workspace';
import { placeHandlers } from './places';
import { importHandlers } from './imports';
import { tripHandlers } from './trips';

export const workerHandlers: Handlers<typeof workerCalls, Workspace> = {
  ...placeHandlers,
  ...tripHandlers,
  ...importHandlers,
};

import type { Handlers } from '../../../shared/api/call';
import type { workerCalls } from '../../../shared/api/contract';
import type { Workspace } from '../../analysis/workspace';
import { experimentHandlers } from './experiments';
import { exportHandlers } from './exports';
import { paperHandlers } from './paper';
import { placeHandlers } from './places';
import { importHandlers } from './imports';
import { clockHandlers } from './clocks';
import { mapHandlers } from './map';
import { networkHandlers } from './network';
import { tripHandlers } from './trips';
import { whatIfHandlers } from './what-if';

export const workerHandlers: Handlers<typeof workerCalls, Workspace> = {
  ...placeHandlers,
  ...mapHandlers,
  ...tripHandlers,
  ...whatIfHandlers,
  ...experimentHandlers,
  ...exportHandlers,
  ...importHandlers,
  ...clockHandlers,
  ...networkHandlers,
  ...paperHandlers,
};

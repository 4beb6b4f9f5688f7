import type { Reply, RequestOf, ResultOf } from './call';
import { experimentCalls } from './experiment-calls';
import { exportCalls } from './export-calls';
import { importCalls } from './import-calls';
import { clockCalls } from './clock-calls';
import { baseMapCalls, mapCalls } from './map-calls';
import { networkCalls } from './network-calls';
import { paperCalls } from './paper-calls';
import { projectCalls } from './project-calls';
import { placeCalls } from './place-calls';
import { sessionCalls } from './session-calls';
import { tripCalls } from './trip-calls';
import { whatIfCalls } from './what-if-calls';

/** Calls that compute. They run in a worker, one at a time. */
export const workerCalls = {
  ...placeCalls,
  ...mapCalls,
  ...tripCalls,
  ...whatIfCalls,
  ...experimentCalls,
  ...exportCalls,
  ...importCalls,
  ...clockCalls,
  ...networkCalls,
  ...paperCalls,
};

/** Every call that the window can make. */
export const contract = { ...sessionCalls, ...projectCalls, ...baseMapCalls, ...workerCalls };

export type Contract = typeof contract;
export type CallName = keyof Contract;

/** Worker calls that nobody waits for. They have a worker of their own, so they hold up no result, and show no progress. */
export const BACKGROUND_CALLS: readonly string[] = [
  'relief',
  'placesIn',
  'listAirports',
  'groundUnderPointer',
  'trialGain',
] satisfies (keyof typeof workerCalls)[];

/** The API as the window uses it: a call that fails throws. */
export type Api = { [Name in CallName]: (request: RequestOf<Contract[Name]>) => Promise<ResultOf<Contract[Name]>> };

/** The API as a host carries it. */
export type Bridge = Record<CallName, (request: unknown) => Promise<Reply>>;
